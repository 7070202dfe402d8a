import { Award, Ghost, Palette, PlaneTakeoff } from 'lucide-preact';
import type { VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { bestOnSeed } from '#flyer/career/ghosts.ts';
import { presentMissions } from '#flyer/career/goals.ts';
import { formatCount } from '#flyer/play/figures.ts';
import { flyerBest } from '#flyer/play/records.ts';
import { Legend } from './hints.tsx';
import { Course, HomeButton, ModeTabs } from './lobby-parts.tsx';
import type { ModelProps } from './model.ts';
import { GoalRow, Press, seatColour, TunedTag } from './parts.tsx';

const PITCHES = {
  endless: 'Rings are your fuel',
  daily: 'One course for everyone today',
  calm: 'No fuel, no crashes',
  versus: 'The higher score wins',
};

function Missions({ model }: ModelProps): VNode | null {
  const missions = presentMissions(model.services.saves.read(CAREER).value);
  if (missions.length === 0) return null;
  return (
    <section class="fly-missions" aria-label="Missions">
      <h2>Missions</h2>
      <ul>
        {missions.map((goal) => (
          <GoalRow key={goal.id} goal={goal} reached={0} />
        ))}
      </ul>
    </section>
  );
}

function Subtitle({ model }: ModelProps): VNode {
  const { saves } = model.services;
  const { plan, ranked, tuned, challenge } = model.session.run.value;
  const rival = ranked ? bestOnSeed(saves, plan.seed) : undefined;
  if (tuned) return <TunedTag />;
  if (challenge) {
    return (
      <p class="fly-tag">
        <Ghost size={18} /> The challenge: beat {formatCount(challenge.score)}
      </p>
    );
  }
  return (
    <p class="fly-tag">
      {rival?.score ? (
        <>
          <Ghost size={18} /> Your ghost scored {formatCount(rival.score)}
        </>
      ) : (
        (plan.mode === 'endless' && flyerBest(saves)) || PITCHES[plan.mode]
      )}
    </p>
  );
}

/** The waiting screen. It is no dialog and focuses nothing: Space takes off at once. */
export function Lobby({ model }: ModelProps): VNode {
  const { session, services } = model;
  const { flight, ranked, plan } = session.run.value;
  const alone = flight.planes.length === 1;
  return (
    <>
      <div class="fly-lobby">
        <HomeButton model={model} />
        <ModeTabs model={model} {...plan} choose={(next) => model.choose(next)} />
        <header>
          <h1 class="fly-loud">Get ready</h1>
          <Subtitle model={model} />
        </header>
        {ranked && <Missions model={model} />}
        <div class="fly-launch">
          <Press model={model} class="button primary fly-go" action="go" onPress={() => session.takeOff()}>
            <PlaneTakeoff size={28} /> Take off
          </Press>
          {alone && (
            <p class="fly-legend">
              <Legend model={model} player={0} />
            </p>
          )}
        </div>
        <Course model={model} seed={plan.seed} daily={plan.mode === 'daily'} />
        <div class="fly-doors">
          <Press model={model} class="button" action="planes" onPress={() => model.openSheet('planes')}>
            <Palette size={20} /> Planes
          </Press>
          <Press model={model} class="button" label="Medals" onPress={() => model.openSheet('medals')}>
            <Award size={20} /> {services.saves.read(CAREER).value.medals.length}
          </Press>
        </div>
      </div>
      {!alone &&
        model.outfits.value.map((outfit, player) => (
          <div key={player} class="fly-seat" data-player={player} style={{ '--seat': seatColour(outfit) }}>
            <p class="fly-legend">
              <span class="fly-who">Player {player + 1}</span>
              <Legend model={model} player={player} />
            </p>
          </div>
        ))}
    </>
  );
}

import {
  Award,
  CalendarDays,
  Dices,
  Infinity as Endless,
  Ghost,
  House,
  Leaf,
  Palette,
  Pencil,
  PlaneTakeoff,
  Users,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { CAREER } from '../career/career.ts';
import { bestOnSeed } from '../career/ghosts.ts';
import { presentMissions } from '../career/goals.ts';
import { formatCount } from '../play/figures.ts';
import { MODE_NAMES, MODES, type ModeName, planFor } from '../play/plan.ts';
import { flyerBest } from '../play/records.ts';
import { PAINTS } from '../view/plane/outfits.ts';
import { Legend } from './hints.tsx';
import type { ModelProps } from './model.ts';
import { cssColour, GoalRow, Press, TunedTag } from './parts.tsx';

const MODE_FACES = {
  endless: { Icon: Endless, pitch: 'Rings are your fuel' },
  daily: { Icon: CalendarDays, pitch: 'One course for everyone today' },
  calm: { Icon: Leaf, pitch: 'No fuel, no crashes' },
  versus: { Icon: Users, pitch: 'The higher score wins' },
};

function ModeTabs({ model }: ModelProps): VNode {
  const { mode, seed } = model.session.run.value.plan;
  const choose = (next: ModeName): void => model.choose(planFor(next, mode === 'daily' ? '' : seed));
  return (
    <fieldset class="card fly-modes" aria-label="Mode">
      {MODE_NAMES.map((name) => {
        const { Icon } = MODE_FACES[name];
        return (
          <Press
            key={name}
            model={model}
            class="fly-mode"
            pressed={name === mode}
            onPress={() => choose(name)}
          >
            <Icon size={20} /> {MODES[name].label}
          </Press>
        );
      })}
    </fieldset>
  );
}

function Course({ model }: ModelProps): VNode {
  const { mode, seed } = model.session.run.value.plan;
  return (
    <div class="fly-course">
      <Press model={model} class="button fly-seed" onPress={() => model.openSheet('seed')}>
        {mode === 'daily' ? <CalendarDays size={18} /> : <Pencil size={18} aria-label="Type a seed" />}
        <bdi>{seed}</bdi>
      </Press>
      <Press
        model={model}
        class="button"
        label="New course"
        action="newCourse"
        onPress={() => model.newCourse()}
      >
        <Dices size={22} />
      </Press>
    </div>
  );
}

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
  const { plan, ranked, tuned } = model.session.run.value;
  const rival = ranked ? bestOnSeed(saves, plan.seed) : undefined;
  if (tuned) return <TunedTag />;
  return (
    <p class="fly-tag">
      {rival ? (
        <>
          <Ghost size={18} /> Your ghost scored {formatCount(rival.score)}
        </>
      ) : (
        (plan.mode === 'endless' && flyerBest(saves)) || MODE_FACES[plan.mode].pitch
      )}
    </p>
  );
}

/** The waiting screen. It is no dialog and focuses nothing: Space takes off at once. */
export function Lobby({ model }: ModelProps): VNode {
  const { session, services } = model;
  const { flight, ranked } = session.run.value;
  const alone = flight.planes.length === 1;
  return (
    <>
      <div class="fly-lobby">
        <Press
          model={model}
          class="button round fly-home"
          label="Title screen"
          onPress={() => services.go('#/')}
        >
          <House size={20} />
        </Press>
        <ModeTabs model={model} />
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
        <Course model={model} />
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
        model.outfits.value.map(({ paint }, player) => (
          <div
            key={player}
            class="fly-seat"
            data-player={player}
            style={{ '--seat': cssColour(PAINTS[paint].body) }}
          >
            <p class="fly-legend">
              <span class="fly-who">Player {player + 1}</span>
              <Legend model={model} player={player} />
            </p>
          </div>
        ))}
    </>
  );
}

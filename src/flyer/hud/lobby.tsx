import { Award, BookOpen, Ghost, Palette } from 'lucide-preact';
import type { VNode } from 'preact';
import { CAREER } from '#flyer/career/career.ts';
import { bestOnSeed } from '#flyer/career/ghosts.ts';
import { presentMissions } from '#flyer/career/goals.ts';
import { LOGBOOK } from '#flyer/career/logbook.ts';
import { flightModeOf, isRanked } from '#flyer/play/plan.ts';
import { flyerBest } from '#flyer/play/records.ts';
import { formatCount } from '#flyer/text/figures.ts';
import { i18n } from '#i18n/i18n.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { Goals } from '#ui/goals.tsx';
import { Hint } from '#ui/hint.tsx';
import { FlightBoardButton } from './board-button.tsx';
import { FlyerPrompt, type FlyerScreenProps, flightGoalItem, PilotLabel } from './parts.tsx';
import { FlightLobby } from './shared/lobby.tsx';
import { FlightButton, TunedTag } from './shared/parts.tsx';

const TAGLINES = {
  journey: /*i18n*/ { id: 'Risk it, then bank it', comment: 'Points: to bank them makes them safe.' },
  endless: /*i18n*/ { id: 'Rings are your fuel' },
  daily: /*i18n*/ { id: 'One course for everyone today' },
  calm: /*i18n*/ { id: 'No score, and no crashes' },
  versus: /*i18n*/ { id: 'The higher score wins' },
};

function Subtitle({ screen }: FlyerScreenProps): VNode {
  const { saves } = screen.services;
  const { plan, match, challenge, ghost } = screen.phases.attempt.value;
  if (screen.phases.tuned.value) return <TunedTag />;
  const score = challenge?.score ?? (ghost && bestOnSeed(saves, plan.seed, flightModeOf(plan))?.score);
  const best =
    (plan.mode === 'endless' && flyerBest(saves)) || (plan.mode === 'journey' && flyerBest(saves, 'journey'));
  const tagline = plan.date ? i18n._('The course of another day') : i18n._(TAGLINES[plan.mode]);
  if ((!challenge && !score) || isCalm(match.sim.planes[0]!)) return <p class="pill">{best || tagline}</p>;
  return (
    <p class="pill">
      <Ghost size={18} />
      {challenge
        ? i18n._('The challenge: beat {score, number}', { score })
        : i18n._('Your ghost scored {score, number}', { score })}
    </p>
  );
}

export function FlyerLobby({ screen }: FlyerScreenProps): VNode {
  const { input, saves } = screen.services;
  const { plan, match } = screen.phases.attempt.value;
  const career = saves.read(CAREER).value;
  const missions = isRanked(plan, screen.phases.tuned.value)
    ? presentMissions(career, flightModeOf(plan))
    : [];
  const list = <Goals goals={missions.map((goal) => flightGoalItem(goal, 0))} />;
  const moves = input.device.value === 'touch' ? (['steer'] as const) : (['steer', 'boost', 'roll'] as const);
  const legend = (player: number): VNode[] =>
    moves.map((move) => <FlyerPrompt key={move} screen={screen} player={player} move={move} words="brief" />);
  return (
    <>
      <FlightLobby
        screen={screen}
        {...plan}
        choose={(next) => screen.choose(next)}
        subtitle={
          <>
            <Subtitle screen={screen} />
            <FlightBoardButton screen={screen} />
          </>
        }
        panel={missions.length > 0 ? { title: i18n._('Missions'), list } : undefined}
        legend={screen.views === 1 && legend(0)}
      >
        <FlightButton screen={screen} action="planes" onClick={() => screen.openDialog('planes')}>
          <Palette size={20} /> {i18n._('Planes')}
        </FlightButton>
        <FlightButton screen={screen} label={i18n._('Medals')} onClick={() => screen.openDialog('medals')}>
          <Award size={20} /> {formatCount(career.medals.length)}
        </FlightButton>
        {match.sim.rules.journey && (
          <FlightButton
            screen={screen}
            label={i18n._('Logbook')}
            onClick={() => screen.openDialog('logbook')}
          >
            <BookOpen size={20} /> {formatCount(saves.read(LOGBOOK).value.length)}
          </FlightButton>
        )}
      </FlightLobby>
      {screen.views > 1 &&
        screen.mode.pilots.map(({ players: [player] }) => (
          <div key={player} class="fly-viewport" data-player={player}>
            <Hint class="fly-legend">
              <PilotLabel screen={screen} player={player} />
              {legend(player)}
            </Hint>
          </div>
        ))}
    </>
  );
}

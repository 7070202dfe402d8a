import { Palette } from 'lucide-preact';
import type { VNode } from 'preact';
import { flownDaily } from '#flyer/career/daily.ts';
import { goalWithId } from '#flyer/career/goals.ts';
import type { FlightResult } from '#flyer/career/result.ts';
import { REWARDS } from '#flyer/career/unlocks.ts';
import { journeyHudOf } from '#flyer/play/load-course.ts';
import { isRanked } from '#flyer/play/plan.ts';
import { formatCount, formatDistance } from '#flyer/text/figures.ts';
import { endingText } from '#flyer/text/flight.ts';
import { formatList } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { describeOutcome } from '#sharing/notes.ts';
import type { Plane } from '#sim/flyer/index.ts';
import { isCalm } from '#sim/flyer/journey/state.ts';
import { DailyResult } from '#today/result.tsx';
import { Goals } from '#ui/goals.tsx';
import { Counts, Stat } from '#ui/results.tsx';
import { FlightBoardButton } from './board-button.tsx';
import { FlightChart } from './chart.tsx';
import { type FlyerScreenProps, flightGoalItem, NextReward, PilotLabel, pilotColour } from './parts.tsx';
import { FlightButton, TunedTag } from './shared/parts.tsx';
import { FlightResults, FlightStats } from './shared/results.tsx';

interface FlyerResultsProps extends FlyerScreenProps {
  readonly result: FlightResult;
}

function howItEnded({ phase }: Plane): string {
  return phase.name === 'over' ? endingText(phase.ending) : i18n._('You ended the flight');
}

function title([first, second]: readonly Plane[]): string {
  if (!second) return howItEnded(first!);
  if (first!.score === second.score) return i18n._('A dead heat');
  return i18n._('Player {n, number} wins', { n: first!.score > second.score ? 1 : 2 });
}

function SoloScores({
  plane,
  best,
}: {
  readonly plane: Plane;
  readonly best: FlightResult['records'] | undefined;
}): VNode {
  const { score, furthest, tally } = plane;
  return (
    <>
      <FlightStats reached={{ score, distance: furthest }} best={best} />
      <Counts
        counts={[
          [i18n._('Rings'), tally.rings],
          [i18n._('Bullseyes'), tally.bullseyes],
          [i18n._('Streak'), tally.bestStreak],
          [i18n._('Near misses'), tally.nearMisses],
        ]}
      />
    </>
  );
}

function PairScores({ screen }: FlyerScreenProps): VNode {
  const { match, logs } = screen.phases.attempt.value;
  return (
    <div class="stats">
      {match.sim.planes.map((plane) => (
        <Stat
          key={plane.player}
          label={<PilotLabel screen={screen} player={plane.player} />}
          value={formatCount(plane.score)}
        >
          <span>{formatDistance(plane.furthest)}</span>
          <span>{howItEnded(plane)}</span>
          {logs[plane.player] && (
            <span>{i18n._('Lost {points, number}', { points: logs[plane.player]!.lost })}</span>
          )}
        </Stat>
      ))}
    </div>
  );
}

function Earnings({ screen, result }: FlyerResultsProps): VNode {
  const { progress, earned, medalsNow } = result;
  const medalsBefore = medalsNow - earned.length;
  const goals = progress.flatMap(({ id, reached }) => {
    const goal = goalWithId(id);
    return goal ? flightGoalItem(goal, reached) : [];
  });
  const unlocked = REWARDS.filter(({ medals }) => medals > medalsBefore && medals <= medalsNow).map(
    ({ kind, name }) =>
      kind === 'plane'
        ? i18n._('{name} plane', { name: i18n._(name) })
        : i18n._('{name} paint', { name: i18n._(name) }),
  );
  return (
    <div>
      {unlocked.length > 0 && (
        <FlightButton
          screen={screen}
          class="fly-reward"
          action="planes"
          onClick={() => screen.openDialog('planes')}
        >
          <Palette size={20} /> {i18n._('Unlocked: {rewards}', { rewards: formatList(unlocked) })}
        </FlightButton>
      )}
      <Goals goals={goals} />
      {unlocked.length === 0 && <NextReward medals={medalsNow} />}
    </div>
  );
}

export function FlyerResults({ screen, result }: FlyerResultsProps): VNode {
  const { match, plan, samplers, logs, challenge } = screen.phases.attempt.value;
  const { planes, score, calm } = match.sim;
  const ranked = isRanked(plan, match.tuned);
  const alone = planes.length === 1;
  const furthest = Math.max(...planes.map((plane) => plane.furthest));
  const hud = journeyHudOf(match.sim);
  const best = ranked ? result.records : undefined;
  const scored = !isCalm(planes[0]!);
  const daily = flownDaily(plan, match);
  const colours = alone ? ['var(--coral)'] : screen.outfits.value.map(pilotColour);
  return (
    <FlightResults
      screen={screen}
      title={title(planes)}
      sharing={<FlightBoardButton screen={screen} flown />}
      distance={furthest}
    >
      <div>
        {match.tuned && <TunedTag />}
        {daily && <DailyResult saves={screen.services.saves} daily={daily} />}
        {challenge && scored && (
          <p class="pill">{describeOutcome(score - challenge.score, formatCount(challenge.score))}</p>
        )}
        {!alone && <PairScores screen={screen} />}
        {alone &&
          (hud ? (
            <hud.JourneyStory screen={screen} best={best} />
          ) : (
            <SoloScores plane={planes[0]!} best={best} />
          ))}
        {scored && (
          <FlightChart
            series={samplers.map(({ samples }, player) => ({ samples, colour: colours[player]! }))}
            extra={alone && !calm ? (hud ? 'risk' : 'fuel') : undefined}
            worlds={logs[planes.findIndex((plane) => plane.furthest === furthest)]?.worlds}
            ghost={ranked ? result.seedBest : undefined}
          />
        )}
      </div>
      {ranked && <Earnings screen={screen} result={result} />}
    </FlightResults>
  );
}

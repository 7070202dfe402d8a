import { Palette } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Debrief } from '#flyer/career/debrief.ts';
import { REWARDS } from '#flyer/career/unlocks.ts';
import { formatCount, formatDistance } from '#flyer/play/figures.ts';
import { endingText } from '#flyer/text/flight.ts';
import { describeOutcome } from '#sharing/notes.ts';
import type { Plane } from '#sim/flyer/index.ts';
import { Chart } from './chart.tsx';
import { NextReward } from './medals-sheet.tsx';
import type { ModelProps } from './model.ts';
import { GoalRow, Press, seatColour, TunedTag } from './parts.tsx';
import { ResultsCard, Scores } from './results-card.tsx';

interface ResultsProps extends ModelProps {
  readonly debrief: Debrief;
}

function fate({ phase }: Plane): string {
  return phase.name === 'over' ? endingText(phase.ending) : 'You ended the flight';
}

function title([first, second]: readonly Plane[]): string {
  if (!second) return fate(first!);
  return first!.score === second.score ? 'A dead heat' : `Player ${first!.score > second.score ? 1 : 2} wins`;
}

function SoloScores({ model, debrief }: ResultsProps): VNode {
  const { flight, ranked } = model.session.run.value;
  const { score, furthest, tally } = flight.planes[0]!;
  const counts = {
    Rings: tally.rings,
    Bullseyes: tally.bullseyes,
    Streak: tally.bestStreak,
    'Near misses': tally.nearMisses,
  };
  return (
    <Scores
      reached={{ score, distance: furthest }}
      best={ranked ? debrief.records : undefined}
      counts={counts}
    />
  );
}

function PairScores({ model, colours }: ModelProps & { readonly colours: readonly string[] }): VNode {
  return (
    <div class="fly-scores">
      {model.session.run.value.flight.planes.map((plane) => (
        <p key={plane.player} class="fly-score" style={{ '--seat': colours[plane.player] }}>
          <small class="fly-who">Player {plane.player + 1}</small>
          <b>{formatCount(plane.score)}</b>
          <span>{formatDistance(plane.furthest)}</span>
          <span>{fate(plane)}</span>
        </p>
      ))}
    </div>
  );
}

function Earnings({ model, debrief }: ResultsProps): VNode {
  const { progress, medalsBefore, medalsNow } = debrief;
  const unlocked = REWARDS.filter(({ medals }) => medals > medalsBefore && medals <= medalsNow);
  return (
    <div>
      {unlocked.length > 0 && (
        <Press model={model} class="fly-unlocked" action="planes" onPress={() => model.openSheet('planes')}>
          <Palette size={20} /> Unlocked: {unlocked.map(({ name }) => name).join(', ')}
        </Press>
      )}
      <ul>
        {progress.map((row) => (
          <GoalRow key={row.goal.id} {...row} />
        ))}
      </ul>
      {unlocked.length === 0 && <NextReward medals={medalsNow} />}
    </div>
  );
}

export function Results({ model, debrief }: ResultsProps): VNode {
  const { flight, traces, ranked, tuned, challenge } = model.session.run.value;
  const alone = flight.planes.length === 1;
  const colours = alone ? ['var(--coral)'] : model.outfits.value.map(seatColour);
  return (
    <ResultsCard
      model={model}
      title={title(flight.planes)}
      distance={Math.max(...flight.planes.map(({ furthest }) => furthest))}
    >
      <div>
        {tuned && <TunedTag />}
        {challenge && (
          <p class="fly-tag">
            {describeOutcome(flight.score - challenge.score, formatCount(challenge.score))}
          </p>
        )}
        {alone ? (
          <SoloScores model={model} debrief={debrief} />
        ) : (
          <PairScores model={model} colours={colours} />
        )}
        <Chart
          series={traces.map(({ samples }, player) => ({ samples, colour: colours[player]! }))}
          withFuel={alone && !flight.calm}
          rival={ranked ? debrief.seedBest : undefined}
        />
      </div>
      {ranked && <Earnings model={model} debrief={debrief} />}
    </ResultsCard>
  );
}

import { Dices, Download, LayoutGrid, Palette, RotateCcw, Trophy } from 'lucide-preact';
import type { VNode } from 'preact';
import { describeEnding, type Plane } from '../../../sim/flyer/index.ts';
import { describeOutcome } from '../../share/notes.ts';
import type { Debrief } from '../career/debrief.ts';
import { REWARDS } from '../career/unlocks.ts';
import { formatCount, formatDistance } from '../play/figures.ts';
import { FlightButtons } from '../share/flight-buttons.tsx';
import { PAINTS } from '../view/plane/outfits.ts';
import { Chart } from './chart.tsx';
import { NextReward } from './medals-sheet.tsx';
import type { ModelProps } from './model.ts';
import { cssColour, GoalRow, Press, TunedTag } from './parts.tsx';

interface ResultsProps extends ModelProps {
  readonly debrief: Debrief;
}

function fate({ phase }: Plane): string {
  return phase.name === 'over' ? describeEnding(phase.ending) : 'ended the flight';
}

function title([first, second]: readonly Plane[]): string {
  if (!second) return `You ${fate(first!)}`;
  return first!.score === second.score ? 'A dead heat' : `Player ${first!.score > second.score ? 1 : 2} wins`;
}

interface ScoreProps {
  readonly label: string;
  readonly value: number;
  /** The record before this flight. */
  readonly best: number;
  readonly ranked: boolean;
  format(value: number): string;
}

export function Score({ label, value, best, ranked, format }: ScoreProps): VNode {
  const beaten = ranked && value > best;
  return (
    <p class="fly-score" data-record={beaten}>
      <small>{label}</small>
      <b>{format(value)}</b>
      {beaten ? (
        <span>
          <Trophy size={14} /> New best
        </span>
      ) : (
        ranked && <span>Best {format(best)}</span>
      )}
    </p>
  );
}

function Scores({ model, debrief }: ResultsProps): VNode {
  const { flight, ranked } = model.session.run.value;
  const { score, furthest, tally } = flight.planes[0]!;
  const counts = {
    Rings: tally.rings,
    Bullseyes: tally.bullseyes,
    Streak: tally.bestStreak,
    'Near misses': tally.nearMisses,
  };
  return (
    <>
      <div class="fly-scores">
        <Score
          label="Score"
          value={score}
          best={debrief.records.score}
          ranked={ranked}
          format={formatCount}
        />
        <Score
          label="Distance"
          value={furthest}
          best={debrief.records.distance}
          ranked={ranked}
          format={formatDistance}
        />
      </div>
      <p class="fly-counts">
        {Object.entries(counts).map(([label, count]) => (
          <span key={label}>
            {label} <b>{count}</b>
          </span>
        ))}
      </p>
    </>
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
    <div class="fly-earnings">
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

/** Like the waiting screen it takes no focus, so one key flies again. */
export function Results({ model, debrief }: ResultsProps): VNode {
  const { session } = model;
  const run = session.run.value;
  const { flight, traces, ranked, tuned, challenge } = run;
  const alone = flight.planes.length === 1;
  const colours = alone
    ? ['var(--coral)']
    : model.outfits.value.map(({ paint }) => cssColour(PAINTS[paint].body));
  return (
    <section class="card fly-results" aria-label="Results">
      <div role="alert">
        <h1>{title(flight.planes)}</h1>
      </div>
      <div class="fly-report">
        <div>
          {tuned && <TunedTag />}
          {challenge && (
            <p class="fly-tag">
              {describeOutcome(flight.score - challenge.score, formatCount(challenge.score))}
            </p>
          )}
          {alone ? (
            <Scores model={model} debrief={debrief} />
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
      </div>
      <FlightButtons
        services={model.services}
        distance={Math.max(...flight.planes.map(({ furthest }) => furthest))}
        replay={() => run.replay()}
      />
      <footer>
        <Press model={model} class="button primary fly-go" action="go" onPress={() => session.takeOff()}>
          <RotateCcw size={24} /> Fly again
        </Press>
        <Press model={model} class="button" action="newCourse" onPress={() => model.newCourse()}>
          <Dices size={18} /> New course
        </Press>
        <Press model={model} class="button" action="modes" onPress={() => session.prepare()}>
          <LayoutGrid size={18} /> Menu
        </Press>
        <Press model={model} class="button" label="Save replay" onPress={() => model.saveReplay()}>
          <Download size={18} />
        </Press>
      </footer>
    </section>
  );
}

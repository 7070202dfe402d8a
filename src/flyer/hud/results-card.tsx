import { Dices, Download, LayoutGrid, RotateCcw, Trophy } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { formatCount, formatDistance } from '#flyer/play/figures.ts';
import type { Flow } from '#flyer/play/flow.ts';
import type { Records } from '#flyer/play/records.ts';
import { FlightButtons } from '#flyer/share/flight-buttons.tsx';
import type { Replay } from '#sim/replay/format.ts';
import { type MenuModel, Press } from './parts.tsx';

const FIGURES = [
  ['score', 'Score', formatCount],
  ['distance', 'Distance', formatDistance],
] as const;

interface ScoresProps {
  readonly reached: Records;
  /** The records before this run, if it could set any. */
  readonly best: Records | undefined;
  readonly counts: Readonly<Record<string, number>>;
}

export function Scores({ reached, best, counts }: ScoresProps): VNode {
  return (
    <>
      <div class="fly-scores">
        {FIGURES.map(([figure, label, format]) => {
          const beaten = best !== undefined && reached[figure] > best[figure];
          return (
            <p key={figure} class="fly-score" data-record={beaten}>
              <small>{label}</small>
              <b>{format(reached[figure])}</b>
              {beaten ? (
                <span>
                  <Trophy size={14} /> New best
                </span>
              ) : (
                best && <span>Best {format(best[figure])}</span>
              )}
            </p>
          );
        })}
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

interface CardProps {
  readonly model: MenuModel & {
    readonly session: Flow;
    newCourse(): void;
    replay(): Replay;
    saveReplay(): void;
  };
  readonly title: string;
  readonly distance: number;
  /** The report, in one or two parts. They stand side by side in a low window. */
  readonly children: ComponentChildren;
}

/** The results of any mode. Like the waiting screen it takes no focus, so one key flies again. */
export function ResultsCard({ model, title, distance, children }: CardProps): VNode {
  const { session } = model;
  return (
    <section class="card fly-results" aria-label="Results">
      <div role="alert">
        <h1>{title}</h1>
      </div>
      <div class="fly-report">{children}</div>
      <FlightButtons services={model.services} distance={distance} replay={() => model.replay()} />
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

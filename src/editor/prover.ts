import { signal } from '@preact/signals';
import { type Hole, SHAPE_LISTS, type Tile } from '#sim/golf/course/course.ts';
import { sameTuning } from '#sim/golf/course/hole-tuning.ts';
import type { Solution, SolverProgress } from '#sim/golf/solver/solve.ts';
import type { SolverReport } from './prove.worker.ts';
import workerUrl from './prove.worker.ts?worker-chunk';

function playsAlike(a: Hole, b: Hole): boolean {
  return (
    SHAPE_LISTS.every((list) => a[list] === b[list]) &&
    a.tiles === b.tiles &&
    a.stimp === b.stimp &&
    sameTuning(a.tuning, b.tuning)
  );
}

/**
 * Runs the solver in a worker. Proofs are keyed by the identity of a hole's lists of tiles and shapes, so an edit withdraws
 * one, an undo brings it back, and a new name or par keeps it.
 */
export class Prover {
  readonly work = signal<{ readonly hole: Hole; readonly progress: SolverProgress } | undefined>(undefined);
  readonly #proofs = new WeakMap<readonly Tile[], { readonly hole: Hole; readonly solution: Solution }[]>();
  readonly #onDone: (report: SolverReport) => void;
  #worker: Worker | undefined;

  constructor(onDone: (report: SolverReport) => void) {
    this.#onDone = onDone;
  }

  solutionOf(hole: Hole): Solution | undefined {
    const proof = this.#proofs.get(hole.tiles)?.findLast((each) => playsAlike(each.hole, hole));
    return this.work.value ? undefined : proof?.solution;
  }

  start(hole: Hole): void {
    this.cancel();
    const finish = (report: SolverReport): void => {
      if ('solution' in report)
        this.#proofs.set(hole.tiles, [
          ...(this.#proofs.get(hole.tiles) ?? []),
          { hole, solution: report.solution },
        ]);
      else this.dispose();
      this.work.value = undefined;
      this.#onDone(report);
    };
    this.#worker ??= new Worker(workerUrl, { type: 'module' });
    this.#worker.onerror = ({ message }) => finish({ failure: message ?? '' });
    this.#worker.onmessage = ({ data }: MessageEvent<SolverReport>) => {
      if ('progress' in data) this.work.value = { hole, progress: data.progress };
      else finish(data);
    };
    this.#worker.postMessage(hole);
    this.work.value = { hole, progress: { stage: 'way', share: 0, simulated: 0 } };
  }

  /** Stops work on a hole that is no longer the one open. */
  cancelUnlessFor(hole: Hole): void {
    const work = this.work.peek();
    if (work && !playsAlike(work.hole, hole)) this.cancel();
  }

  cancel(): void {
    if (this.work.peek()) this.dispose();
    this.work.value = undefined;
  }

  dispose(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

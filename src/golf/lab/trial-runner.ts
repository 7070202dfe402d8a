import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Trial, TrialResult } from './trials.ts';
import type { TrialRequest } from './trials.worker.ts';
import workerUrl from './trials.worker.ts?worker-chunk';

/** Has a worker play one batch of trials at a time. The worker starts with the first. */
export class TrialRunner {
  readonly #failed: () => void;
  #worker: Worker | undefined;
  #hole: CompiledHole | undefined;
  #busy = false;

  constructor(failed: () => void) {
    this.#failed = failed;
  }

  /** Nothing queues, so whoever asks when this is false gets an answer to the latest question. */
  get busy(): boolean {
    return this.#busy;
  }

  run(hole: CompiledHole, trials: readonly Trial[], done: (results: readonly TrialResult[]) => void): void {
    this.#worker ??= new Worker(workerUrl, { type: 'module' });
    this.#worker.onmessage = ({ data }) => {
      this.#busy = false;
      done(data);
    };
    this.#worker.onerror = (event) => {
      // The game itself is unharmed, so this must not bring up the error screen.
      event.preventDefault();
      this.dispose();
      this.#failed();
    };
    this.#worker.postMessage({ hole: hole === this.#hole ? undefined : hole, trials } satisfies TrialRequest);
    this.#hole = hole;
    this.#busy = true;
  }

  dispose(): void {
    this.#worker?.terminate();
    this.#worker = this.#hole = undefined;
    this.#busy = false;
  }
}

// Steps a job's simulation in short slices. The job that has had the least time goes next, so a long one never
// holds up a short one.
import { setImmediate } from 'node:timers';
import { type Command, EMPTY_LIST, type Simulation, type Timed } from '#sim/match/game.ts';
import type { ReplayResult } from '#sim/replay/format.ts';
import type { Checkpoint, Job } from './jobs.ts';

const SLICE_MILLISECONDS = 3;
const TICKS_PER_LOOK = 8;

/** The server's own jobs, such as the rest of a stroke, queue as if they had already run for this long. */
const SERVER_HANDICAP_MILLISECONDS = 20;

const waiting: { readonly rank: number; resume(): void }[] = [];

/** One job goes on in each turn of the event loop, so new jobs are heard between any two slices. */
function resumeNext(): void {
  waiting
    .sort((a, b) => a.rank - b.rank)
    .shift()!
    .resume();
  if (waiting.length > 0) setImmediate(resumeNext);
}

function turnFor(rank: number): Promise<void> {
  return new Promise((resume) => {
    if (waiting.push({ rank, resume }) === 1) setImmediate(resumeNext);
  });
}

export class JobStepper<C extends Command> {
  readonly #commands: readonly Timed<C>[];
  readonly #handicap: number;
  #next = 0;
  #spent = 0;
  #sliceStart = performance.now();

  constructor({ commands, sender }: Job<Checkpoint>) {
    this.#handicap = sender === undefined ? SERVER_HANDICAP_MILLISECONDS : 0;
    this.#commands = commands as readonly Timed<C>[];
  }

  get seconds(): number {
    return (this.#spent + performance.now() - this.#sliceStart) / 1000;
  }

  /** Steps while `goesOn`, and calls `ticked` after each step. Says whether every command was obeyed. */
  async run(sim: Simulation<C>, goesOn: () => boolean, ticked?: () => void): Promise<boolean> {
    while (!sim.finished && goesOn()) {
      if (sim.step(this.#commandsAt(sim.tick)).length > 0) return false;
      ticked?.();
      if (sim.tick % TICKS_PER_LOOK !== 0 || performance.now() - this.#sliceStart < SLICE_MILLISECONDS)
        continue;
      this.#spent += performance.now() - this.#sliceStart;
      await turnFor(this.#spent + this.#handicap);
      this.#sliceStart = performance.now();
    }
    return this.#next === this.#commands.length;
  }

  #commandsAt(tick: number): readonly Timed<C>[] {
    const first = this.#next;
    while (this.#commands[this.#next]?.tick === tick) this.#next++;
    return first === this.#next ? EMPTY_LIST : this.#commands.slice(first, this.#next);
  }
}

export function resultOf<C extends Command>(sim: Simulation<C>): ReplayResult {
  return { score: sim.score, ticks: sim.tick, finished: sim.finished, hash: sim.hash() };
}

// Steps a job's simulation in short slices. Jobs on one thread take turns, so a long one never holds up a short one.
import { setImmediate } from 'node:timers/promises';
import { type Command, EMPTY_LIST, type Simulation, type Timed } from '#sim/match/game.ts';
import type { ReplayResult } from '#sim/replay/format.ts';

const SLICE_MILLISECONDS = 3;
const TICKS_PER_LOOK = 8;

export class Stepper<C extends Command> {
  readonly #commands: readonly Timed<C>[];
  #next = 0;
  #spent = 0;
  #sliceStart = performance.now();

  constructor(commands: readonly Timed<Command>[]) {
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
      await setImmediate();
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

import type { Command, Simulation, Timed } from '#sim/match/game.ts';

/** Recorded commands, and the tick at which the recording stops. */
export interface Tape<Order extends Command = Command> {
  readonly commands: readonly Timed<Order>[];
  readonly ticks: number;
}

/** Drives a simulation by a tape, from whatever tick it stands at. A ghost is one of these, and so is a replay. */
export class Playback<Order extends Command, Sim extends Simulation<Order>> {
  readonly sim: Sim;
  readonly #tape: Tape<Order>;
  #next = 0;

  constructor(sim: Sim, tape: Tape<Order>) {
    this.sim = sim;
    this.#tape = tape;
    while ((tape.commands[this.#next]?.tick ?? sim.tick) < sim.tick) this.#next++;
  }

  get ended(): boolean {
    return this.sim.finished || this.sim.tick >= this.#tape.ticks;
  }

  step(): void {
    if (this.ended) return;
    const { commands } = this.#tape;
    const first = this.#next;
    while (commands[this.#next]?.tick === this.sim.tick) this.#next++;
    this.sim.step(commands.slice(first, this.#next));
  }
}

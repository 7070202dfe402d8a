import type { Flight, FlyerCommand } from '../../../sim/flyer/index.ts';
import type { Timed } from '../../../sim/replay/game.ts';

/** Recorded commands, and the tick at which the recording stops. */
export interface Tape {
  readonly commands: readonly Timed<FlyerCommand>[];
  readonly ticks: number;
}

/** Flies a fresh flight by a tape. A ghost is one of these, stepped beside the player's own flight. */
export class Playback {
  readonly flight: Flight;
  readonly #tape: Tape;
  #next = 0;

  constructor(flight: Flight, tape: Tape) {
    this.flight = flight;
    this.#tape = tape;
  }

  get ended(): boolean {
    return this.flight.finished || this.flight.tick >= this.#tape.ticks;
  }

  step(): void {
    if (this.ended) return;
    const { commands } = this.#tape;
    const first = this.#next;
    while (commands[this.#next]?.tick === this.flight.tick) this.#next++;
    this.flight.step(commands.slice(first, this.#next));
  }
}

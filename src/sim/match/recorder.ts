import type { TuningChanges } from '#sim/core/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import type { Command, Game, Simulation } from './game.ts';
import { Match } from './match.ts';
import { CommandQueue } from './sources.ts';

/** @deprecated Use a `Match` with a `CommandQueue`. */
export class Recorder<Setup, C extends Command, Sim extends Simulation<C>> {
  readonly sim: Sim;
  readonly #match: Match<Setup, C, Sim>;
  readonly #queue = new CommandQueue<C>([0, 1, 2, 3, 4, 5, 6, 7]);

  constructor(game: Game<Setup, C, Sim>, rapier: Rapier, setup: Setup, tuning: TuningChanges = {}) {
    this.#match = new Match(game, rapier, { setup, tuning }, [this.#queue]);
    this.sim = this.#match.sim;
  }

  send(command: C, player = 0): void {
    this.#queue.push(command, player);
  }

  step(): void {
    this.#match.step();
  }

  replay(): Replay {
    return this.#match.replay();
  }
}

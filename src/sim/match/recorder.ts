import { roundTo } from '#sim/core/scalar.ts';
import { changedTuning, type TuningChanges } from '#sim/core/tuning.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type PathPoint, REPLAY_FORMAT, REPLAY_VERSION, type Replay } from '#sim/replay/format.ts';
import type { Command, Game, Simulation, Timed } from './game.ts';

const SECONDS_A_CHECKSUM = 5;
const PATH_POINTS_A_SECOND = 10;

/** Runs a simulation and notes all that goes into it, so that any play can become a replay. */
export class Recorder<Setup, Order extends Command, Sim extends Simulation<Order>> {
  readonly sim: Sim;
  readonly #game: Game<Setup, Order, Sim>;
  readonly #setup: Setup;
  readonly #tuning: TuningChanges;
  readonly #waiting: Timed<Order>[] = [];
  readonly #commands: Timed<Order>[] = [];
  readonly #checksums: [number, string][] = [];
  readonly #path: PathPoint[] = [];
  readonly #place = vec3();

  constructor(game: Game<Setup, Order, Sim>, rapier: Rapier, setup: Setup, tuning: TuningChanges = {}) {
    this.#game = game;
    this.#setup = setup;
    this.#tuning = changedTuning(game.tuning, tuning);
    this.sim = game.start(rapier, setup, this.#tuning);
    this.#notePlace();
  }

  /** The command takes effect in the next step. */
  send(command: Order, player = 0): void {
    this.#waiting.push({ ...command, tick: this.sim.tick, player });
  }

  step(): void {
    const { sim } = this;
    const { ticksPerSecond } = this.#game;
    sim.step(this.#waiting);
    if (this.#waiting.length > 0) this.#commands.push(...this.#waiting.splice(0));
    if (sim.tick % (ticksPerSecond * SECONDS_A_CHECKSUM) === 0) this.#checksums.push([sim.tick, sim.hash()]);
    if (sim.tick % (ticksPerSecond / PATH_POINTS_A_SECOND) === 0) this.#notePlace();
  }

  /** All the play so far. */
  replay(): Replay {
    const { sim } = this;
    return {
      format: REPLAY_FORMAT,
      version: REPLAY_VERSION,
      game: this.#game.name,
      mode: this.#game.mode,
      rules: this.#game.rules,
      result: { score: sim.score, ticks: sim.tick, finished: sim.finished, hash: sim.hash() },
      setup: this.#setup,
      tuning: this.#tuning,
      commands: [...this.#commands],
      checksums: [...this.#checksums],
      path: this.#path.map((point) => [...point]),
    };
  }

  /** A wait keeps only its first and last point, so that a long aim costs nothing. */
  #notePlace(): void {
    this.sim.trace(this.#place);
    const x = roundTo(this.#place.x, 1000);
    const y = roundTo(this.#place.y, 1000);
    const z = roundTo(this.#place.z, 1000);
    const last = this.#path.at(-1);
    const before = this.#path.at(-2);
    const waiting = last?.[1] === x && last[2] === y && last[3] === z;
    if (waiting && before?.[1] === x && before[2] === y && before[3] === z) last[0] = this.sim.tick;
    else this.#path.push([this.sim.tick, x, y, z]);
  }
}

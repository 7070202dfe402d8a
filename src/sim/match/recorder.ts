import { roundTo } from '#sim/core/scalar.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { PathPoint } from '#sim/replay/format.ts';
import type { Command, Simulation, Timed } from './game.ts';

const SECONDS_PER_CHECKSUM = 5;
const PATH_POINTS_PER_SECOND = 10;

/** The parts of a replay that grow as a match is played: its commands, checksums and coarse path. */
export class Recorder<C extends Command> {
  readonly commands: Timed<C>[] = [];
  readonly checksums: [tick: number, hash: string][] = [];
  readonly path: PathPoint[] = [];
  readonly #ticksPerSecond: number;
  readonly #place = vec3();

  constructor(sim: Simulation<C>, ticksPerSecond: number) {
    this.#ticksPerSecond = ticksPerSecond;
    this.#addPathPoint(sim);
  }

  /** Called after each tick, with the commands that it obeyed. */
  add(sim: Simulation<C>, obeyed: readonly Timed<C>[]): void {
    for (const command of obeyed) this.commands.push(command);
    if (sim.tick % (this.#ticksPerSecond * SECONDS_PER_CHECKSUM) === 0)
      this.checksums.push([sim.tick, sim.hash()]);
    if (sim.tick % (this.#ticksPerSecond / PATH_POINTS_PER_SECOND) === 0) this.#addPathPoint(sim);
  }

  /** A wait keeps only its first and last point, so that a long aim costs nothing. */
  #addPathPoint(sim: Simulation<C>): void {
    sim.trace(this.#place);
    const x = roundTo(this.#place.x, 1000);
    const y = roundTo(this.#place.y, 1000);
    const z = roundTo(this.#place.z, 1000);
    const last = this.path.at(-1);
    const before = this.path.at(-2);
    const waiting = last?.[1] === x && last[2] === y && last[3] === z;
    if (waiting && before?.[1] === x && before[2] === y && before[3] === z) last[0] = sim.tick;
    else this.path.push([sim.tick, x, y, z]);
  }
}

import type * as v from 'valibot';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** What a player, a bot or a replay asks of a simulation. Its numbers are all integers. */
export interface Command {
  readonly type: string;
}

/** A command as it is stored: it takes effect in the step that starts at `tick`. */
export type Timed<Order extends Command> = Order & { readonly tick: number; readonly player: number };

/** The one door into a game. The same commands at the same ticks always give the same hash. */
export interface Simulation<Order extends Command = Command> {
  readonly tick: number;
  /** Strokes or points. */
  readonly score: number;
  readonly finished: boolean;
  /** Advances exactly one tick. */
  step(commands: readonly Timed<Order>[]): void;
  hash(): string;
  /** Writes where the ball or plane is, for the replay's coarse path. */
  trace(out: Vec3): void;
  /** Frees Rapier's memory, which the garbage collector cannot see. */
  dispose(): void;
}

/** One mode of one game, as the recorder and the verifier see it. */
export interface Game<
  Setup = unknown,
  Order extends Command = Command,
  Sim extends Simulation<Order> = Simulation<Order>,
> {
  readonly name: 'golf' | 'flyer';
  readonly mode: string;
  /** Raised whenever the same commands could give another result. */
  readonly rules: number;
  readonly ticksPerSecond: number;
  readonly tuning: TuningTable;
  /** One command without its tick and player. `tune` commands are checked by the replay's reader. */
  readonly commandSchema: v.GenericSchema<unknown, Order>;
  /** The holes or the seed, from a file. Throws a FileError that starts its places with `setup`. */
  readSetup(data: unknown): Setup;
  start(rapier: Rapier, setup: Setup, tuning: TuningChanges): Sim;
}

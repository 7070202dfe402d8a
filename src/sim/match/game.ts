// What every game gives a `Match`: a deterministic simulation, and how to start one.
import type * as v from 'valibot';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** What a player, a bot or a replay asks of a simulation. Its numbers are all integers. */
export interface Command {
  readonly type: string;
}

/** A command as it is stored: it takes effect in the step that starts at `tick`. */
export type Timed<C extends Command> = C & { readonly tick: number; readonly player: number };

export type RefusalReason =
  /** The command's source does not speak for that player. */
  | 'not-your-player'
  | 'no-such-player'
  | 'not-your-turn'
  /** Only the first player may send this command. */
  | 'not-the-host'
  /** The command does not fit what is happening, such as a stroke while the ball rolls. */
  | 'wrong-moment'
  /** This mode or setup has no such command or choice, such as an undo outside practice. */
  | 'not-allowed'
  /** The match is over, or this player's part in it is. */
  | 'finished';

/** A refused command changes nothing, and is not recorded. */
export interface Refusal<C extends Command = Command> {
  readonly command: Timed<C>;
  readonly reason: RefusalReason;
}

/** The same commands at the same ticks always give the same hash. */
export interface Simulation<C extends Command = Command> {
  readonly tick: number;
  /** Strokes, coins or points. */
  readonly score: number;
  readonly finished: boolean;
  /** Obeys or refuses each command in turn, and advances one tick. Returns the refusals. */
  step(commands: readonly Timed<C>[]): readonly Refusal<C>[];
  hash(): string;
  /** Writes where the ball or plane is, for the replay's coarse path. */
  trace(out: Vec3): void;
  /**
   * Returns a function that makes a new simulation in exactly the present state, at the moments when a game can do
   * that and a replay would want to seek there. Without it, a rewind starts again from the first tick.
   */
  keyframe?(): (() => Simulation<C>) | undefined;
  /** Frees Rapier's memory, which the garbage collector cannot see. */
  dispose(): void;
}

/** All that a match starts from. */
export interface MatchStart<Setup> {
  readonly setup: Setup;
  readonly tuning?: TuningChanges;
  /** The version of the game's rules. It is the latest unless given. */
  readonly rules?: number;
}

/** A match that was played before, as `readRecordedMatch` gives it from a replay. */
export interface RecordedMatch<Setup, C extends Command> extends MatchStart<Setup> {
  readonly commands: readonly Timed<C>[];
  /** The tick at which the recording stops. */
  readonly ticks: number;
}

/** What a game costs to simulate, in microseconds of a typical processor. */
export interface WorkModel<Setup, C extends Command, Sim> {
  /** For a whole recording, without simulating it. */
  estimate(recorded: RecordedMatch<Setup, C>): number;
  /** For the tick just played, of the part that an estimate can only guess. */
  ofTick?(sim: Sim): number;
}

/** One mode of one game. */
export interface Game<
  Setup = unknown,
  C extends Command = Command,
  Sim extends Simulation<C> = Simulation<C>,
> {
  readonly name: 'golf' | 'flyer';
  readonly mode: string;
  /** Every version of the rules that was ever released, oldest first. New play uses the last. */
  readonly rulesVersions: readonly number[];
  readonly ticksPerSecond: number;
  readonly tuning: TuningTable;
  readonly work: WorkModel<Setup, C, Simulation<C>>;
  /** One command without its tick and player. `tune` commands are checked by the replay's reader. */
  readonly commandSchema: v.GenericSchema<unknown, C>;
  /** The holes or the seed, from a file. Throws a FileError whose paths start with `setup`. */
  readSetup(data: unknown): Setup;
  start(rapier: Rapier, setup: Setup, tuning: TuningChanges, rulesVersion: number): Sim;
}

/** A game's named rule switches under each version of its rules. A released row never changes. */
export type RulesTable<Switches> = Readonly<Record<number, Switches>>;

export function versionsOf(table: RulesTable<unknown>): readonly number[] {
  return Object.keys(table).map(Number);
}

export function latestRules({ rulesVersions }: Pick<Game, 'rulesVersions'>): number {
  return rulesVersions.at(-1)!;
}

/** Shared, so that a tick with no commands or refusals allocates nothing. */
export const EMPTY_LIST: readonly never[] = [];

/** Gives each command to `obey`, which returns a reason if it refuses. */
export function obeyEach<C extends Command>(
  commands: readonly Timed<C>[],
  obey: (command: Timed<C>) => RefusalReason | undefined,
): readonly Refusal<C>[] {
  if (commands.length === 0) return EMPTY_LIST;
  return commands.flatMap((command) => {
    const reason = obey(command);
    return reason ? [{ command, reason }] : [];
  });
}

// What a room asks of a worker thread. A job carries all that it needs, so a worker keeps nothing but caches, and
// a room can move to another thread or process without being replayed.
import type { PathPiece } from '#protocol/messages.ts';
import type { SavedFlight } from '#sim/flyer/flight.ts';
import type { FlightMode } from '#sim/flyer/versions.ts';
import type { Course } from '#sim/golf/course/course.ts';
import type { RoundState } from '#sim/golf/rules/state.ts';
import type { Command, Timed } from '#sim/match/game.ts';
import type { ReplayResult } from '#sim/replay/format.ts';

/** A state from which a match goes on exactly. */
export interface Checkpoint {
  readonly tick: number;
}

export interface Job<Saved extends Checkpoint> {
  /** As JSON, which is quick to copy between threads, and serves as a cache's key. */
  readonly setup: string;
  readonly rules: number;
  readonly checkpoint: Saved | null;
  /** All from the checkpoint on. */
  readonly commands: readonly Timed<Command>[];
  /** What happened before this tick has been reported already. */
  readonly from: number;
  readonly through: number;
  /** The player whose commands are new, unless they are the server's. */
  readonly sender: number | undefined;
}

export interface Report<Saved extends Checkpoint> {
  readonly checkpoint: Saved | null;
  readonly result: ReplayResult;
  /** Whether the job stopped in mid-stroke, and another must follow it. */
  readonly unsettled: boolean;
}

/** A job with a command that the rules refuse has no report. */
export interface Outcome<Full> {
  readonly report?: Full;
  /** The time that the job kept its thread. */
  readonly seconds: number;
}

export interface GolfJob extends Job<RoundState> {
  /** The index of the furthest hole that the match may start. */
  readonly lastHole: number;
}

/** A round as it stands at a stroke, or at the end of a turn. */
export interface GolfMoment {
  readonly tick: number;
  readonly holeIndex: number;
  readonly phase: RoundState['phase'];
  readonly player: number;
  readonly balls: readonly {
    readonly strokes: number;
    readonly done: boolean;
    readonly holed: boolean;
    readonly lie: readonly [x: number, y: number, z: number] | null;
  }[];
}

export interface GolfReport extends Report<RoundState> {
  readonly moments: readonly GolfMoment[];
  /** Only a round of one player has them. */
  readonly paths: readonly PathPiece[];
}

export interface FlightJob extends Job<SavedFlight> {
  readonly mode: FlightMode;
}

export type CourseCheck =
  { readonly course: Course } | { readonly refusal: 'bad-course' | 'too-large'; readonly message: string };

export interface Simulator {
  golf(job: GolfJob): Promise<Outcome<GolfReport>>;
  flight(job: FlightJob): Promise<Outcome<Report<SavedFlight>>>;
  course(data: unknown): Promise<CourseCheck>;
}

export interface SimulatorThread extends Simulator {
  /** Starts the thread while a room's players gather, so that their round does not wait for it. */
  warmUp(): Promise<void>;
}

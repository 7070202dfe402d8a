// All that the server says, and the packed forms of what is sent most.
import type { StickCommand } from '#sim/flyer/stick.ts';
import type { Command, Timed } from '#sim/match/game.ts';
import type { PathPoint, Replay, ReplayResult } from '#sim/replay/format.ts';
import type { RoomRefusalCode } from './limits.ts';
import type { StatePatch } from './patch.ts';
import type { Emote, RoomState } from './room.ts';

/** The answer to a request for a seat. Each room lives in one process, and the others point to it. */
export type SeatAnswer =
  | { readonly elsewhere: string }
  | { readonly code: string; readonly secret: string; readonly reservation: unknown };

/** What a match starts from: one golfer's round, the round that all share in turns, or one pilot's flight. */
export interface MatchHeader extends Pick<Replay, 'game' | 'mode' | 'rules' | 'setup'> {
  readonly id: number;
  /** The seat of each of its players. */
  readonly seats: readonly number[];
  /** The round's hole at which it starts. In turns, a late arrival starts a new match on the holes that are left. */
  readonly firstHole: number;
}

/** A stretch of a rival's stroke. A long one comes in two, so that its start need not wait for its end. */
export interface PathPiece {
  readonly hole: number;
  /** Whether the ball sets off here. */
  readonly starts: boolean;
  readonly points: readonly number[];
  readonly ending?: 'rest' | 'holed' | 'out';
}

export interface LogMessage {
  readonly type: 'log';
  readonly match: number;
  /** The index in the log of the first of `commands`, which are packed. A player's own come back as acknowledgement. */
  readonly from: number;
  readonly commands: readonly unknown[];
  /** No other command will come before this tick. */
  readonly through: number;
  /** For each player, how many of the log's commands they sent. The server wrote the rest. */
  readonly counts: readonly number[];
  /** Whether the receiver's unacknowledged commands were refused. */
  readonly refused?: true;
  /** Once the round is over. */
  readonly result?: ReplayResult;
}

export type ServerMessage =
  | { readonly type: 'pong'; readonly now: number }
  /** It follows the matches, so that a client which has the state has all that it needs. */
  | { readonly type: 'welcome'; readonly now: number; readonly seat: number; readonly state: RoomState }
  | { readonly type: 'patch'; readonly patch: StatePatch }
  /** `player` is the receiver's index in it, or -1. */
  | { readonly type: 'match'; readonly round: number; readonly header: MatchHeader; readonly player: number }
  | LogMessage
  | ({ readonly type: 'path'; readonly seat: number } & PathPiece)
  | { readonly type: 'aim'; readonly seat: number; readonly heading: number; readonly power: number }
  | { readonly type: 'emote'; readonly seat: number; readonly emote: Emote }
  | { readonly type: 'refused'; readonly code: RoomRefusalCode }
  /** The connection is about to close, and is not to be made again. */
  | { readonly type: 'dismissed'; readonly code: RoomRefusalCode };

/** A pilot may send sixty commands a second, so a stick is a list of numbers. Other commands stay as they are. */
export function packCommand(command: Timed<Command>): unknown {
  if (command.type !== 'stick') return command;
  const { tick, x, y, boost, roll } = command as Timed<StickCommand>;
  return [tick, x, y, boost, roll];
}

/** It checks nothing. */
export function unpackCommand(packed: unknown): Timed<Command> {
  if (!Array.isArray(packed)) return packed as Timed<Command>;
  const [tick, x, y, boost, roll] = packed;
  const command: Timed<StickCommand> = { type: 'stick', x, y, boost, roll, tick, player: 0 };
  return command;
}

const PATH_UNITS = [1, 1000, 1000, 1000];

/** Ticks and whole millimetres, each as the change from the point before. */
export function packPath(points: readonly PathPoint[]): number[] {
  const whole = points.flatMap((point) => point.map((value, axis) => Math.round(value * PATH_UNITS[axis]!)));
  return whole.map((value, at) => value - (whole[at - 4] ?? 0));
}

export function unpackPath(packed: readonly number[]): PathPoint[] {
  const points: PathPoint[] = [];
  const sums = [0, 0, 0, 0];
  for (const [at, change] of packed.entries()) {
    sums[at % 4]! += change;
    if (at % 4 === 3) points.push(sums.map((sum, axis) => sum / PATH_UNITS[axis]!) as PathPoint);
  }
  return points;
}

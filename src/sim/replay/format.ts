// The replay file: what it holds, how it is checked, and how it is written. The same format serves every game.
import * as v from 'valibot';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { requireFormat } from '#sim/files/format.ts';
import { MEGABYTE, readJson } from '#sim/files/json.ts';
import { expected, fields, integerIn, listOf, oneOf, validate } from '#sim/files/schema.ts';
import type { Command, Timed } from '#sim/match/game.ts';

export const REPLAY_FORMAT = 'birdie-replay';
export const REPLAY_VERSION = 1;
export const MAX_REPLAY_BYTES = 64 * MEGABYTE;
/** 24 hours at golf's tick rate. */
export const MAX_TICKS = 24 * 3600 * 120;

export type PathPoint = [tick: number, x: number, y: number, z: number];

export interface ReplayResult {
  readonly score: number;
  readonly ticks: number;
  /** False for a round or flight that was left part-way. */
  readonly finished: boolean;
  readonly hash: string;
}

export interface Replay {
  readonly format: typeof REPLAY_FORMAT;
  readonly version: number;
  readonly game: 'golf' | 'flyer';
  readonly mode: string;
  readonly rules: number;
  readonly result: ReplayResult;
  /** The holes or the seed. Its shape belongs to the game and the rules' version. */
  readonly setup: unknown;
  readonly tuning: TuningChanges;
  readonly commands: readonly Timed<Command>[];
  readonly checksums: readonly [tick: number, hash: string][];
  /** Enough to show the play in a Birdie that does not have its rules, as when it comes from a newer one. */
  readonly path: readonly PathPoint[];
}

/** A play and its result. One from a link lacks the checksums and the path, which only its commands can give. */
export type Claim = Omit<Replay, 'checksums' | 'path'> & Partial<Pick<Replay, 'checksums' | 'path'>>;

const tick = integerIn(0, MAX_TICKS);
const text = v.string(expected('text'));
const number = v.number(expected('number'));

/** A long list. Its check stops at the first fault, since reporting a million of them would take seconds. */
function recorded<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
  return v.config(listOf(item, 0, MAX_TICKS), { abortEarly: true });
}

const replaySchema = fields({
  format: v.literal(REPLAY_FORMAT),
  version: number,
  game: oneOf(['golf', 'flyer']),
  mode: text,
  rules: integerIn(0, 1_000_000),
  result: fields({ score: number, ticks: tick, finished: v.boolean(expected('boolean')), hash: text }),
  setup: v.unknown(),
  tuning: v.record(text, number, expected('object')),
  commands: recorded(v.looseObject({ tick, player: integerIn(0, 7), type: text }, expected('command'))),
  checksums: recorded(v.strictTuple([tick, text], expected('checksum'))),
  path: recorded(v.strictTuple([tick, number, number, number], expected('path-point'))),
});

/** Checks what every replay has, under any rules. Throws a FileError. */
export function checkReplay(data: unknown): Replay {
  requireFormat(data, REPLAY_FORMAT, REPLAY_VERSION);
  return validate(replaySchema, data);
}

export function readReplay(file: string | Uint8Array): Replay {
  return checkReplay(readJson(file, MAX_REPLAY_BYTES));
}

/** One field a line, with the result near the top for whoever opens the file. */
export function writeReplay(replay: Replay): string {
  const lines = Object.entries(replay).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

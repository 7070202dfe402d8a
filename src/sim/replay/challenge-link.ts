// A replay as a link. Its commands are stored by column and delta-encoded, which deflates well.
import { deltaCodeTiles } from '#sim/files/course-link.ts';
import { isRecord } from '#sim/files/format.ts';
import { packPayload, refuseTooLargeForLink, unpackPayload } from '#sim/files/link.ts';
import { refuse } from '#sim/files/problems.ts';
import type { Command } from '#sim/match/game.ts';
import { type Claim, checkReplay, REPLAY_FORMAT } from './format.ts';

/** Enough for half an hour of flight with a command in every tick. */
const MAX_COMMANDS = 110_000;
const MAX_COLUMNS = 16;
/** The version of the replay format that a link of version 1 holds. */
const CLAIM_VERSION = 1;

/** One list for each field, null where a command lacks it, and each number as the change from the last. */
function toColumns(commands: readonly Command[]): Record<string, unknown[]> {
  const column = (key: string): unknown[] => {
    let last = 0;
    return commands.map((command) => {
      const value: unknown = Reflect.get(command, key) ?? null;
      if (typeof value !== 'number') return value;
      const change = value - last;
      last = value;
      return change;
    });
  };
  const keys = new Set(commands.flatMap((command) => Object.keys(command)));
  return Object.fromEntries([...keys].map((key) => [key, column(key)]));
}

function fromColumns(data: unknown): unknown[] {
  const columns = isRecord(data) ? Object.entries(data) : refuse({ code: 'columns-not-lists' }, ['commands']);
  if (columns.length > MAX_COLUMNS) refuse({ code: 'too-many-columns', limit: MAX_COLUMNS }, ['commands']);
  const commands: Record<string, unknown>[] = [];
  for (const [key, column] of columns) {
    if (!Array.isArray(column) || column.length > MAX_COMMANDS)
      refuse({ code: 'column-too-long', limit: MAX_COMMANDS }, ['commands']);
    let last = 0;
    for (const [index, value] of column.entries()) {
      commands[index] ??= {};
      if (typeof value === 'number') last += value;
      if (value !== null) commands[index][key] = typeof value === 'number' ? last : value;
    }
  }
  return commands;
}

/** It leaves out the path and the checksums, which the commands give again. Throws a FileError if too large. */
export function packClaim({ game, mode, rules, result, setup, tuning, commands }: Claim): string {
  if (commands.length > MAX_COMMANDS) refuseTooLargeForLink();
  const packed = { setup: deltaCodeTiles(setup, 'steps'), tuning, commands: toColumns(commands) };
  return packPayload({ game, mode, rules, result, ...packed });
}

export function challengeAddress(claim: Claim): string {
  return `#/challenge/${packClaim(claim)}`;
}

/** Checks the claim's form, but does not verify it. Throws a FileError. */
export function unpackClaim(payload: string): Claim {
  const data = unpackPayload(payload);
  if (!isRecord(data) || !('commands' in data)) refuse({ code: 'link-without-play' });
  const {
    checksums: _,
    path: __,
    ...claim
  } = checkReplay({
    ...data,
    format: REPLAY_FORMAT,
    version: CLAIM_VERSION,
    setup: deltaCodeTiles(data.setup, 'cells'),
    commands: fromColumns(data.commands),
    checksums: [],
    path: [],
  });
  return claim;
}

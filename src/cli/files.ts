// Reads and writes the command line's files, and turns their errors into messages that name the file.
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { MAX_PRESET_BYTES, readPreset } from '#sim/files/preset.ts';
import { describeProblem, FileError, refuse } from '#sim/files/problems.ts';
import { Failure } from './failure.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Stops one byte past the limit, which the format's reader then refuses. Throws a FileError. */
export function readBytes(path: string, maxBytes: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(maxBytes + 1);
  let length = 0;
  try {
    const file = openSync(path, 'r');
    try {
      for (let read = 1; read > 0 && length < bytes.length; length += read) {
        read = readSync(file, bytes, length, bytes.length - length, null);
      }
    } finally {
      closeSync(file);
    }
  } catch (error) {
    refuse({ code: 'unreadable', cause: causeOf(error) });
  }
  return bytes.subarray(0, length);
}

/** Puts the file's name before each problem of a FileError. Any other error is thrown on. */
export function inFile(path: string, error: unknown): Failure {
  if (!(error instanceof FileError)) throw error;
  return new Failure(error.problems.map((problem) => `${path}: ${describeProblem(problem)}`).join('\n'));
}

export function withFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inFile(path, error);
  }
}

export function writeOutput(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Failure(`${path}: cannot be written: ${causeOf(error)}`);
  }
}

/** One game's part of the file given to `--tuning`, or no changes without one. */
export function loadTuning(
  path: string | undefined,
  game: 'golf' | 'flyer' | 'sortie',
  table: TuningTable,
): TuningChanges {
  if (path === undefined) return {};
  return withFile(path, () => readPreset(readBytes(path, MAX_PRESET_BYTES), { [game]: table })[game] ?? {});
}

// Reads and writes the command line's files, and turns their errors into messages that name the file.
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { MAX_PRESET_BYTES, readPreset } from '#sim/files/preset.ts';
import { describeProblem, FileError, refuse } from '#sim/files/problems.ts';
import { Failure } from './failure.ts';

/** As a file's name, this means standard input or output. */
export const STANDARD_STREAM = '-';
export const STANDARD_INPUT = 0;
const INPUT_POLL_MILLISECONDS = 10;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** A pipe or a terminal may be in non-blocking mode, where having nothing to read yet is an error. */
function readSome(file: number, bytes: Uint8Array): number {
  for (;;) {
    try {
      return readSync(file, bytes);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, INPUT_POLL_MILLISECONDS);
    }
  }
}

/** Stops one byte past the limit, which the format's reader then refuses. Throws a FileError. */
export function readBytes(path: string, maxBytes: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(maxBytes + 1);
  let length = 0;
  try {
    const file = path === STANDARD_STREAM ? STANDARD_INPUT : openSync(path, 'r');
    try {
      for (let read = 1; read > 0 && length < bytes.length; length += read) {
        read = readSome(file, bytes.subarray(length));
      }
    } finally {
      if (path !== STANDARD_STREAM) closeSync(file);
    }
  } catch (error) {
    refuse({ code: 'unreadable', cause: causeOf(error) });
  }
  return bytes.subarray(0, length);
}

export function nameOfInput(path: string): string {
  return path === STANDARD_STREAM ? 'standard input' : path;
}

/** Puts the file's name before each problem of a FileError. Any other error is thrown on. */
export function inFile(path: string, error: unknown): Failure {
  if (!(error instanceof FileError)) throw error;
  return new Failure(
    error.problems.map((problem) => `${nameOfInput(path)}: ${describeProblem(problem)}`).join('\n'),
  );
}

export function withFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw inFile(path, error);
  }
}

export function cannotWrite(path: string, error: unknown): Failure {
  return new Failure(`${path}: cannot be written: ${causeOf(error)}`);
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    if (path === STANDARD_STREAM) process.stdout.write(content);
    else writeFileSync(path, content);
  } catch (error) {
    throw cannotWrite(path, error);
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

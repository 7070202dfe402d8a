import type { FileError } from '#sim/files/problems.ts';

/** What is wrong with a file, for a player: one line for each problem. */
export function explainFileError(error: FileError): string {
  return error.message;
}

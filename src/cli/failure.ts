export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** A bad file or a failed check: its message goes to standard error, and the exit status is 1. */
export class Failure extends Error {
  override readonly name = 'Failure';
}

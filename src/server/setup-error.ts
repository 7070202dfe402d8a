/** Something that the operator must mend before the server can start. Its message says what. */
export class SetupError extends Error {
  override readonly name = 'SetupError';

  constructor(what: string, cause?: unknown) {
    // A failure to reach each of a name's addresses has a code but no message.
    const { message, code } = Object(cause) as NodeJS.ErrnoException;
    super(cause === undefined ? what : `${what}: ${message || code}`, { cause });
  }
}

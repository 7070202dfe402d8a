/** One fault in a user's file: where it is ("hole 2, tile 5, facing") and what is wrong there. */
export interface Problem {
  readonly where: string;
  readonly message: string;
}

/** More than this many in one report would bury the first, which is usually the cause. */
export const MOST_PROBLEMS = 20;

export function describeProblem({ where, message }: Problem): string {
  return where ? `${where}: ${message}` : message;
}

/** A file that cannot be used. Its message is fit to show to the user, as text. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const shown = problems.slice(0, MOST_PROBLEMS);
    super(shown.map(describeProblem).join('\n'));
    this.problems = shown;
  }
}

export function refuse(where: string, message: string): never {
  throw new FileError([{ where, message }]);
}

/** A user's value, short enough to sit inside a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

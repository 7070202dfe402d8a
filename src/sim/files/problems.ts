import { type Problem, problemOf } from './english.ts';
import { type Fault, type FieldPath, type FileFault, faultAt, type TextPosition } from './faults.ts';

export type { Problem };

/** More than this many in one report would bury the first, which is usually the cause. */
export const MAX_PROBLEMS = 20;

export function describeProblem({ where, message }: Problem): string {
  return where ? `${where}: ${message}` : message;
}

/** A file or link that cannot be used. Its message is in English, and is fit to show as text. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly problems: readonly Problem[];
  /** The same problems as codes, values and locations. */
  declare readonly faults: readonly FileFault[];

  constructor(found: readonly (FileFault | Problem)[]) {
    const shown = found.slice(0, MAX_PROBLEMS);
    const problems = shown.map((each) => ('fault' in each ? problemOf(each) : each));
    super(problems.map(describeProblem).join('\n'));
    this.problems = problems;
    const faults = shown.map((each) =>
      'fault' in each ? each : faultAt({ code: 'other', text: describeProblem(each) }),
    );
    // Not enumerable, so that a program which logs or serialises the error sees only its English.
    Object.defineProperty(this, 'faults', { value: faults });
  }
}

/** Throws a FileError of one fault. Without `at`, the fault is the whole file's. */
export function refuse(fault: Fault, at?: FieldPath | TextPosition): never {
  throw new FileError([faultAt(fault, at)]);
}

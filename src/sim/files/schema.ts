// Valibot schemas whose issues carry faults, and `validate`, which turns those issues into a FileError.
import * as v from 'valibot';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { type Expectation, type Fault, type FieldPath, type FileFault, faultAt } from './faults.ts';
import { nearestWord } from './nearest.ts';
import { FileError } from './problems.ts';

type Issue = v.BaseIssue<unknown>;
type Message = (issue: Issue) => string;

/** Ends a key that an object already has in another spelling, so that `fields` reports it as repeated. */
export const REPEATED_KEY_MARK = '\0';

/** Valibot's messages can only be strings, so each issue's fault is kept beside it. */
const faults = new WeakMap<Issue, Fault>();

/** Goes where Valibot takes a message, and gives the issue a fault. */
export function failsWith(fault: Fault | ((issue: Issue) => Fault)): Message {
  return (issue) => {
    faults.set(issue, typeof fault === 'function' ? fault(issue) : fault);
    return faults.get(issue)!.code;
  };
}

export function expected(what: Expectation): Message {
  return failsWith(({ input }) => ({ code: 'wrong-type', expected: what, found: input }));
}

export function numberIn(min: number, max: number): v.GenericSchema<number> {
  const message = failsWith(({ input }) => ({ code: 'number-out-of-range', min, max, found: input }));
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

export function integerIn(min: number, max: number): v.GenericSchema<number> {
  const message = failsWith(({ input }) => ({ code: 'integer-out-of-range', min, max, found: input }));
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

export function oneOf<const Word extends string>(words: readonly Word[]): v.GenericSchema<Word> {
  return v.picklist(
    words,
    failsWith(({ input }) => ({
      code: 'unknown-word',
      words,
      found: input,
      suggestion: nearestWord(input, words),
    })),
  );
}

/** An object whose unknown fields are reported, never dropped. */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, Message> {
  return v.strictObject(
    entries,
    failsWith(({ expected, input }) => {
      if (expected === 'Object') return { code: 'wrong-type', expected: 'object', found: input };
      if (expected !== 'never') return { code: 'missing-field' };
      if (String(input).endsWith(REPEATED_KEY_MARK)) return { code: 'repeated-field' };
      return { code: 'unknown-field', suggestion: nearestWord(input, Object.keys(entries)) };
    }),
  );
}

/** Checks a list's length before its items, so that a huge list is refused at once. */
export function listOf<Item>(
  item: v.GenericSchema<unknown, Item>,
  min: number,
  max: number,
): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, expected('list')),
    v.minLength(min, failsWith({ code: 'list-empty', min })),
    v.maxLength(
      max,
      failsWith(({ received }) => ({ code: 'list-too-long', count: Number(received), limit: max })),
    ),
    v.array(item),
  );
}

/** Any of a table's keys, each within its range. */
export function tuningChanges(table: TuningTable): v.GenericSchema<TuningChanges> {
  const entries = Object.entries(table).map(([key, { min, max }]) => [key, v.optional(numberIn(min, max))]);
  return fields(Object.fromEntries(entries)) as v.GenericSchema<TuningChanges>;
}

function locate(issue: Issue, parent: FieldPath): FileFault {
  const fault = faults.get(issue) ?? { code: 'other', text: issue.message };
  const path = [...parent, ...(issue.path ?? []).map(({ key }) => key as string | number)];
  if (fault.code === 'repeated-field') path.push(String(path.pop()).slice(0, -REPEATED_KEY_MARK.length));
  return faultAt(fault, path);
}

/** The checked value, or a FileError that places each fault under `path`. */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  data: unknown,
  path: FieldPath = [],
): Output {
  const result = v.safeParse(schema, data, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw new FileError(result.issues.map((issue) => locate(issue, path)));
}

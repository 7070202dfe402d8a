import * as v from 'valibot';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { didYouMean } from './nearest.ts';
import { FileError, quote } from './problems.ts';

type Message = (issue: v.BaseIssue<unknown>) => string;

/** Words an issue as `expected <what>, found <the value>`. */
export function expected(what: string): Message {
  return ({ input }) => `expected ${what}, found ${quote(input)}`;
}

export function numberIn(min: number, max: number): v.GenericSchema<number> {
  const message = expected(`a number from ${min} to ${max}`);
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

export function integerIn(min: number, max: number): v.GenericSchema<number> {
  const message = expected(`a whole number from ${min} to ${max}`);
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

export function oneOf<const Word extends string>(words: readonly Word[]): v.GenericSchema<Word> {
  const choices = words.length > 8 ? 'a known name' : words.map(quote).join(' or ');
  return v.picklist(words, (issue) => expected(choices)(issue) + didYouMean(issue.input, words));
}

/** An object whose unknown fields are reported, never dropped. */
export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, Message> {
  return v.strictObject(entries, (issue: v.BaseIssue<unknown>) => {
    if (issue.expected === 'never') return `unknown field${didYouMean(issue.input, Object.keys(entries))}`;
    return issue.expected === 'Object' ? expected('an object')(issue) : 'this field is missing';
  });
}

/** Any of a table's keys, each within its range. */
export function tuningChanges(table: TuningTable): v.GenericSchema<TuningChanges> {
  const entries = Object.entries(table).map(([key, { min, max }]) => [key, v.optional(numberIn(min, max))]);
  return fields(Object.fromEntries(entries)) as v.GenericSchema<TuningChanges>;
}

/** Counts from 1, as people do: `holes.1.tiles.4.at` reads "hole 2, tile 5, at". */
function describePath(keys: readonly unknown[]): string {
  const parts: string[] = [];
  for (const key of keys) {
    if (typeof key !== 'number') parts.push(/^\w{1,40}$/.test(String(key)) ? String(key) : quote(key));
    else if (parts.at(-1)?.endsWith('s')) parts.push(`${parts.pop()!.slice(0, -1)} ${key + 1}`);
    else parts.push(`item ${key + 1}`);
  }
  return parts.join(', ');
}

/** The checked value, or a FileError that places each fault under `path`. */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  data: unknown,
  path: readonly (string | number)[] = [],
): Output {
  const result = v.safeParse(schema, data, { abortPipeEarly: true });
  if (result.success) return result.output;
  throw new FileError(
    result.issues.map((issue) => ({
      where: describePath([...path, ...(issue.path ?? []).map(({ key }) => key)]),
      message: issue.message,
    })),
  );
}

/** Checks a list's length before its items, so that a huge list is refused at once. */
export function listOf<Item>(
  item: v.GenericSchema<unknown, Item>,
  least: number,
  most: number,
): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, expected('a list')),
    v.minLength(least, `expected at least ${least}, found none`),
    v.maxLength(most, ({ received }) => `${received} are more than the limit of ${most}`),
    v.array(item),
  );
}

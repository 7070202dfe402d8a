// What can be wrong with a user's file or link, as codes and values. The words are elsewhere: the English of
// `FileError` and the command line in english.ts, and a player's sentences in i18n/file-errors.ts.

/** Keys and indexes from the top of a file down to one value, such as `['holes', 1, 'tiles', 4, 'facing']`. */
export type FieldPath = readonly (string | number)[];

/** A kind of value that a field must hold. */
export type Expectation =
  | 'text'
  | 'number'
  | 'boolean'
  | 'object'
  | 'list'
  | 'cell'
  | 'point'
  | 'plan-point'
  | 'space-point'
  | 'stretch'
  | 'command'
  | 'golf-command'
  | 'checksum'
  | 'path-point';

interface Found {
  /** The user's own value, of any type and size. */
  readonly found: unknown;
}

interface Limit {
  readonly limit: number;
}

interface Range {
  readonly min: number;
  readonly max: number;
}

interface Suggestion {
  /** The known word that the user's is a near miss of. */
  readonly suggestion?: string;
}

interface OnPlan {
  /** In metres. */
  readonly at: readonly [x: number, z: number];
}

type None = unknown;

/** The values that go with each code. Indexes count from 0. */
export interface FaultValues {
  // The file as a whole
  unreadable: { readonly cause: string };
  'no-such-file': Suggestion;
  'no-such-course': { readonly ids: readonly string[] };
  'file-too-large': { readonly megabytes: number };
  'not-birdie': None;
  'empty-file': None;

  // JSON
  'bad-json': { readonly error: string };
  'json-cut-off': None;
  'too-deep': Limit;
  'forbidden-key': { readonly key: string };
  'repeated-key': { readonly key: string };

  // The kind of file, and its version
  'not-an-object': Found & { readonly format: string };
  'wrong-format': Found & { readonly format: string };
  'bad-version': Found;
  'newer-version': { readonly version: number; readonly newest: number };
  'not-a-replay': { readonly format: unknown };
  'flight-not-course': None;
  'name-not-course': Found;
  'course-not-loaded': Found;

  // Fields
  'wrong-type': Found & { readonly expected: Expectation };
  'number-out-of-range': Found & Range;
  'integer-out-of-range': Found & Range;
  'cell-out-of-range': Range & { readonly axis: 'x' | 'level' | 'z'; readonly value: number };
  'unknown-word': Found & Suggestion & { readonly words: readonly string[] };
  'unknown-field': Suggestion;
  'missing-field': None;
  /** Two keys differ only in case or spacing. */
  'repeated-field': None;
  'text-too-long': Limit;
  'list-empty': { readonly min: number };
  'list-too-long': Limit & { readonly count: number };

  // Links
  'link-damaged': None;
  'link-cut-at-start': None;
  'link-cut-off': { readonly missing: number; readonly length: number };
  'link-newer': { readonly version: number; readonly newest: number };
  'link-too-long': Limit;
  'link-unpacks-too-large': { readonly megabytes: number };
  'link-without-payload': None;
  'link-without-play': None;
  'too-large-for-link': None;

  // How a hole's tiles fit together
  'no-tee': None;
  'no-cup': None;
  'second-tee': { readonly first: number; readonly isPiece?: boolean };
  'under-water': { readonly kind: string };
  overlap: {
    readonly kind: string;
    readonly other: number;
    readonly otherKind: string;
    readonly cell: readonly number[];
  };
  'no-switch': { readonly channel: number };
  'no-key': { readonly colour: string };
  'unpaired-portal': { readonly pair: number; readonly count: number };
  'outlet-count': { readonly pair: number; readonly count: number };
  'no-pipe': { readonly pair: number };
  'hole-too-heavy': Limit & { readonly triangles: number };
  'gap-too-wide': { readonly gap: number; readonly minLength: number };
  'jump-overdetermined': { readonly options: readonly string[] };
  'jump-out-of-range': Range & {
    readonly option: 'height' | 'time' | 'speed' | 'gravity';
    readonly value: number;
  };

  // Shapes and pieces
  'too-few-points': OnPlan & { readonly count: number; readonly min: number };
  'outline-crosses': OnPlan;
  'no-area': OnPlan;
  'no-such-point': { readonly index: number; readonly last: number };
  'not-one-per-point': { readonly count: number; readonly points: number };
  'off-floor': OnPlan & { readonly kind: string };
  'no-room-to-cut': OnPlan & { readonly kind: string };
  'piece-only': { readonly kind: string };
  'narrow-gap': OnPlan & { readonly width: number };
  /** Both are slopes, in per cent. */
  'tee-on-slope': OnPlan & Limit & { readonly percent: number };
  'too-many': Limit & { readonly what: 'points' | 'hills' | 'terraces'; readonly count: number };
  'lines-too-long': Limit & { readonly metres: number };
  'area-too-large': Limit & { readonly area: number };
  'path-too-long': OnPlan & Limit & { readonly metres: number };
  'paths-too-long': Limit & { readonly metres: number };
  'too-intricate': None;
  'course-too-heavy': Limit;
  'shapes-too-heavy': Limit & { readonly triangles: number };

  // Replays
  'unknown-mode': { readonly game: string; readonly mode: string };
  'unknown-command': { readonly types: readonly string[] };
  'tick-out-of-order': { readonly tick: number; readonly previous: number };
  'tick-past-end': { readonly tick: number };
  'columns-not-lists': None;
  'too-many-columns': Limit;
  'column-too-long': Limit;
  /** Both are in minutes of simulation. */
  'too-much-work': Limit & { readonly minutes: number };

  // Saves
  'not-a-course': None;
  'save-part-newer': None;
  'save-part-damaged': None;

  /** A problem that came with its own words, as from a program that makes a `FileError` itself. */
  other: { readonly text: string };
}

export type FaultCode = keyof FaultValues;

export type Fault<Code extends FaultCode = FaultCode> = {
  [C in Code]: { readonly code: C } & FaultValues[C];
}[Code];

/** One wording for every code. The compiler refuses a table that leaves one out. */
export type FaultWording = { readonly [Code in FaultCode]: (values: FaultValues[Code]) => string };

export function wordFault<Code extends FaultCode>(wording: FaultWording, fault: Fault<Code>): string {
  return wording[fault.code](fault);
}

/** A place in a file's text. Both count from 1, as in a text editor. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** Where a fault is. A fault in the text has a line and a column, and one in the data has a path. */
export interface FaultLocation extends Partial<TextPosition> {
  readonly path: FieldPath;
  /** The indexes of the hole, and of its tile or coin, that the path leads through. */
  readonly hole?: number;
  readonly tile?: number;
  readonly coin?: number;
}

export interface FileFault {
  readonly fault: Fault;
  readonly location: FaultLocation;
}

export function faultAt(fault: Fault, at: FieldPath | TextPosition = []): FileFault {
  if ('line' in at) return { fault, location: { path: [], ...at } };
  const indexIn = (list: string): number | undefined =>
    at.find((key, depth): key is number => at[depth - 1] === list && typeof key === 'number');
  return {
    fault,
    location: { path: at, hole: indexIn('holes'), tile: indexIn('tiles'), coin: indexIn('coins') },
  };
}

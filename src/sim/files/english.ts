// The English of `FileError` and the command line. Programs match on it, so released wording never changes.
import { type Expectation, type FaultWording, type FieldPath, type FileFault, wordFault } from './faults.ts';

/** One fault in a user's file: where it is ("hole 2, tile 5, facing") and what is wrong there. */
export interface Problem {
  readonly where: string;
  readonly message: string;
}

/** A longer list of choices would bury the message. */
export const MAX_LISTED_WORDS = 8;

/** A user's value as JSON, short enough to sit inside a message. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function describeSuggestion(suggestion: string | undefined): string {
  return suggestion ? `; did you mean "${suggestion}"?` : '';
}

function mismatch(expected: string, found: unknown): string {
  return `expected ${expected}, found ${quote(found)}`;
}

function describeFormat(format: unknown): string {
  if (format === 'birdie-save') return '; a save is imported in Settings';
  return /^\s*birdie/i.test(quote(format).slice(1)) ? '' : '; this is not a Birdie file';
}

const EXPECTATIONS: Readonly<Record<Expectation, string>> = {
  text: 'text',
  number: 'a number',
  boolean: 'true or false',
  object: 'an object',
  list: 'a list',
  cell: '[x, level, z] as three whole numbers',
  point: '[x, level, z] as three numbers',
  'plan-point': '[x, z] as two numbers',
  'space-point': '[x, y, z] as three numbers',
  stretch: '[from, to] as the numbers of two points',
  command: 'a tick, a player and a type',
  'golf-command': 'a golf command',
  checksum: '[tick, hash]',
  'path-point': '[tick, x, y, z]',
};

/** A point on a hole's plan, as a file has it. */
export function describeSpot(at: readonly number[]): string {
  return `[${at.join(', ')}]`;
}

const JUMP_UNITS = { height: 'm', time: 's', speed: 'm/s', gravity: 'm/s²' };
const COPY_IT_ALL = 'Copy all of it, or ask for the file';

const MESSAGES: FaultWording = {
  unreadable: ({ cause }) => `cannot be read: ${cause}`,
  'no-such-file': ({ suggestion }) => `no such file${describeSuggestion(suggestion)}`,
  'no-such-course': ({ ids }) =>
    `cannot be read: no such file or folder; the built-in courses are ${ids.join(', ')}`,
  'file-too-large': ({ megabytes }) => `the file is larger than the limit of ${megabytes} MB`,
  'not-birdie': () => 'not a Birdie file: those are plain JSON text, which starts with {',
  'empty-file': () => 'the file is empty',

  'bad-json': ({ error }) => `not valid JSON: ${error.replace(/\B[A-Z]/g, ' $&').toLowerCase()}`,
  'json-cut-off': () => 'not valid JSON: the file is cut off',
  'too-deep': ({ limit }) => `nested deeper than the limit of ${limit} levels`,
  'forbidden-key': ({ key }) => `unknown field ${quote(key)}`,
  'repeated-key': ({ key }) => `${quote(key)} is given twice`,

  'not-an-object': ({ format, found }) => `not a ${format} file: ${mismatch('a JSON object', found)}`,
  'wrong-format': ({ format, found }) => mismatch(quote(format), found) + describeFormat(found),
  'bad-version': ({ found }) => mismatch('a whole number from 1', found),
  'newer-version': ({ version, newest }) =>
    `version ${version} is newer than this Birdie reads (${newest}); update Birdie`,
  'not-a-replay': ({ format }) =>
    `expected a "birdie-replay" file or a challenge link${describeFormat(format)}`,
  'flight-not-course': () => 'this is a flight, not a course',
  'name-not-course': ({ found }) =>
    `${mismatch("a course file's text", found)}; built-in courses are in birdie/courses`,
  'course-not-loaded': ({ found }) => mismatch('a course from loadCourse', found),

  'wrong-type': ({ expected, found }) => mismatch(EXPECTATIONS[expected], found),
  'number-out-of-range': ({ min, max, found }) => mismatch(`a number from ${min} to ${max}`, found),
  'integer-out-of-range': ({ min, max, found }) => mismatch(`a whole number from ${min} to ${max}`, found),
  'cell-out-of-range': ({ axis, value, min, max }) =>
    `${axis} is ${value}, past the limit of ${min} to ${max}`,
  'unknown-word': ({ words, found, suggestion }) =>
    mismatch(words.length > MAX_LISTED_WORDS ? 'a known name' : words.map(quote).join(' or '), found) +
    describeSuggestion(suggestion),
  'unknown-field': ({ suggestion }) => `unknown field${describeSuggestion(suggestion)}`,
  'missing-field': () => 'this field is missing',
  'repeated-field': () => 'unknown field',
  'text-too-long': ({ limit }) => `longer than the limit of ${limit} characters`,
  'list-empty': ({ min }) => `expected at least ${min}, found none`,
  'list-too-long': ({ count, limit }) => `${count} are more than the limit of ${limit}`,

  'link-damaged': () =>
    'the link is damaged: part of it was changed or cut off. Ask for it again, or for the file',
  'link-cut-at-start': () => `the link was cut off near its start. ${COPY_IT_ALL}`,
  'link-cut-off': ({ missing, length }) =>
    `the link was cut off: ${missing} of its ${length} characters are missing. ${COPY_IT_ALL}`,
  'link-newer': ({ version, newest }) =>
    `the link is of version ${version}, newer than this Birdie reads (${newest}); update Birdie`,
  'link-too-long': ({ limit }) => `the link is longer than the limit of ${limit} characters`,
  'link-unpacks-too-large': ({ megabytes }) => `the link unpacks to more than the limit of ${megabytes} MB`,
  'link-without-payload': () =>
    'the link holds no course or challenge: it may have been cut off before its #',
  'link-without-play': () => 'the link holds no round and no flight',
  'too-large-for-link': () => 'this is too large for a link; send it as a file',

  'no-tee': () => 'there is no tee; a hole needs exactly one',
  'no-cup': () => 'there is no cup; a hole needs at least one',
  'second-tee': ({ first, isPiece }) =>
    `a second tee, after ${isPiece ? 'piece' : 'tile'} ${first + 1}; a hole needs exactly one`,
  'under-water': ({ kind }) => `a ${kind} cannot be under water`,
  overlap: ({ kind, other, otherKind, cell }) =>
    `this ${kind} overlaps tile ${other + 1} (${otherKind}) in the cell [${cell.join(', ')}]`,
  'no-switch': ({ channel }) => `no switch (plate or lever) is on channel ${channel}`,
  'no-key': ({ colour }) => `there is no ${colour} key for it`,
  'unpaired-portal': ({ pair, count }) =>
    `portal ${pair} is unpaired: a pair needs exactly 2 portals, and this has ${count}`,
  'outlet-count': ({ pair, count }) => `pipe ${pair} needs exactly 1 outlet, and has ${count}`,
  'no-pipe': ({ pair }) => `no pipe ${pair} leads to this outlet`,
  'hole-too-heavy': ({ triangles, limit }) =>
    `this hole needs about ${triangles} triangles, and at most ${limit} can be drawn: remove some curved tiles, such as spirals, bowls and mounds`,
  'gap-too-wide': ({ gap, minLength }) => `a gap of ${gap} m needs a length of at least ${minLength}`,
  'jump-overdetermined': ({ options }) =>
    `give at most two of ${options.join(', ')}; the others follow from them`,
  'jump-out-of-range': ({ option, value, min, max }) =>
    `this makes the ${option} ${value.toFixed(2)} ${JUMP_UNITS[option]}, outside ${min} to ${max}`,

  'too-few-points': ({ count, min, at }) =>
    `it needs at least ${min} different points, and has ${count}${count > 0 ? `, at ${describeSpot(at)}` : ''}`,
  'outline-crosses': ({ at }) => `the outline crosses itself at ${describeSpot(at)}`,
  'no-area': ({ at }) => `the outline has no area: its points lie in a line from ${describeSpot(at)}`,
  'no-such-point': ({ index, last }) => `there is no point ${index}: they count from 0 to ${last}`,
  'not-one-per-point': ({ count, points }) =>
    `expected one number, or one for each of the ${points} points, found ${count}`,
  'off-floor': ({ kind, at }) => `the ${kind} at ${describeSpot(at)} is off the floor`,
  'no-room-to-cut': ({ kind, at }) =>
    `the ${kind} at ${describeSpot(at)} needs clear floor all round its rim; move it away from the edge or its neighbour`,
  'piece-only': ({ kind }) => `a ${kind} has no place on the grid, so it belongs in "pieces"`,
  'narrow-gap': ({ at, width }) =>
    `the gap of ${width} m at ${describeSpot(at)} is narrower than the ball, and there is no other way to a cup`,
  'tee-on-slope': ({ at, percent, limit }) =>
    `the tee at ${describeSpot(at)} is on a slope of ${percent}%, and a ball rests there on at most ${limit}%`,
  'too-many': ({ what, count, limit }) => `${count} ${what} are more than the limit of ${limit} for a hole`,
  'lines-too-long': ({ metres, limit }) =>
    `its outlines, lanes, walls and paths are ${metres} m long, more than the limit of ${limit} m`,
  'area-too-large': ({ area, limit }) =>
    `its floors have an area of ${area} m², more than the limit of ${limit} m²`,
  'course-too-heavy': ({ limit }) =>
    `with this one, the holes with shapes need more than a course's limit of ${limit} triangles; split the course`,
  'path-too-long': ({ at, metres, limit }) =>
    `the path from ${describeSpot(at)} is ${metres} m long, more than the limit of ${limit} m`,
  'paths-too-long': ({ metres, limit }) =>
    `its pieces' paths are ${metres} m long, more than the limit of ${limit} m`,
  'too-intricate': () =>
    'its shapes bend, cross or overlap more often than the limit; remove or simplify some',
  'shapes-too-heavy': ({ triangles, limit }) =>
    `this hole needs about ${triangles} triangles, and the limit for a hole with shapes is ${limit}: remove some pieces, curves or hills`,

  'unknown-mode': ({ game, mode }) => `this Birdie has no ${game} mode ${quote(mode)}`,
  'unknown-command': ({ types }) =>
    `expected ${types.slice(0, -1).map(quote).join(', ')} or ${quote(types.at(-1))}`,
  'tick-out-of-order': ({ tick, previous }) => `${tick} comes before the previous command's ${previous}`,
  'tick-past-end': ({ tick }) => `${tick} is past the replay's end`,
  'columns-not-lists': () => 'expected a list for each field',
  'too-many-columns': ({ limit }) => `more fields than the limit of ${limit}`,
  'column-too-long': ({ limit }) => `expected lists within the limit of ${limit} commands`,
  'too-much-work': ({ minutes, limit }) =>
    `simulating it would take about ${minutes} minutes, more than the limit of ${limit} minutes`,

  'not-a-course': () => 'this is not a course',
  'save-part-newer': () => 'it is from a newer Birdie',
  'save-part-damaged': () => 'it is damaged',

  other: ({ text }) => text,
};

/** Counts from 1, as people do: `holes.1.tiles.4.at` reads "hole 2, tile 5, at". */
function describePath(path: FieldPath): string {
  const parts: string[] = [];
  for (const key of path) {
    if (typeof key !== 'number') parts.push(/^\w{1,40}$/.test(key) ? key : quote(key));
    else if (parts.at(-1)?.endsWith('s'))
      parts.push(`${parts.pop()!.replace(/(?<=ch)es$|s$/, '')} ${key + 1}`);
    else parts.push(`item ${key + 1}`);
  }
  return parts.join(', ');
}

function describeLocation({ fault: { code }, location: { path, line, column } }: FileFault): string {
  if (line !== undefined) return `line ${line}, column ${column}`;
  if (code === 'repeated-field') return describePath(path.with(-1, `${path.at(-1)} (given twice)`));
  // The name of a save's part is Birdie's own, so it needs no quotes.
  return code === 'save-part-newer' || code === 'save-part-damaged' ? path.join(', ') : describePath(path);
}

export function problemOf(located: FileFault): Problem {
  return { where: describeLocation(located), message: wordFault(MESSAGES, located.fault) };
}

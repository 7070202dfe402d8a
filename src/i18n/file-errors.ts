// A player's sentences for what is wrong with a file or a link. Import this only from code that is loaded on
// demand, to keep it out of the title's download. Words from the file itself stay as they are, in quotes.
import { describeSpot, MAX_LISTED_WORDS, quote } from '#sim/files/english.ts';
import {
  type Expectation,
  type Fault,
  type FaultValues,
  type FaultWording,
  type FileFault,
  wordFault,
} from '#sim/files/faults.ts';
import type { FileError } from '#sim/files/problems.ts';
import { formatList, formatNumber } from './format.ts';
import { i18n } from './i18n.ts';

const WRONG_TYPE: Readonly<Record<Expectation, (values: { found: string }) => string>> = {
  text: (values) => i18n._('Expected text, found {found}.', values),
  number: (values) => i18n._('Expected a number, found {found}.', values),
  boolean: (values) => i18n._('Expected true or false, found {found}.', values),
  object: (values) => i18n._('Expected an object, found {found}.', values),
  list: (values) => i18n._('Expected a list, found {found}.', values),
  cell: (values) => i18n._('Expected [x, level, z] as three whole numbers, found {found}.', values),
  point: (values) => i18n._('Expected [x, level, z] as three numbers, found {found}.', values),
  'plan-point': (values) => i18n._('Expected [x, z] as two numbers, found {found}.', values),
  'space-point': (values) => i18n._('Expected [x, y, z] as three numbers, found {found}.', values),
  stretch: (values) => i18n._('Expected [from, to] as the numbers of two points, found {found}.', values),
  command: damagedReplay,
  'golf-command': damagedReplay,
  checksum: damagedReplay,
  'path-point': damagedReplay,
};

/** By the name that jsonc-parser gives the error. */
const BAD_JSON: Readonly<Record<string, () => string>> = {
  CommaExpected: () => i18n._('This is not valid JSON: a comma is missing.'),
  ColonExpected: () => i18n._('This is not valid JSON: a colon is missing.'),
  ValueExpected: () => i18n._('This is not valid JSON: a value is missing.'),
  PropertyNameExpected: () => i18n._('This is not valid JSON: the name of a field is missing.'),
  CloseBraceExpected: () => i18n._('This is not valid JSON: a closing brace is missing.'),
  CloseBracketExpected: () => i18n._('This is not valid JSON: a closing bracket is missing.'),
  UnexpectedEndOfString: () => i18n._('This is not valid JSON: a closing quote mark is missing.'),
};

/** By the format that was wanted. */
const WRONG_FORMAT: Readonly<Record<string, () => string>> = {
  'birdie-course': () => i18n._('This is not a Birdie course.'),
  'birdie-replay': () => i18n._('This is not a Birdie replay.'),
  'birdie-preset': () => i18n._('This is not a Birdie preset.'),
  'birdie-save': () => i18n._('This is not a Birdie save.'),
};

type Jump = FaultValues['jump-out-of-range'];

const WILD_JUMP: Readonly<Record<Jump['option'], (values: Record<string, unknown>) => string>> = {
  height: (values) =>
    i18n._('This makes the height {value} m, outside {min, number} to {max, number}.', values),
  time: (values) => i18n._('This makes the time {value} s, outside {min, number} to {max, number}.', values),
  speed: (values) =>
    i18n._('This makes the speed {value} m/s, outside {min, number} to {max, number}.', values),
  gravity: (values) =>
    i18n._('This makes the gravity {value} m/s², outside {min, number} to {max, number}.', values),
};

type Counted = FaultValues['too-many'];

const TOO_MANY: Readonly<Record<Counted['what'], (values: Record<string, number>) => string>> = {
  points: (values) => i18n._('It has {count, number} points, and the limit is {limit, number}.', values),
  hills: (values) => i18n._('It has {count, number} hills, and the limit is {limit, number}.', values),
  terraces: (values) => i18n._('It has {count, number} terraces, and the limit is {limit, number}.', values),
};

/** By the hole's list that the fault is in. */
const IN_ITEM: Readonly<Record<string, (values: { hole: number; item: number; detail: string }) => string>> =
  {
    tiles: (values) => i18n._('Hole {hole, number}, tile {item, number}. {detail}', values),
    coins: (values) => i18n._('Hole {hole, number}, coin {item, number}. {detail}', values),
    greens: (values) => i18n._('Hole {hole, number}, green {item, number}. {detail}', values),
    lanes: (values) => i18n._('Hole {hole, number}, lane {item, number}. {detail}', values),
    patches: (values) => i18n._('Hole {hole, number}, patch {item, number}. {detail}', values),
    walls: (values) => i18n._('Hole {hole, number}, wall {item, number}. {detail}', values),
    pieces: (values) => i18n._('Hole {hole, number}, piece {item, number}. {detail}', values),
    scenery: (values) => i18n._('Hole {hole, number}, prop {item, number}. {detail}', values),
  };

function offFloor({ kind, at }: FaultValues['off-floor']): string {
  const place = describeSpot(at);
  if (kind === 'tee') return i18n._('The tee at {place} is off the floor.', { place });
  if (kind === 'cup') return i18n._('The cup at {place} is off the floor.', { place });
  if (kind === 'wall') return i18n._('The wall at {place} is off the floor.', { place });
  return i18n._('The piece at {place} is off the floor.', { place });
}

/** Nobody writes a replay by hand, so the details of its faults would not help a player. */
function damagedReplay(): string {
  return i18n._('The replay is damaged. Ask for it again.');
}

function unreadable(): string {
  return i18n._('The file cannot be read. It may be a folder, or have moved.');
}

function notACourse(): string {
  return WRONG_FORMAT['birdie-course']!();
}

function wrongFormat({ format, found }: FaultValues['wrong-format']): string {
  return found === 'birdie-save'
    ? i18n._('This is a save, which is imported in Settings.')
    : WRONG_FORMAT[format]!();
}

function unknownWord({ words, found, suggestion }: FaultValues['unknown-word']): string {
  const values = { found: quote(found), suggestion: quote(suggestion) };
  if (suggestion) return i18n._('{found} is not a known name. Did you mean {suggestion}?', values);
  if (words.length > MAX_LISTED_WORDS) return i18n._('{found} is not a known name.', values);
  const choices = formatList(words.map(quote), 'disjunction');
  return i18n._('Expected {choices}, found {found}.', { found: values.found, choices });
}

const SENTENCES: FaultWording = {
  unreadable,
  'no-such-file': unreadable,
  'no-such-course': unreadable,
  'file-too-large': ({ megabytes }) =>
    i18n._('The file is larger than the limit of {megabytes, number} MB.', { megabytes }),
  'not-birdie': () => i18n._('This is not a Birdie file or link.'),
  'empty-file': () => i18n._('The file is empty.'),

  'bad-json': ({ error }) => BAD_JSON[error]?.() ?? i18n._('This is not valid JSON.'),
  'json-cut-off': () => i18n._('This is not valid JSON: the file is cut off.'),
  'too-deep': ({ limit }) =>
    i18n._('This is nested deeper than the limit of {limit, plural, one {# level} other {# levels}}.', {
      limit,
    }),
  'forbidden-key': ({ key }) => i18n._('There is no field named {key}.', { key: quote(key) }),
  'repeated-key': ({ key }) => i18n._('{key} is given twice.', { key: quote(key) }),

  'not-an-object': wrongFormat,
  'wrong-format': wrongFormat,
  'bad-version': ({ found }) =>
    i18n._('Expected a whole number from 1, found {found}.', { found: quote(found) }),
  'newer-version': ({ version, newest }) =>
    i18n._('Version {version, number} is newer than this Birdie reads ({newest, number}). Update Birdie.', {
      version,
      newest,
    }),
  'not-a-replay': WRONG_FORMAT['birdie-replay']!,
  'flight-not-course': () => i18n._('This is a flight, not a course.'),
  'name-not-course': notACourse,
  'course-not-loaded': notACourse,

  'wrong-type': ({ expected, found }) => WRONG_TYPE[expected]({ found: quote(found) }),
  'number-out-of-range': ({ min, max, found }) =>
    i18n._('Expected a number from {min, number} to {max, number}, found {found}.', {
      min,
      max,
      found: quote(found),
    }),
  'integer-out-of-range': ({ min, max, found }) =>
    i18n._('Expected a whole number from {min, number} to {max, number}, found {found}.', {
      min,
      max,
      found: quote(found),
    }),
  'cell-out-of-range': ({ axis, value, min, max }) =>
    axis === 'level'
      ? i18n._('The level is {value, number}, past the limit of {min, number} to {max, number}.', {
          value,
          min,
          max,
        })
      : i18n._('{axis} is {value, number}, past the limit of {min, number} to {max, number}.', {
          axis,
          value,
          min,
          max,
        }),
  'unknown-word': unknownWord,
  'unknown-field': ({ suggestion }) =>
    suggestion
      ? i18n._('There is no such field. Did you mean {suggestion}?', { suggestion: quote(suggestion) })
      : i18n._('There is no such field.'),
  'missing-field': () => i18n._('This field is missing.'),
  'repeated-field': () => i18n._('This field is given twice.'),
  'text-too-long': ({ limit }) =>
    i18n._('This is longer than the limit of {limit, plural, one {# character} other {# characters}}.', {
      limit,
    }),
  'list-empty': ({ min }) => i18n._('Expected at least {min, number}, found none.', { min }),
  'list-too-long': ({ count, limit }) =>
    i18n._('There are {count, number}, which is more than the limit of {limit, number}.', { count, limit }),

  'link-damaged': () =>
    i18n._('The link is damaged: part of it was changed or cut off. Ask for it again, or for the file.'),
  'link-cut-at-start': () =>
    i18n._('The link was cut off near its start. Copy all of it, or ask for the file.'),
  'link-cut-off': ({ missing, length }) =>
    i18n._(
      'The link was cut off: {missing, plural, one {# of its {length, number} characters is} other {# of its {length, number} characters are}} missing. Copy all of it, or ask for the file.',
      { missing, length },
    ),
  'link-newer': ({ version, newest }) =>
    i18n._(
      'The link is of version {version, number}, newer than this Birdie reads ({newest, number}). Update Birdie.',
      { version, newest },
    ),
  'link-too-long': ({ limit }) =>
    i18n._('The link is longer than the limit of {limit, plural, one {# character} other {# characters}}.', {
      limit,
    }),
  'link-unpacks-too-large': ({ megabytes }) =>
    i18n._('The link unpacks to more than the limit of {megabytes, number} MB.', { megabytes }),
  'link-without-payload': () =>
    i18n._('The link holds no course or challenge: it may have been cut off before its #.'),
  'link-without-play': () => i18n._('The link holds no round and no flight.'),
  'too-large-for-link': () => i18n._('This is too large for a link. Send it as a file.'),

  'no-tee': () => i18n._('There is no tee. A hole needs exactly one.'),
  'no-cup': () => i18n._('There is no cup. A hole needs at least one.'),
  'second-tee': ({ first, isPiece }) =>
    isPiece
      ? i18n._('This is a second tee, after piece {first, number}. A hole needs exactly one.', {
          first: first + 1,
        })
      : i18n._('This is a second tee, after tile {first, number}. A hole needs exactly one.', {
          first: first + 1,
        }),
  'under-water': ({ kind }) =>
    kind === 'tee' ? i18n._('A tee cannot be under water.') : i18n._('A cup cannot be under water.'),
  overlap: ({ other, otherKind, cell }) =>
    i18n._('This tile overlaps tile {other, number} ({kind}) in the cell {cell}.', {
      other: other + 1,
      kind: quote(otherKind),
      cell: `[${cell.join(', ')}]`,
    }),
  'no-switch': ({ channel }) =>
    i18n._('No switch (plate or lever) is on channel {channel, number}.', { channel }),
  'no-key': ({ colour }) =>
    i18n._('There is no key of the colour {colour} for this lock.', { colour: quote(colour) }),
  'unpaired-portal': ({ pair, count }) =>
    i18n._(
      'Portal {pair, number} is unpaired: a pair needs exactly 2 portals, and this has {count, number}.',
      { pair, count },
    ),
  'outlet-count': ({ pair, count }) =>
    i18n._('Pipe {pair, number} needs exactly 1 outlet, and has {count, number}.', { pair, count }),
  'no-pipe': ({ pair }) => i18n._('No pipe {pair, number} leads to this outlet.', { pair }),
  'hole-too-heavy': ({ triangles, limit }) =>
    i18n._(
      'This hole needs about {triangles, number} triangles, and at most {limit, number} can be drawn. Remove some curved tiles, such as spirals, bowls and mounds.',
      { triangles, limit },
    ),
  'gap-too-wide': ({ gap, minLength }) =>
    i18n._('A gap of {gap, number} m needs a length of at least {minLength, number}.', { gap, minLength }),
  'jump-overdetermined': () =>
    i18n._('Give at most two of height, time, speed and gravity. The others follow from them.'),
  'jump-out-of-range': ({ option, value, min, max }) =>
    WILD_JUMP[option]({ value: formatNumber(value, 2), min, max }),

  'too-few-points': ({ count, min, at }) =>
    i18n._('The shape at {place} needs at least {min, number} different points, and has {count, number}.', {
      place: describeSpot(at),
      min,
      count,
    }),
  'outline-crosses': ({ at }) =>
    i18n._('The outline crosses itself at {place}.', { place: describeSpot(at) }),
  'no-area': ({ at }) =>
    i18n._('The outline at {place} has no area: its points lie in a line.', { place: describeSpot(at) }),
  'no-such-point': ({ index, last }) =>
    i18n._('There is no point {index, number}. They count from 0 to {last, number}.', { index, last }),
  'not-one-per-point': ({ count, points }) =>
    i18n._('Expected one number, or one for each of the {points, number} points, found {count, number}.', {
      count,
      points,
    }),
  'off-floor': offFloor,
  'no-room-to-cut': ({ at }) =>
    i18n._('The cup or pipe at {place} needs clear floor all round its rim.', { place: describeSpot(at) }),
  'piece-only': ({ kind }) =>
    i18n._('{kind} has no place on the grid, so it must be a piece and not a tile.', { kind: quote(kind) }),
  'narrow-gap': ({ at }) =>
    i18n._('The gap at {place} is narrower than the ball, and there is no other way to a cup.', {
      place: describeSpot(at),
    }),
  'tee-on-slope': ({ at, percent, limit }) =>
    i18n._(
      'The ball would roll off the tee at {place}. The slope there is {percent, number}%, and can be at most {limit, number}%.',
      {
        place: describeSpot(at),
        percent,
        limit,
      },
    ),
  'too-many': ({ what, count, limit }) => TOO_MANY[what]({ count, limit }),
  'lines-too-long': ({ metres, limit }) =>
    i18n._(
      'Its outlines, lanes, walls and paths are {metres, number} m long, and the limit is {limit, number} m.',
      { metres, limit },
    ),
  'area-too-large': ({ area, limit }) =>
    i18n._('Its floors cover {area, number} m², and the limit is {limit, number} m².', { area, limit }),
  'course-too-heavy': () =>
    i18n._('With this hole, the course has too much detail. Split it into two courses.'),
  'path-too-long': ({ at, metres, limit }) =>
    i18n._('The path from {place} is {metres, number} m long, and the limit is {limit, number} m.', {
      place: describeSpot(at),
      metres,
      limit,
    }),
  'paths-too-long': ({ metres, limit }) =>
    i18n._('Its paths are {metres, number} m long, and the limit is {limit, number} m.', { metres, limit }),
  'too-intricate': () => i18n._('Its shapes bend, cross or overlap too often. Remove or simplify some.'),
  'shapes-too-heavy': () => i18n._('It has too much detail to play. Remove some pieces, curves or hills.'),

  'unknown-mode': ({ mode }) => i18n._('This Birdie has no mode named {mode}.', { mode: quote(mode) }),
  'unknown-command': damagedReplay,
  'tick-out-of-order': damagedReplay,
  'tick-past-end': damagedReplay,
  'columns-not-lists': damagedReplay,
  'too-many-columns': damagedReplay,
  'column-too-long': damagedReplay,
  'too-much-work': ({ minutes, limit }) =>
    i18n._(
      'Checking this game would take about {minutes, plural, one {# minute} other {# minutes}}, and the limit is {limit, plural, one {# minute} other {# minutes}}.',
      { minutes, limit },
    ),

  'not-a-course': notACourse,
  'save-part-newer': () => i18n._('This part of the save is from a newer Birdie.'),
  'save-part-damaged': () => i18n._('This part of the save is damaged.'),

  other: ({ text }) => text,
};

/** What is wrong, without where. */
export function explainFault(fault: Fault): string {
  const isAbsent = 'found' in fault && fault.found === undefined && !('format' in fault);
  return wordFault(SENTENCES, isAbsent ? { code: 'missing-field' } : fault);
}

function explainAt({ fault, location }: FileFault): string {
  const { path, line, column, hole } = location;
  const problem = explainFault(fault);
  if (line !== undefined)
    return i18n._('Line {line, number}, column {column, number}: {problem}', { line, column, problem });
  // The hole and its tile, shape or coin are named in words. What lies below them is named as the file names it.
  const inHole = hole === undefined ? 0 : path.indexOf('holes') + 2;
  const [list, item] = path.slice(inHole);
  const inItem = hole !== undefined && typeof item === 'number' ? IN_ITEM[list!] : undefined;
  const below = inHole + (inItem ? 2 : 0);
  const keys = path.slice(below).map((key) => (typeof key === 'number' ? formatNumber(key + 1) : quote(key)));
  const isPlaced = 'at' in fault && keys.length === 1;
  const isWhole = keys.length === 0 || isPlaced || ['wrong-format', 'no-tee', 'no-cup'].includes(fault.code);
  const detail = isWhole ? problem : i18n._('Field {field}: {problem}', { field: keys.join(' › '), problem });
  if (hole === undefined) return detail;
  if (inItem) return inItem({ hole: hole + 1, item: Number(item) + 1, detail });
  return i18n._('Hole {hole, number}. {detail}', { hole: hole + 1, detail });
}

/** What is wrong with a file or a link, for a player: one line for each problem. */
export function explainFileError(error: FileError): string {
  return error.faults.map(explainAt).join('\n');
}

// The sentence for each fault in a file, a link or a replay. Words from the file itself stay as they are, in quotes.
import { MAX_LISTED_WORDS, quote } from '#sim/files/english.ts';
import type { Expectation, FaultValues, FaultWording } from '#sim/files/faults.ts';
import { formatList } from './format.ts';
import { HOLE_SENTENCES } from './hole-sentences.ts';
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

export const FAULT_SENTENCES: FaultWording = {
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

  ...HOLE_SENTENCES,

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

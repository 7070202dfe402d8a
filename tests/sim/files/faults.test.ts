import { expect, test } from 'vitest';
import { explainFileError } from '#i18n/file-errors.ts';
import { attempt } from '#sim/files/attempt.ts';
import { packPayload, unpackPayload } from '#sim/files/link.ts';
import { FileError } from '#sim/files/problems.ts';
import { readCourse } from '#sim/golf/course/read.ts';

const ENDS = [
  { at: [0, 0, 0], tile: 'tee' },
  { at: [0, 0, -1], tile: 'cup' },
];
const errorIn = (text: string) => attempt(() => readCourse(text)).error!;
const errorInHole = (hole: object) =>
  errorIn(
    JSON.stringify({
      format: 'birdie-course',
      version: 1,
      name: 'Test',
      holes: [{}, hole].map((fields) => ({ name: 'One', par: 2, tiles: ENDS, ...fields })),
    }),
  );
const errorInTile = (tile: object) => errorInHole({ tiles: [...ENDS, { at: [4, 0, 0], ...tile }] });

test('a fault has a code, values and a location', () => {
  expect(errorInTile({ tile: 'floor', facing: 'nort' }).faults).toMatchObject([
    {
      fault: { code: 'unknown-word', found: 'nort', suggestion: 'north' },
      location: { hole: 1, tile: 2, path: ['holes', 1, 'tiles', 2, 'facing'] },
    },
  ]);
  expect(errorIn('{\n "a": 1,\n "a": 2 }').faults).toEqual([
    { fault: { code: 'repeated-key', key: 'a' }, location: { line: 3, column: 2, path: [] } },
  ]);
});

test('a program that copies or serialises an error sees only its English', () => {
  const error = errorInHole({ par: 0 });
  const problems = [{ where: 'hole 2, par', message: 'expected a whole number from 1 to 99, found 0' }];
  expect({ ...error }).toStrictEqual({ name: 'FileError', problems });
  expect(Reflect.ownKeys(error.problems[0])).toEqual(['where', 'message']);
});

test('a program can still make an error from its own words', () => {
  const error = new FileError([{ where: 'here', message: 'wrong' }]);
  expect([error.message, explainFileError(error)]).toEqual(['here: wrong', 'here: wrong']);
});

test.each([
  [errorIn('{"format": "birdie-save"}'), 'This is a save, which is imported in Settings.'],
  [errorIn('{}'), 'This is not a Birdie course.'],
  [errorIn('{"a": 1 "b": 2}'), 'Line 1, column 9: This is not valid JSON: a comma is missing.'],
  [errorInHole({ tiles: [ENDS[0]] }), 'Hole 2. There is no cup. A hole needs at least one.'],
  [errorInHole({ Par: 3 }), 'Hole 2. Field "par": This field is given twice.'],
  [errorInHole({ coins: [{}] }), 'Hole 2, coin 1. Field "at": This field is missing.'],
  [
    errorInTile({ tile: 'rmap' }),
    'Hole 2, tile 3. Field "tile": "rmap" is not a known name. Did you mean "ramp"?',
  ],
  [
    errorInTile({ tile: 'floor', open: ['north', '{up}'] }),
    'Hole 2, tile 3. Field "open" › 2: Expected "north", "east", "south" or "west", found "{up}".',
  ],
  [
    errorInTile({ tile: 'gate', channel: 7 }),
    'Hole 2, tile 3. Field "channel": No switch (plate or lever) is on channel 7.',
  ],
  [
    attempt(() => unpackPayload(packPayload(1).slice(0, -1))).error!,
    'The link was cut off: 1 of its 17 characters is missing. Copy all of it, or ask for the file.',
  ],
])('a player is told in whole sentences: %#', (error, sentences) => {
  expect(explainFileError(error)).toBe(sentences);
});

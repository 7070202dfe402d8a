import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtInCourse, COURSES } from '#content/courses.ts';
import { FileError } from '#sim/files/problems.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { checkCourse, readCourse } from '#sim/golf/course/read.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';

const ENDS = [
  { at: [0, 0, 0], tile: 'tee' },
  { at: [0, 0, -1], tile: 'cup' },
];
const course = (hole = {}, fields = {}) => ({
  format: 'birdie-course',
  version: 1,
  name: 'Test',
  holes: [{ name: 'One', par: 2, tiles: ENDS, ...hole }],
  ...fields,
});
const withTiles = (...tiles) =>
  course({ tiles: [...ENDS, ...tiles.map((tile, i) => ({ at: [5, 0, 4 * i], ...tile }))] });

test.each(COURSES)('the built-in course $id is valid, and survives a file', ({ course: builtIn }) => {
  // A file does not hold a hole's id, so the course is compared as JSON gives it back.
  const file = JSON.stringify(builtIn);
  expect(readCourse(file)).toEqual(JSON.parse(file));
});

test('the range has every kind of tile', () => {
  const kinds = builtInCourse('range').holes.flatMap(({ tiles }) => tiles.map(({ tile }) => tile));
  expect(new Set(kinds)).toEqual(new Set(TILE_NAMES));
});

test('a course as people type it reads as the clean one', () => {
  const text = `\uFEFF{ // by hand\r
    "Holes": [{ "Tiles": [
      { " AT ": ["0", 0.0, -0], "Tile": " Tee ", "facing": null },
      { "tile": "CUP", "at": [0, 0, "-1"] },
      { "at": [5, 0, 0], "tile": "Long Ramp", "Facing": "East ", "open": "North", "Rise": "2" },
      { "at": [5, 0, 4], "tile": "spinner", "reverse": "TRUE", "colour": null },
    ], "par": " 2", "name": "One", "stimp": null }],
    "name": "Test", "version": "1.0", "format": "Birdie-Course", "$schema": "course.schema.json" }`;
  expect(readCourse(text)).toEqual(
    withTiles(
      { tile: 'long-ramp', facing: 'east', open: ['north'], rise: 2 },
      { tile: 'spinner', reverse: true },
    ),
  );
});

test('names stay as they are written', () => {
  for (const name of [' 7 ', 'TRUE', '<b>Зелёный</b>', '⛳'.repeat(80), '🏌'.repeat(80)]) {
    expect(checkCourse(course({ name })).holes[0].name).toBe(name);
  }
});

test.each([
  [course({}, { format: 'birdie-replay' }), 'format: expected "birdie-course"'],
  [course({}, { version: 3 }), 'version: version 3 is newer'],
  [course({}, { holes: [] }), 'holes: expected at least 1'],
  [course({}, { holes: Array(37).fill({}) }), 'holes: 37 are more than the limit of 36'],
  [course({}, { wrld: 'meadow' }), 'wrld: unknown field; did you mean "world"?'],
  [course({ name: 'x'.repeat(81) }), 'hole 1, name: longer than the limit of 80'],
  [course({ par: 0 }), 'hole 1, par: expected a whole number'],
  [course({ par: undefined }), 'hole 1, par: this field is missing'],
  [course({ Par: 3 }), 'given twice'],
  [course({ stimp: 15 }), 'hole 1, stimp: expected a number from 3 to 14, found 15'],
  [course({ tiles: Array(2001).fill(0) }), 'hole 1, tiles: 2001 are more than the limit of 2000'],
  [course({ tiles: [ENDS[0]] }), 'hole 1, tiles: there is no cup'],
  [course({ tiles: [ENDS[1]] }), 'hole 1, tiles: there is no tee'],
  [course({ tiles: [...ENDS, 7] }), 'hole 1, tile 3: expected an object, found 7'],
  [course({ coins: [{ at: [0, 0] }] }), 'hole 1, coin 1, at: expected [x, level, z]'],
  [withTiles({ tile: 'tee' }), 'hole 1, tile 3, tile: a second tee'],
  [withTiles({ tile: 'Rmap' }), 'tile 3, tile: expected a known name, found "rmap"; did you mean "ramp"?'],
  [withTiles({ tile: 'constructor' }), 'tile 3, tile: expected a known name'],
  [withTiles({ tile: 'ramp', facing: 'nort' }), 'did you mean "north"?'],
  [withTiles({ tile: 'floor', period: 3 }), 'tile 3, period: unknown field'],
  [
    withTiles({ tile: 'floor', at: [0.5, 0, 0] }),
    'tile 3, at: expected [x, level, z] as three whole numbers',
  ],
  [withTiles({ tile: 'floor', at: [201, 0, 0] }), 'tile 3, at: x is 201, past the limit of -200 to 200'],
  [withTiles({ tile: 'floor', at: [0, -21, 0] }), 'level is -21, past the limit of -20 to 40'],
  [withTiles({ tile: 'windmill', period: 0 }), 'tile 3, period: expected a number from 2 to 30'],
  [withTiles({ tile: 'floor', at: [0, 0, 0] }), 'tile 3, at: this floor overlaps tile 1 (tee)'],
  [withTiles({ tile: 'bowl', at: [1, 0, -2] }), 'this bowl overlaps tile 2 (cup) in the cell [0, 0, -1]'],
  [withTiles({ tile: 'windmill', at: [0, -3, 0] }), 'this windmill overlaps tile 1'],
  [withTiles({ tile: 'cup', surface: 'water' }), 'tile 3, surface: a cup cannot be under water'],
  [withTiles({ tile: 'portal' }), 'hole 1, tile 3, pair: portal 1 is unpaired'],
  [withTiles({ tile: 'pipe' }, { tile: 'outlet', pair: 2 }), 'tile 3, pair: pipe 1 needs exactly 1 outlet'],
  [
    withTiles({ tile: 'gate', channel: 4 }, { tile: 'plate' }),
    'tile 3, channel: no switch (plate or lever) is on channel 4',
  ],
  [withTiles({ tile: 'lock', colour: 'red' }, { tile: 'key' }), 'tile 3, colour: there is no red key'],
  [withTiles({ tile: 'jump', gap: 2 }), 'tile 3, gap: a gap of 2 m needs a length of at least 4'],
  [withTiles({ tile: 'jump-pad', height: 1, time: 1, speed: 1 }), 'tile 3, speed: give at most two'],
  [withTiles({ tile: 'jump-pad', height: 5, time: 0.1 }), 'tile 3, height: this makes the speed 100.00 m/s'],
])('a bad course is refused with its place and cause (%#)', (data, message) => {
  expect(() => checkCourse(data)).toThrow(message);
});

test('faults in several holes and tiles are reported together', () => {
  const bad = withTiles({ tile: 'lava' }, { tile: 'ramp', facing: 'up', colour: 1 }).holes[0];
  const places = () => {
    try {
      checkCourse(course({}, { holes: [bad, { ...bad, tiles: [ENDS[0]] }] }));
    } catch ({ problems }) {
      return problems.map(({ where }) => where);
    }
  };
  expect(places()).toEqual([
    'hole 1, tile 3, tile',
    'hole 1, tile 4, facing',
    'hole 1, tile 4, colour',
    'hole 2, tiles',
  ]);
});

test('a course with any value anywhere is refused in words, or compiles', () => {
  const keys = ['at', 'tile', 'facing', 'open', 'surface', 'length', 'name', 'par', 'tiles', 'coins'];
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...TILE_NAMES, 3, [1, 0, 1]));
  const property = fc.property(fc.constantFrom(...keys), value, fc.boolean(), (key, given, inTile) => {
    try {
      const data = inTile ? withTiles({ tile: 'narrow', [key]: given }) : course({ [key]: given });
      return compileHole(checkCourse(data).holes[0]).cups.length > 0;
    } catch (error) {
      return error instanceof FileError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

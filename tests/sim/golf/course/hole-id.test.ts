import { expect, test } from 'vitest';
import { AURORA_HOLES } from '#content/courses/aurora.ts';
import { HARBOUR_HOLES } from '#content/courses/harbour.ts';
import { MEADOW_HOLES } from '#content/courses/meadow.ts';
import { RANGE_HOLES } from '#content/courses/range.ts';
import { builtInCourse } from '#content/courses.ts';
import { holeOf } from '#content/design.ts';
import { hashData } from '#sim/core/hash.ts';
import { seededRandom } from '#sim/core/random.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { HOLE_ID_PATTERN, holeId, sceneryRandom, withHoleId } from '#sim/golf/course/hole-id.ts';
import { checkCourse } from '#sim/golf/course/read.ts';

const meadow = builtInCourse('meadow');
const [first] = meadow.holes;

test('an id survives renaming and editing, and reaches the compiled hole', () => {
  const edited = { ...withHoleId(first, '0000abcd'), name: 'Mine', tiles: first.tiles.slice(1) };
  expect([holeId(edited), compileHole(edited).id]).toEqual(['0000abcd', '0000abcd']);
});

test('an id stays out of files and hashes, and the course reader accepts a hole that has one', () => {
  const hole = withHoleId(first, '0000abcd');
  expect(JSON.stringify(hole)).toBe(JSON.stringify(first));
  expect(hashData(hole)).toBe(hashData(first));
  expect(checkCourse({ ...meadow, holes: [hole] }).holes[0].tiles).toEqual(first.tiles);
});

test('a hole with no id keeps the scenery that it had in the first release', () => {
  for (const hole of JSON.parse(JSON.stringify(meadow.holes)))
    expect(sceneryRandom(holeId(hole))).toEqual(seededRandom(hole.name, hole.tiles.length));
});

test('every built-in hole has a written id of its own, which outlasts a new name', () => {
  const designs = [...MEADOW_HOLES, ...HARBOUR_HOLES, ...AURORA_HOLES, ...RANGE_HOLES];
  expect(new Set(designs.map(({ id }) => id)).size).toBe(designs.length);
  for (const design of designs) {
    expect(design.id).toMatch(HOLE_ID_PATTERN);
    expect(holeId(holeOf({ ...design, name: 'Renamed' }))).toBe(design.id);
  }
});

import { expect, test } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { lane, tile } from '#sim/golf/course/lay.ts';
import { holeWarnings } from '#sim/golf/course/warnings.ts';
import { caseHole } from '../cases.ts';
import { Green } from '../green.ts';
import { LAYOUT_NAMES, sweepCover, sweepPair } from '../sweep-pairs.ts';

test('rails stop under the floor above, but came through it under the second rules', () => {
  const outcome = (name, rules?) => new Green(caseHole(name).tiles, { rules }).shot(2).outcome;
  expect([outcome('hump-under-lane'), outcome('hump-under-lane-control')]).toEqual(['holed', 'holed']);
  expect(outcome('hump-under-lane', 2)).toBe('rest');
});

test.each([3, 7, 15])('a roof that is too low turns back a ball at %i m/s', (speed) => {
  const { outcome, y } = new Green(caseHole('hump-under-roof').tiles).shot(speed);
  expect(outcome).toBe('rest');
  expect(y).toBeLessThan(0.03);
});

test.each([
  ['a high hump under a floor', caseHole('hump-under-roof').tiles, [['low-roof', 1, 3, [0, 1, -1]]]],
  ['a low hump under a floor', caseHole('hump-under-lane').tiles, []],
  [
    'a mound under a drain',
    [tile('mound', [0, 0, 0]), tile('pipe', [0, 1, 0])],
    [['low-roof', 0, 1, [0, 1, 0]]],
  ],
  ['a floor under a cup', [tile('floor', [0, 0, 0]), tile('cup', [0, 1, 0])], []],
  [
    'a hump under the far cell of a turned lane',
    [tile('hump', [2, 0, 0], { height: 0.2 }), tile('conveyor', [0, 1, 0], { facing: 'east', length: 3 })],
    [['low-roof', 0, 1, [2, 1, 0]]],
  ],
  [
    'a raised floor beside a windmill',
    [tile('windmill', [0, 0, 0]), tile('floor', [1, 2, 0]), tile('floor', [-1, 0, 0])],
    [['mover-through-floor', 0, 1, [1, 2, 0]]],
  ],
  ['a spiral by itself', lane([0, 0, 0], 'north', 'spiral'), []],
])('the warnings of %s', (_, tiles, expected) => {
  expect(holeWarnings({ tiles }).map(Object.values)).toEqual(expected);
});

test('no built-in hole has a warning', () => {
  expect(COURSES.flatMap(({ course }) => course.holes.flatMap(holeWarnings))).toEqual([]);
});

// A sample. The golf bench sweeps every kind.
test.each(LAYOUT_NAMES)('strokes keep the rules of the ball with a second tile: %s', (layout) => {
  expect(['conveyor', 'hump', 'slider'].flatMap((kind) => sweepPair(layout, kind, 1, 2))).toEqual([]);
});

test('a half-pipe does not disturb a ball on the floor over it', () => {
  expect(sweepCover('half-pipe', 0)).toEqual([]);
});

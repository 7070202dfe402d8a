import { expect, test } from 'vitest';
import { COURSES } from '#content/courses.ts';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';

test("a hole's length follows its lane, and leaves out a portal's jump", () => {
  const lengthOf = (...tiles) => routeLength({ name: 'One', par: 2, tiles });
  const north = (x, ...steps) => lane([x, 0, 0], 'north', ...steps);
  expect(lengthOf(...north(0, 'tee', 'floor', 'floor', 'cup'))).toBe(3);
  const bend = lengthOf(...north(0, 'tee', 'floor', 'floor'), ...lane([1, 0, -2], 'east', 'floor', 'cup'));
  expect(bend).toBeGreaterThan(Math.hypot(2, 2) + 0.3);
  expect(bend).toBeLessThanOrEqual(4);
  const portal = (x, z, facing) => ({ at: [x, 0, z], tile: 'portal', pair: 1, facing });
  const through = [...north(0, 'tee'), portal(0, -1, 'south'), portal(20, 1, 'north'), ...north(20, 'cup')];
  expect(lengthOf(...through)).toBeCloseTo(1.5, 0);
});

test('the built-in lengths are up to date: run `npm run generate` if not', () => {
  for (const { id, course } of COURSES) {
    expect(ROUTE_LENGTHS[id], id).toHaveLength(course.holes.length);
    // Shapes are dearer to measure, so the solver's bench has the rest.
    const sample = course.holes.filter((hole, index) => index === 0 || !hasShapes(hole));
    expect(
      sample.map((hole) => ROUTE_LENGTHS[id][course.holes.indexOf(hole)]),
      id,
    ).toEqual(sample.map(routeLength));
  }
});

import { expect, test } from 'vitest';
import { unpackCourse } from '#sim/files/course-link.ts';
import { findLink } from '#sim/files/link-text.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { checkCourse, readCourse } from '#sim/golf/course/read.ts';
import { holeWeight } from '#sim/golf/course/weight.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { caseHole, caseText } from '../cases.ts';
import { floors, Green, rapier } from '../green.ts';
import { BUSY, start } from '../rules/match.ts';
import { spirals } from '../sweep.ts';

test('a stroke among 196 spirals never reads the whole ground', () => {
  const unbuilt = (hole) =>
    Object.create(hole, {
      floors: { get: () => expect.unreachable('The whole ground was read.') },
    });
  const { outcome, peak } = new Green(caseHole('spiral-200').tiles, { compiled: unbuilt }).shot(7);
  expect([outcome, peak > 0.7]).toEqual(['rest', true]);
});

test('in patches, a lane plays as it does whole, and the same whatever was played before', () => {
  const tiles = lane([0, 0, 0], 'north', 'tee', 'hump', 'long-ramp', ...floors(3), 'dip', 'cup');
  const [whole, patched] = [new Green(tiles), new Green([...tiles, ...spirals(8)])];
  const first = patched.shot(5, 3).ball.position;
  for (const [speed, heading] of [
    [3, 0],
    [4.2, 14],
    [5, 3],
  ]) {
    const [a, b] = [whole, patched].map((green) => green.shot(speed, heading));
    expect(Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z)).toBeLessThan(0.01);
  }
  expect(patched.shot(5, 3).ball.position).toEqual(first);
});

test('under the first rules, a stroke on a heavy hole ends as it did in the first release, to the last bit', () => {
  const tiles = [...lane([0, 0, 0], 'north', 'tee', 'loop', 'cup'), ...spirals(8)];
  const { x, y, z } = new Green(tiles, { rules: 1 }).shot(4, -1);
  expect([x, y, z]).toEqual([0.4120335876941681, 0.021345173940062523, -3.0669658184051514]);
});

test('a hole too heavy to draw is refused at the tile that is one too many', () => {
  const ends = lane([0, 0, 0], 'north', 'tee', 'cup');
  const most = Math.floor(
    (LIMITS.triangles - holeWeight({ tiles: ends })) / holeWeight({ tiles: spirals(1) }),
  );
  const faults = (count) => layoutFaults({ name: '', par: 1, tiles: [...ends, ...spirals(count)] });
  expect(faults(most)).toEqual([]);
  expect(faults(1998)).toMatchObject([{ tile: most + 2, fault: { code: 'hole-too-heavy' } }]);
});

test('196 spirals open, and a link to ten times as many is refused with the limit', () => {
  expect(readCourse(caseText('spiral-200.json')).holes).toHaveLength(1);
  const { payload } = findLink(caseText('spiral-2000.link'));
  expect(() => checkCourse(unpackCourse(payload))).toThrow(/at most 3,?000,?000/);
});

test('simulations of one hole share its shapes, which outlast all but the last', () => {
  const hole = compileHole(BUSY);
  const [first, second] = [new HoleSim(rapier, hole), new HoleSim(rapier, hole)];
  const shapes = ({ scene }) => scene.regionAt(hole.tee).patch.shapes(rapier);
  const shared = shapes(first);
  first.dispose();
  first.dispose();
  expect(shapes(second)).toBe(shared);
  second.dispose();
  expect(shapes(new HoleSim(rapier, hole))).not.toBe(shared);
});

test('a fork and the next hole use holes that are already compiled', () => {
  const { round, send } = start({ holes: [BUSY, BUSY] });
  expect(round.fork(round.state).hole).toBe(round.hole);
  const next = round.prepareNextHole();
  send('pick-up');
  send('next-hole');
  expect(round.hole).toBe(next);
  expect(round.prepareNextHole()).toBeUndefined();
});

import { expect, test } from 'vitest';
import { hashData } from '#sim/core/hash.ts';
import { seededRandom } from '#sim/core/random.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { readCourse } from '#sim/golf/course/read.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { GREEN_TEMPLATES } from '#sim/golf/daily/bends-and-greens.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { buildHole, IDEA_FAMILIES } from '#sim/golf/daily/generate.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';

const dateAfter = (days) => new Date(Date.UTC(2026, 11, 20 + days)).toISOString().slice(0, 10);
const month = Array.from({ length: 30 }, (_, day) => dailyCourse(dateAfter(day)));

test('a date always gives the same nine, whatever the time of day', () => {
  expect(dailyCourse('2026-12-20T23:59:59.000Z')).toEqual(month[0]);
  expect(new Set(month.map(({ holes }) => hashData(holes))).size).toBe(month.length);
});

test('a daily nine is a valid course file as it stands', () => {
  for (const course of month.slice(0, 4)) expect(readCourse(JSON.stringify(course))).toEqual(course);
});

test('each day has nine names, a sensible par and another world than the day before', () => {
  for (const [day, { holes, world }] of month.entries()) {
    expect(new Set(holes.map(({ name }) => name)).size).toBe(9);
    expect(holes.flatMap((hole) => layoutFaults(hole))).toEqual([]);
    expect(holes.filter(({ par }) => par < 2 || par > 5)).toEqual([]);
    expect(world).not.toBe(month[day - 1]?.world);
  }
});

test('a month uses nearly the whole kit', () => {
  const used = new Set(
    month.flatMap(({ holes }) => holes.flatMap(({ tiles }) => tiles.map(({ tile }) => tile))),
  );
  expect(used.size).toBeGreaterThan(0.9 * TILE_NAMES.length);
});

test.each(['', 'today', '2027-02-29', '2027-13-01', '2027-00-10', '2027-1-1', '2027-01-011'])(
  '%j is not a date',
  (text) => {
    expect(() => dailyCourse(text)).toThrow(/is not a date such as/);
  },
);

test('a leap day has its own nine', () => {
  const worlds = ['2028-02-28', '2028-02-29', '2028-03-01'].map((date) => dailyCourse(date).world);
  expect(new Set(worlds).size).toBe(3);
});

test('every idea leaves a way from the tee to the cup', () => {
  for (const [index, idea] of IDEA_FAMILIES.flat().entries()) {
    const recipe = {
      idea,
      green: GREEN_TEMPLATES[index % GREEN_TEMPLATES.length],
      prefix: 'Test',
      complexity: 1,
    };
    const hole = compileHole(buildHole(seededRandom(index), recipe).hole);
    expect(new RoutePlanner(hole).path(hole.tee, startOfHole(hole)).known, hole.name).toBe(true);
  }
});

test('a date before February 2027 gives the nine that it gave in the first release, byte for byte', () => {
  const days = Array.from({ length: 31 }, (_, day) => `2027-01-${String(day + 1).padStart(2, '0')}`);
  expect(hashData(JSON.stringify(days.map(dailyCourse)))).toBe('ed1ce4a6646823e8');
});

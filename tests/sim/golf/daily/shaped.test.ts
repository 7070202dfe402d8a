import { expect, test } from 'vitest';
import { hashData } from '#sim/core/hash.ts';
import { seededRandom } from '#sim/core/random.ts';
import { dailyCourse, dailyHoles } from '#sim/golf/daily/daily.ts';
import { APPROACHES, buildShapedHole, generateHoleWithIdea } from '#sim/golf/daily/shaped/generate.ts';
import { SHAPED_FAMILIES } from '#sim/golf/daily/shaped/ideas.ts';
import { generatedHoleFaults } from './faults.ts';

const FEBRUARY = Array.from({ length: 28 }, (_, day) => `2027-02-${String(day + 1).padStart(2, '0')}`);

test('the daily nine is free-form from February 2027', () => {
  const kinds = ['2027-01-31T23:59:59Z', '2027-02-01'].map((date) => {
    const { version, holes } = dailyCourse(date);
    return [version, holes.filter(({ greens }) => greens).length];
  });
  expect(kinds).toEqual([
    [1, 0],
    [2, 9],
  ]);
});

test('each day has nine names, and a month has every idea', () => {
  const month = FEBRUARY.map(dailyHoles);
  for (const nine of month) expect(new Set(nine.map(({ hole }) => hole.name)).size).toBe(9);
  expect(new Set(month.flat().map(({ idea }) => idea)).size).toBe(SHAPED_FAMILIES.flat().length);
});

test('a generated hole follows from its seed', () => {
  expect(generateHoleWithIdea('a')).toEqual(generateHoleWithIdea('a'));
  expect(generateHoleWithIdea('a').hole.greens).not.toEqual(generateHoleWithIdea('b').hole.greens);
});

// The solver's bench sweeps every idea, and plays them.
test.each(['slalom', 'latch', 'cannonade'])('the %s makes a sound hole with a way to the cup', (id) => {
  const idea = SHAPED_FAMILIES.flat().find((each) => each.id === id);
  const { hole } = buildShapedHole(seededRandom(id), {
    idea,
    approach: APPROACHES[1],
    prefix: 'Test',
    complexity: 1,
  });
  expect(generatedHoleFaults(hole)).toEqual([]);
});

test('a date always gives the same free-form nine, byte for byte', () => {
  expect(hashData(JSON.stringify(FEBRUARY.map(dailyCourse)))).toBe('aaa4901e422ca7eb');
});

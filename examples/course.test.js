// Tests for a course of your own. Copy this file and my-course.json to a project that has birdie and vitest,
// and run `npx vitest run`.
import { readFileSync } from 'node:fs';
import { loadCourse, solveHole, startHole } from 'birdie/sim';
import { expect, onTestFinished, test } from 'vitest';

const course = loadCourse(readFileSync(new URL('my-course.json', import.meta.url)));
const SOLVER_TIMEOUT = 60_000;

async function play(number, tuning) {
  const hole = await startHole(course, number, tuning);
  onTestFinished(() => hole.dispose());
  return hole;
}

test.for(course.holes.map((_, index) => index + 1))(
  'hole %i can be finished, and its par is fair',
  { timeout: SOLVER_TIMEOUT },
  async (number) => {
    const { solved, shots, par, suggestedPar } = await solveHole(course, number, { effort: 0 });
    expect(solved).toBe(true);
    expect(Math.abs(par - suggestedPar)).toBeLessThanOrEqual(1);
    const hole = await play(number);
    expect(shots.map((shot) => hole.strike(shot).outcome).at(-1)).toBe('holed');
  },
);

test('a straight putt banks round the corner', async () => {
  const { events, position } = (await play(1)).strike({ speed: 2.5, heading: 0, trace: true });
  expect(events.find(({ type }) => type === 'hit')).toMatchObject({ material: 'rail' });
  expect(position[0]).toBeGreaterThan(0.5);
});

test('a tap-in drops', async () => {
  expect((await play(1)).strike({ from: [1.7, -2], speed: 0.9, heading: 90 }).outcome).toBe('holed');
});

test('a full-power stroke stays on the ground', async () => {
  const { path } = (await play(1)).strike({ speed: 7, heading: 0, trace: true });
  expect(Math.max(...path.map(([, , y]) => y))).toBeLessThan(0.05);
});

test('a faster green rolls the ball farther', async () => {
  const north = async (greenSpeed) =>
    -(await play(1, { greenSpeed })).strike({ speed: 0.8, heading: 0 }).position[2];
  expect(await north(1.5)).toBeGreaterThan(await north(1));
});

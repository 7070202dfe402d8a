import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { addShotCommand } from '#cli/golf/shot.ts';
import { loadCourse, startHole } from '#sim/index.ts';
import file from '../fixtures/version-2/course.json' with { type: 'json' };
import { runHere } from './run.ts';

const PATH = fileURLToPath(new URL('../fixtures/version-2/course.json', import.meta.url));
const shot = (...words) =>
  runHere(addShotCommand, 'shot', PATH, '--speed=1', '--heading=0', '--json', ...words);

test('shot and strike chip alike, under the hole’s own gravity', async () => {
  const line = JSON.parse((await shot('--loft', '45', '--spin', '-1', '--trace')).printed[0]);
  expect(line).toMatchObject({ loft: 45, spin: -1 });
  expect(-line.events.find(({ type }) => type === 'land').position[2]).toBeCloseTo(1 / 1.62, 2);
  const hole = await startHole(loadCourse(file));
  const { position } = hole.strike({ speed: 1, heading: 0, loft: 45, spin: -1 });
  expect(line.position).toEqual(position.map((metres) => expect.closeTo(metres, 5)));
  hole.dispose();
});

test.each([
  ['loft', 61, /0 to 60/],
  ['loft', -1, /0 to 60/],
  ['spin', 2.5, /-2 to 2/],
  ['spin', 'back', /-2 to 2/],
])('a %s of %s is refused by both', async (name, value, range) => {
  expect((await shot(`--${name}=${value}`)).error).toMatch(range);
  const hole = await startHole(loadCourse(file));
  expect(() => hole.strike({ speed: 1, heading: 0, [name]: value })).toThrow(
    new RegExp(`^${name}: .*${range.source}`),
  );
  hole.dispose();
});

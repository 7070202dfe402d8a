import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { builtInCourse } from '../../src/content/courses.ts';
import * as sim from '../../src/sim/index.ts';

const page = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/## (.+)\n\n```js\n([^`]+)```/g)].map(([, title, code]) => [title, code]);
const AsyncFunction = (async () => {}).constructor;

test('the manual has both its examples', () => expect(examples).toHaveLength(2));

test.each(examples)('the example "%s" passes its own assertions', async (_, code) => {
  const body = code.replace(/import (.+) from ('.+');/g, 'const $1 = load($2);');
  const load = (name) => (name === 'birdie/sim' ? sim : createRequire(import.meta.url)(name));
  await expect(new AsyncFunction('load', body)(load)).resolves.toBeUndefined();
});

test('bad arguments are named', async () => {
  const course = builtInCourse('meadow');
  await expect(sim.startHole(course, 99)).rejects.toThrow('There is no hole 99');
  await expect(sim.startHole(course, 1, { gravty: 2 })).rejects.toThrow('did you mean "gravity"');
  const hole = await sim.startHole(course);
  expect(() => hole.strike({ speed: Number.NaN, heading: 0 })).toThrow(
    'speed: expected a number from 0 to 15',
  );
  hole.dispose();
});

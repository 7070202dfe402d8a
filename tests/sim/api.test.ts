import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { builtInCourse } from '#content/courses.ts';
import * as sim from '#sim/index.ts';

const page = readFileSync(new URL('../../docs/scripting/api.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/## (.+)\n\n```js\n([^`]+)```/g)].map(([, title, code]) => [title, code]);
const AsyncFunction = (async () => {}).constructor;

test('the manual has all its examples', () => expect(examples).toHaveLength(3));

test.each(examples)('the example "%s" passes its own assertions', async (_, code) => {
  const body = code.replace(/import (.+) from ('.+');/g, 'const $1 = load($2);');
  const load = (name) => (name === 'birdie/sim' ? sim : createRequire(import.meta.url)(name));
  await expect(new AsyncFunction('load', body)(load)).resolves.toBeUndefined();
});

test('a replay verifies as parsed JSON too', async () => {
  const flight = await sim.startFlight('a');
  const { score } = flight.step();
  expect(await sim.verifyReplay(JSON.parse(flight.replay()))).toEqual({ ok: true, score });
});

test('bad arguments are named', async () => {
  expect(() => sim.loadCourse('meadow')).toThrow('built-in courses are in birdie/courses');
  await expect(sim.startHole('meadow')).rejects.toThrow('expected a course from loadCourse');
  for (const wrong of [undefined, null, 5, {}])
    await expect(sim.verifyReplay(wrong)).rejects.toThrow(sim.FileError);
  const course = builtInCourse('meadow');
  await expect(sim.startHole(course, 99)).rejects.toThrow('There is no hole 99');
  await expect(sim.startHole(course, 1, { gravty: 2 })).rejects.toThrow('did you mean "gravity"');
  const misspelt = { name: 'Mine', par: 2, tiles: [{ at: [0, 0, 0], tile: 'tea' }] };
  await expect(sim.startHole({ ...course, holes: [misspelt] })).rejects.toThrow('did you mean "tee"');
  const hole = await sim.startHole(course);
  expect(() => hole.strike({ speed: Number.NaN, heading: 0 })).toThrow(
    'speed: expected a number from 0 to 15',
  );
  hole.dispose();
});

test('a tuning value left undefined is the default', async () => {
  const putt = async (tuning) => {
    const hole = await sim.startHole(builtInCourse('meadow'), 1, tuning);
    const result = hole.strike({ speed: 1, heading: 0 });
    hole.dispose();
    return result;
  };
  const fly = async (tuning) => (await sim.startFlight('a', tuning)).step();
  expect(await putt({ gravity: undefined })).toEqual(await putt({}));
  expect(await fly({ startSpeed: undefined })).toEqual(await fly({}));
});

test('a hole may be disposed twice, and then refuses a stroke in words', async () => {
  const hole = await sim.startHole(builtInCourse('meadow'));
  hole.dispose();
  hole.dispose();
  expect(() => hole.strike({ speed: 5, heading: 40 })).toThrow('has been disposed');
});

test('whatever a bot gives as its stick, the replay verifies', async () => {
  const flight = await sim.startFlight('a');
  for (const stick of [{ boost: 2 }, { boost: 'yes', x: Number.NaN }, { boost: null, y: 9, roll: -0.2 }])
    flight.step(stick);
  expect(await sim.verifyReplay(flight.replay())).toEqual({ ok: true, score: 0 });
  expect(() => flight.lineAt(Number.NaN)).toThrow('distance: expected a number, found NaN');
});

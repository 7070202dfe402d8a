// A sample of what tests/bench/journey.bench.ts flies in full.
import { expect, test } from 'vitest';
import { courseFor, keepingChunks, SKILLS } from '#sim/flyer/index.ts';
import { CRAFT, CRAFT_NAMES } from '#sim/flyer/plane/craft.ts';
import { JOURNEY_WORLD_NAMES } from '#sim/flyer/world/worlds.ts';
import { earlyWorlds, isFlawless, journey } from './journeys.ts';
import { median, seeds } from './sweep.ts';

const course = keepingChunks(courseFor('proof', 'journey', 3), 64);
const fly = (goal, options = {}) => journey('proof', goal, { course, ...options });

test('the safe style flies 10 km in every plane, and on each side of every fork', () => {
  const runs = CRAFT_NAMES.map((plane, at) => fly(10_000, { plane, side: at % 2 === 0 ? -1 : 1 }));
  expect(runs.map(isFlawless)).toEqual(runs.map(() => true));
  const [left, right] = runs.map((run) => run.heard('fork'));
  expect(left.map(({ side }) => side)).toEqual([-1, -1, -1, -1, -1, -1]);
  expect(left.filter(({ road }, at) => road === right[at].road)).toEqual([]);
  const worlds = runs.flatMap((run) => run.heard('world').map(({ world }) => world));
  expect(new Set(worlds).size).toBeGreaterThanOrEqual(5);
});

test('a bold pilot scores 2.5 times what a safe one does, and holding boost makes either poorer', () => {
  const [safe, bold] = ['safe', 'bold'].map((style) => fly(3600, { style }));
  expect(isFlawless(bold)).toBe(true);
  expect(bold.score / safe.score).toBeGreaterThan(2.5);
  for (const style of ['safe', 'bold'])
    expect(fly(3600, { style, alwaysBoost: true }).score).toBeLessThan(safe.score);
});

test('a casual pilot dies twice as soon if it flies boldly', () => {
  const life = (style) =>
    median(seeds(3).map((seed) => journey(seed, 5000, { skill: SKILLS.casual, style }).seconds));
  expect(life('safe') / life('bold')).toBeGreaterThan(2);
});

test('no way meets a world twice in 6 km, and each world opens a tenth of the seeds', () => {
  const ways = seeds(200).flatMap(earlyWorlds);
  expect(ways.filter((worlds) => worlds.length !== 4 || new Set(worlds).size !== 4)).toEqual([]);
  for (const world of JOURNEY_WORLD_NAMES)
    expect(ways.filter(([first]) => first === world).length / ways.length, world).toBeGreaterThan(0.1);
});

test('no plane is as good as another at everything', () => {
  const merits = ({ speed, agility, span, range }) => [speed, agility, -span, range];
  for (const one of Object.values(CRAFT))
    for (const other of Object.values(CRAFT).filter((each) => each !== one))
      expect(merits(one).some((merit, at) => merit > merits(other)[at])).toBe(true);
});

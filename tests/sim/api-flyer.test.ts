import { expect, test } from 'vitest';
import { propBoxes } from '#sim/api/prop-boxes.ts';
import { nextBetween, pick, seededRandom } from '#sim/core/random.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { FlightCourse } from '#sim/flyer/world/course.ts';
import { intoFrame } from '#sim/flyer/world/frame.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { poseProp, propPose } from '#sim/flyer/world/motion.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';
import { startFlight, verifyReplay } from '#sim/index.ts';

const steerTo = (goal, now) => ({ x: (goal.offset - now.offset) / 5, y: (goal.height - now.height) / 3.5 });

/** Follows the line to `metres`, or for as long as it can. `each` may add to the stick. */
function follow(flight, metres, each = (_) => {}) {
  let now = flight.step();
  while (now.outcome === 'flying' && now.distance < metres && now.seconds < 200)
    now = flight.step({ ...steerTo(flight.lineAt(now.distance + 10), now), ...each(now) });
  return now;
}

test('a calm flight outlives what ends a classic one, and an unknown mode is refused', async () => {
  const dive = async (options) => {
    const flight = await startFlight('a', {}, options);
    return Array.from({ length: 240 }, () => flight.step({ y: -1 })).at(-1);
  };
  expect((await dive({})).outcome).toBe('crashed');
  const calm = await dive({ mode: 'calm' });
  expect(calm).toMatchObject({ outcome: 'flying', score: 0 });
  expect(calm).not.toHaveProperty('bosses');
  await expect(dive({ mode: 'voyage' })).rejects.toThrow(
    'mode: expected "classic" or "calm" or "journey" or "sortie", found "voyage"',
  );
});

test('a sortie sees enemies, fires, beats a boss, flies on past its chest, and verifies', async () => {
  const flight = await startFlight(
    'a',
    { firepower: 5, enemyDamage: 0, aimAssist: 45, startSpeed: 60, bossSpeed: 30, waveGap: 400 },
    { mode: 'sortie' },
  );
  expect(flight.step()).toMatchObject({ bosses: 0, hull: 1 });
  const kinds = new Set();
  const end = follow(flight, 1500, (now) => {
    const { enemies, pickups } = flight.look(80);
    for (const { kind } of [...enemies, ...pickups]) kinds.add(kind);
    const goal = enemies.find(({ weakPoint }) => weakPoint)?.weakPoint;
    return { ...(goal && steerTo(goal, now)), fire: enemies.length > 0 };
  });
  expect(end).toMatchObject({ outcome: 'flying', bosses: 1, world: 'canyon' });
  expect([...kinds]).toEqual(expect.arrayContaining(['drone', 'owl', 'chest']));
  expect(flight.replay()).toContain('choose');
  expect(await verifyReplay(flight.replay())).toEqual({ ok: true, score: end.score });
});

test('look lists what is within reach, nearest first, and never changes the flight', async () => {
  const [looking, blind] = [await startFlight('a'), await startFlight('a')];
  let ticks = 0;
  const now = follow(looking, 500, () => void looking.look(++ticks % 200 ? 50 : 2000));
  follow(blind, 500);
  expect(looking.replay()).toBe(blind.replay());
  const { enemies, ...lists } = looking.look(1500);
  expect(enemies).toEqual([]);
  for (const [name, list] of Object.entries(lists)) {
    const aheads = list.map(({ ahead }) => ahead);
    expect(aheads.length, name).toBeGreaterThan(10);
    expect(aheads).toEqual(aheads.toSorted((a, b) => a - b));
    expect(aheads).toEqual(list.map(({ distance }) => distance - now.distance));
    expect([aheads[0] >= 0, aheads.at(-1) <= 1500]).toEqual([true, true]);
    expect(looking.look(300)[name]).toEqual(list.filter(({ ahead }) => ahead <= 300));
  }
  for (const metres of [-1, Number.NaN, Number.POSITIVE_INFINITY, '50'])
    expect(() => looking.look(metres)).toThrow('metres: expected a number from 0 to 5000');
});

test('a ring is seen at its tuned size, and the solid that ends a flight is seen first', async () => {
  const flight = await startFlight('a', { ringSize: 0.5, tankTime: 120 });
  expect(flight.look().rings[0]).toMatchObject({ offset: 0, height: 11, radius: 2 });
  let now = flight.step();
  const target = flight
    .look(2000)
    .solids.find(
      ({ moving, left, right, offset, bottom, top }) =>
        !moving && Math.abs(offset) < 15 && right - left > 5 && bottom < 5 && top > 15,
    );
  while (now.outcome === 'flying') {
    const isNear = now.distance > target.distance - 45;
    now = flight.step(steerTo(isNear ? { ...target, height: 10 } : flight.lineAt(now.distance + 10), now));
  }
  expect(now.outcome).toBe('crashed');
  expect(Math.abs(now.distance - target.distance)).toBeLessThan(3);
});

test("a prop's boxes hold all of it, and leave the way through it open, in every world", () => {
  const course = new FlightCourse('boxes');
  const { track, line } = course;
  const random = seededRandom('boxes');
  const [point, faults] = [vec3(), new Set()];
  const kinds = new Set();
  for (let index = 0; index < 48; index++)
    for (const prop of course.buildChunk(index).props) {
      const pose = poseProp(propPose(), prop, 100);
      const boxes = propBoxes(track, prop, pose).map(({ middle, half }) =>
        ['z', 'x', 'y'].map((axis) => [middle[axis] - half[axis], middle[axis] + half[axis]]),
      );
      const isBoxed = (place, margin) =>
        boxes.some((box) =>
          box.every(([least, most], axis) => place[axis] > least - margin && place[axis] < most + margin),
        );
      kinds.add(prop.kind);
      for (let sample = 0; sample < 100; sample++) {
        const place = pick(random, boxes).map(([least, most]) => nextBetween(random, least - 1, most + 1));
        const [distance, offset, height] = place;
        track.position(point, index, { distance, offset, height });
        const isSolid = gapToSolids(intoFrame(point, point, pose), prop.solids) === 0;
        if (isSolid && !isBoxed(place, 0.1)) faults.add(`${prop.kind} at ${prop.distance} sticks out`);
        const way = line.at(linePoint(), distance);
        if (isBoxed([distance, way.offset, way.height], 1))
          faults.add(`${prop.kind} at ${prop.distance} is shut`);
      }
    }
  expect([...kinds]).toEqual(
    expect.arrayContaining(['slot', 'arch', 'gatehouse', 'wreckingBall', 'biplane', 'ship']),
  );
  expect([...faults]).toEqual([]);
});

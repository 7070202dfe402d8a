import { expect, test } from 'vitest';
import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { add, vec3 } from '#sim/core/vec3.ts';
import { intoFrame } from '#sim/flyer/world/frame.ts';
import { gapToSolids } from '#sim/flyer/world/solids.ts';
import {
  createCombatant,
  createEntity,
  hurtShape,
  hurtSphere,
  timeOfContact,
} from '#sim/sortie/combat/body.ts';
import { SpatialGrid } from '#sim/sortie/combat/grid.ts';
import { nearProp } from '#sim/sortie/combat/props.ts';
import { Range } from './range.ts';

test('the grid finds every body that a shot touches, and few others', () => {
  const random = seededRandom('grid');
  const within = (most) => vec3(...[most, most / 2, most].map((side) => nextBetween(random, -side, side)));
  const moved = (mover, most) => add(mover.at, mover.at, within(most)) && mover;
  const hurt = hurtShape('foe', hurtSphere(2, -1.5), hurtSphere(1, 2));
  const bodies = Array.from({ length: 50 }, (_, id) => moved(createCombatant(id, within(30), hurt, 1), 2));
  const grid = new SpatialGrid();
  const counts = { touched: 0, found: 0 };
  for (const origin of [-200, -10, 0]) {
    grid.fill(origin, bodies);
    for (let tries = 0; tries < 1000; tries++) {
      const shot = moved(createEntity(0, within(30)), 6);
      const found = new Set(grid.near(shot, 0.8));
      const touched = bodies.filter(
        (body) => timeOfContact(shot, { side: 'friend', radius: 0.8 }, body) <= 1,
      );
      expect(touched.filter((body) => !found.has(body))).toEqual([]);
      counts.touched += touched.length;
      counts.found += found.size;
    }
  }
  expect(counts.touched).toBeGreaterThan(100);
  expect(counts.found).toBeLessThan(10 * counts.touched);
});

test('the slices of the corridor find the same walls as a search of every prop', () => {
  const { flight } = new Range().sortie;
  const random = seededRandom('walls');
  let hits = 0;
  for (let distance = 200; distance < 4000; distance += 0.7) {
    const [offset, height, margin] = [
      [-16, 16],
      [0, 24],
      [0, 6],
    ].map((span) => nextBetween(random, ...span));
    const expected = flight.chunksAround(distance).some(({ props, index }) => {
      const place = flight.course.track.position(vec3(), index, { distance, offset, height });
      return props.some(
        (prop) =>
          !prop.motion &&
          Math.abs(prop.distance - distance) <= prop.reach + margin &&
          gapToSolids(intoFrame(vec3(), place, prop), prop.solids) <= margin,
      );
    });
    expect(nearProp(flight, vec3(offset, height, distance), margin), `at ${distance}`).toBe(expected);
    hits += Number(expected);
  }
  expect(hits).toBeGreaterThan(100);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { endingInEnglish } from '#cli/flyer/endings.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { HULL, WINGSPAN } from '#sim/flyer/index.ts';
import { hullOf } from '#sim/flyer/plane/hull.ts';
import { orient } from '#sim/flyer/world/frame.ts';
import { ball, box, column, gapToSolid, solidsExtent } from '#sim/flyer/world/solids.ts';
import { rapier, Stage } from './stage.ts';

const ending = ({ plane }) => (plane.phase.ending ? endingInEnglish(plane.phase.ending) : 'flew on');

test('a wingtip that grazes by 0.3 m survives as a near miss, and by 0.5 m crashes', () => {
  const graze = new Stage().wallAt(WINGSPAN / 2 - 0.3).fly(1.9);
  expect(ending(graze)).toBe('flew on');
  expect(graze.heard('nearMiss')).toMatchObject([{ obstacle: 'tower', side: 1, points: 50 }]);
  const crash = new Stage().wallAt(WINGSPAN / 2 - 0.5).fly(1.9);
  expect([ending(crash), crash.score, crash.finished]).toEqual(['hit a building', 0, true]);
  expect(new Stage().wallAt(3.1).fly(1.9).score).toBe(0);
});

test('a corner that the solid wing clears by a centimetre is never hit, wherever in a tick it passes', () => {
  for (let distance = 10; distance < 10.5; distance += 0.02) {
    expect(ending(new Stage().wallAt(1.61, distance).fly(0.7))).toBe('flew on');
    expect(ending(new Stage().wallAt(1.59, distance).fly(0.7))).toBe('hit a building');
  }
});

test('the solid wings bank with the plane, through a slot that stops them level', () => {
  const slot = (offset) => ({
    kind: 'needle',
    distance: 14,
    offset,
    size: [30, 30, 0.2],
    hole: { width: 3 },
  });
  expect(ending(new Stage().prop(slot(0)).fly(1))).toBe('hit the side of a slot');
  const { offset } = new Stage().fly(0.5, 1, 0).plane.pose;
  expect(ending(new Stage().prop(slot(offset)).fly(1, 1, 0))).toBe('flew on');
});

test('the hull is never larger than the drawn span, or than the radius that spares Rapier a cast', () => {
  expect(2 * solidsExtent(HULL, vec3(1, 0, 0))).toBeCloseTo(3.2);
  for (let heading = 0; heading < 6.3; heading += 0.1)
    for (const y of [0, 0.1, 0.5]) {
      const flat = Math.sqrt(1 - y * y);
      expect(solidsExtent(HULL, vec3(flat * Math.sin(heading), y, flat * Math.cos(heading)))).toBeLessThan(
        hullOf(1).radius,
      );
    }
});

test('the thinnest panel stops the fastest plane, wherever in a tick they meet', () => {
  for (let distance = 150; distance < 153; distance += 0.25) {
    const stage = new Stage({ startSpeed: 80, boostSpeed: 2 });
    stage.prop({ kind: 'billboard', distance, offset: 0, size: [20, 20, 0.01], hole: { top: 2 } });
    expect(ending(stage.fly(2, 0, 0, true))).toBe('hit a billboard');
  }
});

test('a mover is hit where it is at that moment', () => {
  const endings = [0, 0.25].map((phase) => {
    const motion = { type: 'sway', by: vec3(9, 0, 0), period: 4, phase };
    return ending(
      new Stage().prop({ kind: 'balloon', distance: 56, offset: 0, y: 11, size: [6, 8, 6], motion }).fly(3),
    );
  });
  expect(endings).toEqual(['hit a balloon', 'flew on']);
});

test('a crossing plane that jumps back to its start does not sweep the corridor', () => {
  for (const phase of [0.49, 0.5, 0.51]) {
    const motion = { type: 'cross', reach: 190, period: 4, phase };
    const biplane = {
      kind: 'biplane',
      distance: 56,
      offset: 0,
      y: 11,
      yaw: Math.PI / 2,
      size: [6, 2, 5],
      motion,
    };
    expect(ending(new Stage().prop(biplane).fly(3))).toBe('flew on');
  }
});

test('a dive ends on the ground, and nothing moves after the end', () => {
  const stage = new Stage().fly(3, 0, -1);
  expect(ending(stage)).toBe('hit the ground');
  expect(stage.plane.pose.height).toBeCloseTo(0.76, 1);
  const hash = stage.hash();
  expect(stage.fly(1, 1, 1).hash()).toBe(hash);
  expect(stage.heard('over')).toHaveLength(1);
});

test('a shield turns one hit into a knock back onto the line, with a moment of safety', () => {
  const stage = new Stage().pickup('shield', 3).wallAt(3).wallAt(-5, 60).wallAt(-5, 150);
  stage.fly(0.4, 1, 0).fly(0.9, 0, 0);
  expect(stage.heard('shieldHit')).toMatchObject([{ obstacle: 'tower' }]);
  expect(stage.plane.pose.distance).toBeLessThan(stage.plane.furthest);
  expect(Math.abs(stage.fly(0.6).plane.pose.offset)).toBeLessThan(0.5);
  expect(ending(stage.fly(6))).toBe('hit a building');
  expect(stage.plane.furthest).toBeCloseTo(144, -1);
});

test('calm mode has no fuel and no death: a hit costs only the streak', () => {
  const stage = new Stage({}, 'calm').ring(1).wallAt(-5, 90).fly(3.2);
  expect(stage.plane).toMatchObject({ streak: 0, tally: { rings: 1, knocks: 1, missed: 0 } });
  stage.fly(60, 0, -1, true);
  expect(stage.plane).toMatchObject({ phase: { name: 'flying' }, fuel: 1 });
  expect(stage.plane.furthest).toBeGreaterThan(1000);
});

test("the cheap gap to a solid agrees with Rapier's", () => {
  const within = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
  const triple = (min, max) => fc.tuple(within(min, max), within(min, max), within(min, max));
  fc.assert(
    fc.property(triple(0.2, 5), triple(-3, 3), triple(-9, 9), ([x, y, z], angles, place) => {
      const pairs = [
        [box('', [0, 0, 0], [2 * x, 2 * y, 2 * z]), new rapier.Cuboid(x, y, z)],
        [column('', 0, -y, y, x), new rapier.Cylinder(y, x)],
        [ball('', [0, 0, 0], x), new rapier.Ball(x)],
      ];
      for (const [solid, shape] of pairs) {
        const point = vec3(...place);
        const near = shape.projectPoint(solid.position, orient(solid.rotation, ...angles), point, true).point;
        expect(gapToSolid(point, solid)).toBeCloseTo(
          Math.hypot(near.x - point.x, near.y - point.y, near.z - point.z),
          3,
        );
      }
    }),
    { seed: 1 },
  );
});

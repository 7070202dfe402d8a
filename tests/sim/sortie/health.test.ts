import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stickCommand } from '#sim/flyer/index.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { fullHealth, repair, takeDamage, tickHealth } from '#sim/sortie/combat/health.ts';
import { Range } from './range.ts';

const RULES = { overheal: 0.25, mending: 6, quietTime: 1, safeTime: 0.5 };

test('health stays in its bounds through any blows, repairs and waits', () => {
  const action = fc.tuple(
    fc.constantFrom('wound', 'repair', 'wait'),
    fc.double({ min: -20, max: 150, noNaN: true }),
  );
  const stays = fc.property(fc.array(action, { maxLength: 40 }), (actions) => {
    const health = fullHealth(100);
    for (const [verb, amount] of actions) {
      const { hull, safe } = health;
      if (verb === 'wound') expect(hull - takeDamage(health, amount)).toBe(health.hull);
      if (verb === 'repair') repair(health, amount, RULES.overheal);
      if (verb === 'wait') for (let tick = 0; tick < amount; tick++) tickHealth(health, RULES);
      expect(health.hull).toBeGreaterThanOrEqual(verb === 'wound' && safe === 0 ? 0 : hull);
      expect(health.hull).toBeLessThanOrEqual(hull === 0 ? 0 : verb === 'repair' ? 125 : Math.max(100, hull));
    }
  });
  fc.assert(stays, { seed: 8, numRuns: 200 });
});

test('a volley lands whole, then nothing does for a while, and mending waits for quiet', () => {
  const health = fullHealth(100);
  const after = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) tickHealth(health, RULES);
    return health;
  };
  expect([
    takeDamage(health, 10),
    takeDamage(health, 10),
    takeDamage(after(30), 10),
    takeDamage(after(1), 10),
  ]).toEqual([10, 10, 0, 10]);
  expect(after(60).hull).toBe(70);
  expect(after(60).hull).toBeCloseTo(76);
  expect(after(600).hull).toBe(100);
});

test('a hit knocks the plane and an enemy alike away from it, and both mend', () => {
  const range = new Range();
  const drone = range.add('drone', 100);
  for (const body of [range.ship, drone])
    applyHit(range.sortie, body, { damage: 9, knock: 10, at: { ...body.at, x: body.at.x - 1 } });
  expect([range.ship.push.x, drone.push.x]).toEqual([10, 10]);
  drone.state = { name: 'stunned', ticks: 0, length: 1e9 };
  expect(range.wait(40).sortie.plane.pose.offset).toBeCloseTo(2, 0);
  range.wait(500);
  expect([range.ship.health.hull, drone.health.hull]).toEqual([100, drone.health.most]);
});

test('a shield takes one hit, and a roll slips past another', () => {
  const range = new Range();
  const hit = () => applyHit(range.sortie, range.ship, { damage: 9, at: range.ship.at });
  range.sortie.plane.shield = true;
  hit();
  expect([range.ship.health.hull, range.sortie.plane.shield]).toEqual([100, false]);
  range.wait(60).send(stickCommand(0, 0, false, 1));
  expect(hit()).toBe(false);
  range.wait(40);
  expect([hit(), range.ship.health.hull]).toEqual([true, 91]);
});

test('a crash costs hull, and the last of it ends the run with what was hit', () => {
  const range = new Range({}, { crashDamage: 60, startSpeed: 28 }).send(stickCommand(0, -1));
  expect(range.until('hurt').damage).toBe(60);
  expect(range.sortie.finished).toBe(false);
  range.until('hurt');
  expect([range.sortie.plane.phase.ending.obstacle, range.ship.health.hull]).toEqual(['ground', 0]);
});

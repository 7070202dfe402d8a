import { expect, test } from 'vitest';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import { FIRING_SPOT_RADIUS } from '#sim/sortie/enemies/weak-points.ts';
import { Range } from './range.ts';

const ARENAS = { owl: 881, crab: 2481, puffer: 4081 };
const BOSSES = Object.keys(ARENAS);
const ARMED = { gun: 'sparker', pods: 'rockets', leftDrone: 'gunner' };

/** A range in which the boss has just come within reach. */
function meet(kind, loadout = {}, tuning = {}, rules = undefined) {
  const range = new Range(loadout, tuning, rules);
  const { pose } = range.sortie.plane;
  pose.distance = ARENAS[kind];
  const boss = presentBoss(range.wait(1).sortie);
  while (boss.state.name === 'patrol') range.wait(1);
  const moveTo = ({ x, y }) => Object.assign(pose, { offset: x, height: y });
  return { range, boss, moveTo };
}

test.each(BOSSES)(
  'the %s takes no harm from a plane that holds fire in one place, and falls to one that follows its weak points',
  (kind) => {
    const { range, boss, moveTo } = meet(kind, ARMED, { enemyDamage: 0, firepower: 3 });
    range.trigger(true).wait(560);
    expect(boss.health.hull).toBe(boss.health.most);
    const opened = new Set();
    for (let tick = 0; tick < 1200 && boss.health.hull > 0; tick++) {
      opened.add(boss.weakPoint.index);
      moveTo(boss.weakPoint.spot);
      range.wait(1);
    }
    expect(range.battle.tally.bosses).toBe(1);
    expect(opened.size).toBeGreaterThan(2);
  },
);

test('under rules 1002 a boss is hurt from anywhere', () => {
  const { range, boss } = meet('owl', ARMED, {}, 1002);
  expect(range.trigger(true).wait(120) && boss.health.hull).toBeLessThan(boss.health.most);
});

test.each(BOSSES)(
  'wherever the plane is, the next weak point of the %s opens out of line with it',
  (kind) => {
    const { range, boss } = meet(kind);
    for (let x = -17; x <= 17; x += 2)
      for (let y = 0; y <= 20; y += 2) {
        Object.assign(range.ship.at, { x, y });
        Object.assign(boss.weakPoint, { broken: 0, exposed: 1 });
        boss.health.hull = 0.84 * boss.health.most;
        applyHit(range.sortie, boss, { damage: 10, at: boss.at });
        const { spot, broken, exposed } = boss.weakPoint;
        expect([broken, exposed]).toEqual([1, 0]);
        expect(Math.hypot(spot.x - x, spot.y - y)).toBeGreaterThan(FIRING_SPOT_RADIUS);
      }
  },
);

test.each(BOSSES)(
  "each of the %s's beams hurts a plane that stays, and can be left after half a second's delay",
  (kind) => {
    const { phases, armour } = ENEMIES[kind];
    expect(armour.phases.map(({ from }) => from)).toEqual(phases.map(({ from }) => from));
    for (const [phase, { attacks }] of armour.phases.entries()) {
      const beams = [...attacks.keys()].filter((index) => attacks[index].act.type === 'beam');
      expect(beams).not.toEqual([]);
      for (const attack of beams) {
        const wounds = (x, y) => {
          const { range, boss } = meet(kind, {}, { startSpeed: 28 });
          Object.assign(boss, { phase, attacks: attack });
          range.until('windUp');
          range.wait(30).send({ type: 'stick', x, y, boost: 0, roll: 0 }).until('struck');
          range.sortie.dispose();
          return range.wounds(range.ship).length;
        };
        expect(wounds(0, 0)).toBe(1);
        expect(
          [
            [100, 0],
            [0, 100],
            [70, 70],
          ].some(([x, y]) => wounds(x, y) === 0),
        ).toBe(true);
      }
    }
  },
);

import { expect, test } from 'vitest';
import { ARENA_LENGTH, SortieCourse } from '#sim/sortie/arena.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { ENEMIES } from '#sim/sortie/enemies/kinds.ts';
import { presentBoss } from '#sim/sortie/enemies/waves.ts';
import { WEAK_POINT_DAMAGE } from '#sim/sortie/enemies/weak-points.ts';
import { Range } from './range.ts';

const strike = (range, body, damage, stun = 0) => applyHit(range.sortie, body, { damage, stun, at: body.at });

function statesOf(range, enemy, ticks) {
  const states = [enemy.state.name];
  for (let tick = 0; tick < ticks; tick++)
    if (range.wait(1) && enemy.state.name !== states.at(-1)) states.push(enemy.state.name);
  return states;
}

function flyTo(range, distance) {
  range.sortie.plane.pose.distance = distance;
  return range.wait(1);
}

test('a drone patrols, chases, attacks, and in the end returns and is gone', () => {
  const range = new Range({}, { enemyDamage: 0 });
  const drone = range.add('drone', 90);
  drone.post.z = 17;
  expect(statesOf(range, drone, 900).join(' ')).toMatch(/^patrol (chase attack )+chase return$/);
  expect(range.battle.enemies).toEqual([]);
});

test.each(Object.keys(ENEMIES))('%s strikes only after a wind-up of 0.7 s or more', (kind) => {
  const range = flyTo(new Range({}, { enemyDamage: 0 }), 900);
  range.battle.enemies.length = 0;
  range.add(kind, 30);
  expect(range.until('struck').tick - range.all('windUp')[0].tick).toBeGreaterThanOrEqual(42);
  const phases = [...ENEMIES[kind].phases, ...(ENEMIES[kind].armour?.phases ?? [])];
  expect(
    Math.min(...phases.flatMap(({ attacks }) => attacks.map(({ windUp }) => windUp))),
  ).toBeGreaterThanOrEqual(0.7);
  expect(ENEMIES[kind].hit.radius).toBeLessThan(ENEMIES[kind].hurt.reach);
});

test('a stun breaks off a wind-up', () => {
  const range = new Range();
  const drone = range.add('drone', 17);
  range.until('windUp');
  strike(range, drone, 1, 0.5);
  expect(statesOf(range, drone, 45)).toEqual(['stunned', 'chase']);
  expect(range.all('struck')).toEqual([]);
});

test('a boulder splits into rocks and those into pebbles, and a blimp spawns drones', () => {
  const range = new Range();
  range.add('boulder', 80);
  const living = () => range.battle.enemies.filter(({ health }) => health.hull > 0);
  const generations = [0, 1, 2].map(() => {
    for (const enemy of living()) strike(range, enemy, 999);
    return living().map(({ kind }) => kind);
  });
  expect(generations).toEqual([['rock', 'rock'], Array(4).fill('pebble'), []]);
  range.add('blimp', 30);
  range.until('struck');
  expect(living().map(({ kind }) => kind)).toEqual(['blimp', 'drone', 'drone']);
});

test.each([
  ['sentry', ['decoy']],
  ['sniper', ['medic']],
  ['flak', ['plane', 'decoy', 'medic']],
])('a %s turret picks %s', (kind, picked) => {
  const range = new Range({ leftDrone: 'decoy', rightDrone: 'medic' });
  const turret = range.add(kind, 25);
  range.until('windUp');
  const nameOf = (id) => range.sortie.friends.find((friend) => friend.id === id).kind ?? 'plane';
  expect(turret.state.targets.map(nameOf)).toEqual(picked);
});

test('a frost turret slows what is near, and nothing further off', () => {
  const speedWith = (ahead) => {
    const range = new Range();
    range.add('frost', ahead);
    return range.wait(220).sortie.plane.speed;
  };
  expect([speedWith(18), speedWith(45)]).toEqual([expect.closeTo(7, 0), 10]);
});

test('a drone that is shot down draws no fire, and comes back whole', () => {
  const range = new Range({ leftDrone: 'decoy' }, { enemyDamage: 1 });
  const [decoy] = range.battle.wings;
  const turret = range.add('sentry', 25);
  strike(range, decoy, 999);
  range.until('windUp');
  expect(turret.state.targets).toEqual([range.ship.id]);
  range.battle.enemies.length = 0;
  expect([range.until('wing').tick, decoy.health.hull]).toEqual([721, 90]);
});

test.each([
  [1400, 'owl'],
  [3000, 'crab'],
  [4600, 'puffer'],
  [6200, 'owl'],
])('the world that ends at %i m ends in the %s, in clear air, with three phases', (end, kind) => {
  const range = flyTo(new Range({}, { enemyDamage: 0 }), end - ARENA_LENGTH + 1);
  const boss = presentBoss(range.sortie);
  const course = new SortieCourse('range');
  const { props, rings } = course.buildChunk(end / 200 - 1);
  expect([boss.kind, props, rings]).toEqual([kind, [], []]);
  const phases = [0, 1].map(() => {
    boss.weakPoint.exposed = 1;
    strike(range, boss, (0.35 * boss.health.most) / WEAK_POINT_DAMAGE);
    boss.weakPoint.exposed = 60;
    expect(strike(range.wait(30), boss, 1), 'it is safe while it reels').toBe(false);
    return range.wait(60) && boss.phase;
  });
  expect(phases).toEqual([1, 2]);
});

test('a boss that lasts to the end of its world gets away, and leaves no chest', () => {
  const range = flyTo(new Range({}, { enemyDamage: 0 }), 1390);
  expect(range.until('boss').news).toBe('escaped');
  range.wait(200);
  expect([range.battle.enemies, range.battle.drops, range.battle.offer]).toEqual([[], [], null]);
});

test('a boulder that rams the plane hurts it once, and not again with each of its pieces', () => {
  const range = new Range();
  range.add('boulder', 40);
  range.until('destroyed');
  expect(range.wait(30).wounds(range.ship).map(Math.round)).toEqual([20]);
});

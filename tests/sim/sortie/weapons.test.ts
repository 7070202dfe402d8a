import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, length, normalize, scale, vec3 } from '#sim/core/vec3.ts';
import { stickCommand } from '#sim/flyer/index.ts';
import { fireVolley } from '#sim/sortie/weapons/emit.ts';
import { detonate } from '#sim/sortie/weapons/impacts.ts';
import { single, weaponStats } from '#sim/sortie/weapons/weapons.ts';
import { Range } from './range.ts';

const fired = (range) => range.all('fired').map(({ shot }) => shot);

function launch(range, kind, aim = vec3(0, 0, 1), from = range.ship) {
  fireVolley(range.sortie, from, single(kind), normalize(aim, aim), 1);
  return range.battle.shots.at(-1);
}

test("the popgun's third shot is heavy, held or tapped in rhythm, and a pause starts it again", () => {
  expect(fired(new Range({ gun: 'popgun' }).trigger(true).wait(60))).toEqual([
    'pop',
    'pop',
    'boom',
    'pop',
    'pop',
    'boom',
  ]);
  expect(fired(new Range({ gun: 'popgun' }).tap().wait(20).tap().wait(20).tap())).toEqual([
    'pop',
    'pop',
    'boom',
  ]);
  expect(fired(new Range({ gun: 'popgun' }).tap().wait(20).tap().wait(40).tap())).toEqual([
    'pop',
    'pop',
    'pop',
  ]);
});

test.each(['popgun', 'needle', 'bouncer', 'sparker'])(
  '%s deals the damage a second that the hangar shows',
  (gun) => {
    const range = new Range({ gun }, { startSpeed: 10 });
    range.dummy(12);
    range.trigger(true).wait(330);
    expect(range.battle.tally.damageDealt / 5.5 / weaponStats(gun).damage).toBeCloseTo(1, 0.7);
  },
);

test('all of a spread lands up close, and less of it further off', () => {
  const pellets = (ahead) => {
    const range = new Range({ gun: 'scatter' });
    const target = range.dummy(ahead);
    return range.tap().wait(30).wounds(target).length;
  };
  expect([pellets(12), pellets(30), pellets(50)]).toEqual([5, 3, 0]);
});

test('a rocket turns no faster than its rate, and only toward what is in range', () => {
  const range = new Range();
  const target = range.dummy(45, 14);
  const rocket = launch(range, 'rocket');
  const turns = [];
  while (!rocket.spent) {
    const before = normalize(vec3(), rocket.velocity);
    range.wait(2);
    turns.push(
      (Math.acos(Math.min(1, dot(before, normalize(vec3(), rocket.velocity)))) * 180 * 30) / Math.PI,
    );
  }
  expect(Math.max(...turns)).toBeCloseTo(150, 3);
  expect(range.wounds(target)[0]).toBe(16);
  const far = new Range();
  far.dummy(100, 14);
  const straight = launch(far, 'rocket');
  far.wait(24);
  expect(straight.velocity.x).toBe(0);
});

test('a dart goes through a row, slower and weaker after each, and stops in the fifth', () => {
  const range = new Range();
  const row = [10, 16, 22, 28, 34, 40].map((ahead) => range.dummy(ahead));
  const dart = launch(range, 'dart');
  range.wait(30);
  expect(row.map((target) => range.wounds(target).map(Math.round))).toEqual([
    [30],
    [24],
    [19],
    [15],
    [12],
    [],
  ]);
  expect(length(dart.velocity)).toBeCloseTo(190 * 0.8 ** 4);
});

test('a ball bounces from one target to the next, and off a wall', () => {
  const range = new Range();
  const targets = [range.dummy(15), range.dummy(17, 12), range.dummy(28, 6)];
  launch(range, 'ball');
  range.wait(60);
  expect(targets.map((target) => range.wounds(target))).toEqual([[15], [15], [15]]);
  const ball = launch(range, 'ball', vec3(1, 0, 0.1));
  range.until('bounced');
  expect([ball.velocity.x < 0, ball.spent]).toEqual([true, false]);
});

test('a bomb drops on a roll alone, hurts less with distance, and clears shots', () => {
  const range = new Range({ bay: 'bomb' }).tap();
  expect(fired(range)).toEqual([]);
  const targets = [20, 27, 34, 45].map((ahead) => range.dummy(ahead));
  const orb = launch(range, 'orb', vec3(0, 0, -1), targets[1]);
  range.send(stickCommand(0, 0, false, 1));
  detonate(range.sortie, range.battle.shots.at(-1), targets[0].at);
  expect(targets.map(({ health }) => Math.round(health.most - health.hull))).toEqual([130, 87, 17, 0]);
  expect([fired(range), orb.spent]).toEqual([['cherry'], true]);
});

test('lightning ends the combo, and leaps once to each target in reach', () => {
  const range = new Range({ gun: 'sparker' });
  const [first, second, third, far] = [15, 27, 39, 75].map((ahead) => range.dummy(ahead));
  range.trigger(true).until('arc');
  expect(fired(range)).toEqual(['spark', 'spark', 'spark', 'bolt']);
  expect(range.wounds(first)).toContain(24);
  expect([second, third, far].map((target) => range.wounds(target).map(Math.round))).toEqual([
    [20],
    [17],
    [],
  ]);
});

test('a gun holds its fire without energy, and energy never goes below none', () => {
  const range = new Range({ gun: 'needle' });
  range.battle.energy = 2;
  expect([fired(range.tap()), range.all('drained').length]).toEqual([[], 1]);
  range.send(stickCommand(0, 0, true)).wait(20);
  expect([range.battle.energy > 0, range.sortie.plane.boosting]).toEqual([true, false]);
});

test('no shot passes through a target, however fast either moves', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const hits = fc.property(
    between(100, 6000),
    between(14, 40),
    between(-12, 12),
    between(-8, 8),
    (speed, ahead, across, knock) => {
      const range = new Range();
      const target = range.dummy(ahead, across);
      target.push.z = knock * 5;
      const shot = launch(range, 'pop', vec3(across, 0, ahead));
      if (Math.abs(across) > 2) target.push.z = 0;
      scale(shot.velocity, shot.velocity, speed / length(shot.velocity));
      expect(range.wait(36).wounds(target)).toEqual([6]);
    },
  );
  fc.assert(hits, { seed: 8, numRuns: 60 });
});

test('a shot ignores its own side', () => {
  const range = new Range({ leftDrone: 'decoy' });
  const [near, far] = [range.dummy(15), range.dummy(30)];
  launch(range, 'orb', vec3(0, 0, -1), far);
  launch(range, 'pop', vec3(-3.6, 1.2, 6));
  range.wait(110);
  expect([near, range.battle.wings[0], range.ship].map((body) => range.wounds(body))).toEqual([[], [], [6]]);
});

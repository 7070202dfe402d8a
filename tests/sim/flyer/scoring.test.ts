import { expect, test } from 'vitest';
import { endingInEnglish } from '#cli/flyer/endings.ts';
import { Stage } from './stage.ts';

test.each([
  [1.9, 200, 1],
  [3.4, 100, 0.25],
  [3.9, 50, 0.1],
  [4.1, 0, 0],
])('a pass %d m from the middle scores %d and gives %d of a tank', (away, points, fuel) => {
  for (const place of [{ offset: away }, { height: 11 - away }]) {
    const stage = new Stage().ring(1, place).fly(1.95);
    stage.plane.fuel = 0.02;
    stage.fly(0.1);
    expect(stage.score).toBe(points);
    expect(stage.plane.fuel).toBeCloseTo(Math.min(1, 0.015 + fuel), 2);
    expect(stage.heard('missedRing')).toHaveLength(points ? 0 : 1);
  }
});

test('the bands shrink with the ring', () => {
  expect(new Stage().ring(1, { radius: 3, offset: 1.9 }).fly(2.1).score).toBe(100);
  expect(new Stage({ ringSize: 0.5 }).ring(1, { offset: 1.9 }).fly(2.1).score).toBe(50);
});

test('a moving ring is scored from where it is, not from where it rests', () => {
  // The plane arrives after half a period, when a phase of 0.75 has the ring at the right end of its swing.
  const swinging = { motion: 'shift', sway: 2.5, phase: 0.75 };
  expect(new Stage().ring(1, { ...swinging, offset: -2.5 }).fly(2.1).score).toBe(200);
  expect(new Stage().ring(1, { ...swinging, offset: 1.9 }).fly(2.1).score).toBe(0);
});

test('no ring is missed at the greatest speed that tuning allows', () => {
  const stage = new Stage({ startSpeed: 80, boostSpeed: 2 }).ring(1).ring(2).ring(3).fly(1.6, 0, 0, true);
  expect(stage.score).toBe(600);
});

test('either ring of a fork keeps the streak', () => {
  const stage = new Stage().ring(1, { offset: -10 }).ring(1, { id: 3 }).fly(2.1);
  expect([stage.plane.streak, stage.plane.takenRings, stage.heard('missedRing')]).toEqual([1, [3], []]);
});

test('a streak multiplies the score up to five times, and one miss ends it', () => {
  const stage = new Stage().ring(1).ring(2).ring(3);
  stage.plane.streak = 3;
  stage.fly(4.1).plane.streak = 90;
  stage.fly(4.2);
  expect(stage.heard('ring').map(({ points }) => points)).toEqual([200, 400, 1000]);
  expect(stage.heard('missedRing')).toMatchObject([{ lostStreak: 91 }]);
  expect(stage.plane.streak).toBe(0);
});

test('a tank lasts 15 s with a warning, and a slow, sinking glide 3 s more', () => {
  const stage = new Stage().fly(20);
  const story = stage.log.filter(({ type }) => ['lowFuel', 'glide', 'over'].includes(type));
  expect(story.map(({ type, seconds }) => `${type} ${seconds.toFixed(1)}`)).toEqual([
    'lowFuel 10.5',
    'glide 15.0',
    'over 18.0',
  ]);
  expect(endingInEnglish(stage.plane.phase.ending)).toBe('ran out of fuel');
  expect(stage.plane.pose.height).toBeCloseTo(8, 1);
  expect(stage.plane.speed).toBeCloseTo(22.4, 1);
});

test('a ring can save a glide, in which boost does nothing', () => {
  const stage = new Stage().ring(1, { height: 9 });
  stage.plane.fuel = 0.001;
  expect(stage.fly(1, 0, 0, true).plane).toMatchObject({ phase: { name: 'gliding' }, boosting: false });
  expect(stage.fly(3).plane).toMatchObject({ phase: { name: 'flying' }, tally: { rescues: 1 } });
});

test('fuel fills the tank, and each pickup is taken once', () => {
  const stage = new Stage().pickup('star', 20).pickup('fuel', 140).fly(5);
  expect(stage.plane.fuel).toBeGreaterThan(0.99);
  expect(stage.heard('pickup').map(({ points }) => points)).toEqual([10, 0]);
});

test('a magnet draws in what would have been missed', () => {
  expect(new Stage().pickup('star', 40, 8).fly(2).score).toBe(0);
  expect(new Stage().pickup('magnet', 10).pickup('star', 40, 8).fly(2).score).toBe(10);
});

test('double score lasts for its time', () => {
  const stage = new Stage({ powerTime: 2 }).pickup('double', 20).ring(1).ring(2).fly(4.2);
  expect(stage.heard('ring').map(({ points }) => points)).toEqual([400, 200]);
  expect(stage.heard('powerEnd')).toMatchObject([{ power: 'double' }]);
});

test('a speed pickup is a boost that costs no fuel', () => {
  const { plane } = new Stage().pickup('speed', 1).fly(3);
  expect(plane.speed).toBeCloseTo(39.2, 0);
  expect(plane.fuel).toBeCloseTo(0.8);
});

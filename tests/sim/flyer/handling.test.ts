import { expect, test } from 'vitest';
import { createTuning } from '#sim/core/tuning.ts';
import { CEILING, cruiseSpeed, FLYER_TUNING, HALF_WIDTH, stickCommand } from '#sim/flyer/index.ts';
import { Stage } from './stage.ts';

const degrees = (radians) => (radians * 180) / Math.PI;

test('speed starts at 28 m/s, is 32 at 1 km and 44 at 10, and never passes 50', () => {
  const speeds = [0, 1000, 10_000, 1e9].map((distance) => cruiseSpeed(createTuning(FLYER_TUNING), distance));
  expect(speeds.map(Math.round)).toEqual([28, 32, 44, 50]);
  const stage = new Stage({ speedGain: 22 }, 'calm').fly(33.2);
  expect(stage.plane.furthest).toBeCloseTo(1000, -1);
  expect(stage.plane.speed).toBeCloseTo(32.4, 0);
});

test('the plane banks 45° in a quarter of a second, and no further', () => {
  const stage = new Stage().fly(0.2, 1, 0);
  expect(degrees(stage.plane.pose.bank)).toBeCloseTo(36);
  expect(degrees(stage.fly(0.05).plane.pose.bank)).toBeCloseTo(45);
  expect(degrees(stage.fly(0.5).plane.pose.bank)).toBeCloseTo(45);
});

test('a tap of 100 ms moves it 0.6 m', () => {
  expect(new Stage().fly(0.1, -1, 0).fly(1, 0, 0).plane.pose.offset).toBeCloseTo(-0.6, 1);
});

test('it travels 14 m/s sideways and 10 vertically', () => {
  const { pose, previous } = new Stage().fly(0.4, 1, 1).plane;
  expect((pose.offset - previous.offset) * 60).toBeCloseTo(14);
  expect((pose.height - previous.height) * 60).toBeCloseTo(9.8);
  expect(degrees(pose.pitch)).toBeCloseTo(19.3, 1);
});

test('let go, it levels both axes in a quarter of a second and drifts under 2 m', () => {
  const stage = new Stage().fly(0.4, 1, -1);
  const { offset, height } = stage.plane.pose;
  const { pose } = stage.fly(0.25, 0, 0).plane;
  expect(pose.bank).toBeCloseTo(0);
  expect(pose.pitch).toBeCloseTo(0);
  stage.fly(1);
  expect(pose.offset - offset).toBeGreaterThan(1);
  expect(pose.offset - offset).toBeLessThan(2);
  expect(height - pose.height).toBeLessThan(2);
});

test.each([28, 70])(
  'at %d m/s the ceiling and the edges push back, and the plane rests level there',
  (startSpeed) => {
    for (const way of [-1, 1]) {
      const stage = new Stage({ startSpeed }).fly(1 / 60, way, 1);
      const { pose, phase } = stage.plane;
      for (let tick = 0; tick < 240; tick++) {
        stage.fly(1 / 60);
        expect(Math.abs(pose.offset)).toBeLessThanOrEqual(HALF_WIDTH);
        expect(pose.height).toBeLessThanOrEqual(CEILING);
      }
      expect(pose.offset).toBeCloseTo(way * 16.5, 1);
      expect(pose.height).toBeCloseTo(19.5, 1);
      expect(pose.bank).toBeCloseTo(0, 1);
      expect(stage.plane.phase).toBe(phase);
    }
  },
);

test('a boost eases up to 1.4 times the speed, and burns fuel 2.5 times as fast', () => {
  const stage = new Stage().fly(0.1, 0, 0, true);
  expect(stage.plane.speed).toBeLessThan(31);
  expect(stage.fly(2.9).plane.speed).toBeCloseTo(39.2, 1);
  expect(stage.plane.fuel).toBeCloseTo(0.5);
  expect(stage.fly(3, 0, 0).plane.speed).toBeCloseTo(28, 1);
  expect(stage.heard('boost').map(({ on }) => on)).toEqual([true, false]);
});

test('a roll turns right round, dashes 6 m, and waits for its cooldown', () => {
  const stage = new Stage().fly(0.25, 0, 0, false, 1);
  const { pose, previous } = stage.plane;
  expect(degrees(pose.bank)).toBeCloseTo(180);
  for (let tick = 0; tick < 30; tick++) {
    stage.fly(1 / 60);
    expect(degrees(pose.bank - previous.bank)).toBeGreaterThanOrEqual(-1e-9);
    expect(degrees(pose.bank - previous.bank)).toBeLessThan(20);
  }
  expect([pose.offset, pose.bank]).toEqual([expect.closeTo(6), 0]);
  expect(stage.fly(1.3, 0, 0, false, -1).plane.pose.offset).toBeCloseTo(6);
  expect(stage.fly(1, 0, 0, false, -1).plane.pose.offset).toBeCloseTo(0);
});

test('a gust carries the plane downwind', () => {
  const stage = new Stage();
  stage.things.gusts.push({ id: 0, distance: 100, length: 52, push: -0.1 });
  expect(stage.fly(3.5).plane.pose.offset).toBe(0);
  expect(stage.fly(3).plane.pose.offset).toBeCloseTo(-4, 1);
});

test('a command holds only small integers, whatever a device reports', () => {
  expect(stickCommand(7, Number.NaN, true, -0.2)).toEqual({
    type: 'stick',
    x: 100,
    y: 0,
    boost: 1,
    roll: -1,
  });
  expect(stickCommand(-0.001, -0.504)).toEqual({ type: 'stick', x: 0, y: -50, boost: 0, roll: 0 });
});

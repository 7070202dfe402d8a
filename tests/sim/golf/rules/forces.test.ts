import { expect, test } from 'vitest';
import { lane, tile, yard } from '#sim/golf/course/lay.ts';
import { solveJump } from '#sim/golf/course/tiles/jump.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { floors, Green } from '../green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);
const fastest = ({ track }) => Math.max(...track.map(({ velocity }) => Math.hypot(velocity.x, velocity.z)));
const find = ({ events }, type, stage?) =>
  events.find((event) => event.type === type && event.stage === stage);

test('a bumper adds its kick to the rebound', () => {
  const shot = new Green(north(['bumper', { kick: 2 }])).shot(2);
  expect(fastest(shot)).toBeCloseTo(0.75 * find(shot, 'bumper').speed + 2, 1);
});

test('a booster brings a slow ball to its speed, and leaves one going the other way alone', () => {
  const green = new Green(north(['booster', { speed: 5 }], ...floors(3)));
  expect(fastest(green.shot(1.2))).toBeCloseTo(5, 1);
  expect(green.shot(1.2).log).toContain('boost');
  expect(green.shot(1.8288, 180, { from: [0, -2] }).z).toBeCloseTo(-2 + 6.5 * 0.3048, 2);
});

test.each(['booster', 'conveyor', 'fan'])(
  'a %s aimed at a rail lets the ball settle and be played',
  (kind) => {
    const green = new Green([
      tile('tee', [0, 0, 0]),
      tile(kind, [0, 0, -1], { facing: 'east' }),
      tile('floor', [0, 0, -2]),
    ]);
    const { outcome, ticks, state } = green.shot(1.3, 3);
    expect([outcome, ticks < 10 * 120]).toEqual(['rest', true]);
    expect(green.wait(state, 2)).toEqual([]);
    expect(green.shot(4, 200, { state }).track.some(({ z }) => z > -0.4)).toBe(true);
  },
);

test('a conveyor carries a ball to its end at the speed of the belt', () => {
  const { track, z } = new Green(north(['conveyor', { length: 3, speed: 0.6 }], 'floor')).shot(1);
  expect(track.find((point) => point.z < -3).velocity.z).toBeCloseTo(-0.6, 2);
  expect(z).toBeLessThan(-3.5);
});

test('a fan bends a putt away from it; a magnet draws it in or drives it off', () => {
  const drift = (kind, fields) =>
    new Green(yard([-2, 0, 0], [2, 0, -5], tile('tee', [0, 0, 0]), tile(kind, [1, 0, -2], fields))).shot(2.5)
      .x;
  expect(drift('fan', { facing: 'west', reach: 2 })).toBeLessThan(-0.5);
  expect(drift('magnet', { x: -0.4, radius: 1 })).toBeGreaterThan(0.5);
  expect(drift('magnet', { x: -0.4, radius: 1, strength: -3 })).toBeLessThan(-0.5);
});

test('a pipe takes the ball to its outlet', () => {
  const shot = new Green([...north('pipe'), ...lane([5, 2, 0], 'east', 'outlet', ...floors(2))]).shot(1.6);
  expect([find(shot, 'pipe', 'in').tile, find(shot, 'pipe', 'out').tile]).toEqual([1, 2]);
  expect(shot).toMatchObject({ x: expect.closeTo(6.23, 1), y: expect.closeTo(0.5 + BALL_RADIUS, 4), z: 0 });
});

test('a portal keeps the speed, works both ways, and sends the ball the way that its twin faces', () => {
  const green = new Green([...north('portal'), ...lane([5, 0, 0], 'east', 'portal', ...floors(4))]);
  const { x, z } = green.shot(2.5);
  expect([x - 5 + 0.8, z]).toEqual([expect.closeTo(2.5 ** 2 / (2 * 0.844), 1), 0]);
  expect(green.shot(1.5, 270, { from: [6, 0] }).x).toBe(0);
});

test('portals that feed each other let the ball go within 30 s, and under the third rules within 8', () => {
  const tiles = north('portal', ['fan', { strength: 8 }], 'portal', 'floor');
  const [old, now] = [2, 3].map((rules) => new Green(tiles, { rules }).shot(2, 0, { from: [0, -1.6] }));
  expect(old.log.filter((type) => type === 'portal').length).toBeGreaterThan(20);
  expect(old.ticks).toBeLessThanOrEqual(30 * 120);
  expect(now.ticks).toBeLessThanOrEqual(8 * 120);
});

test('a cannon lands the ball at its range', () => {
  const shot = new Green(north(['cannon', { range: 4 }], ...floors(8))).shot(2);
  expect(find(shot, 'land').position.z).toBeCloseTo(-5, 1);
});

test('any two figures of a jump give the other two', () => {
  const jump = { height: 0.9, time: 0.6, speed: 3, gravity: 5 };
  for (const a of Object.keys(jump)) {
    for (const b of Object.keys(jump).filter((key) => key !== a)) {
      for (const [key, value] of Object.entries(solveJump({ [a]: jump[a], [b]: jump[b] }))) {
        expect(value).toBeCloseTo(jump[key], 9);
      }
    }
  }
  expect(solveJump({})).toMatchObject({ height: expect.closeTo(0.4, 9), gravity: expect.closeTo(9.81, 9) });
  expect(solveJump({ time: 0.5 }).speed).toBeCloseTo(4.905, 9);
});

test('a jump pad peaks at its height and time', () => {
  const { track, peak } = new Green(north(['jump-pad', { height: 0.9, time: 0.6 }], ...floors(5))).shot(2);
  const rising = track.filter(({ velocity }) => velocity.y > 1e-6);
  expect(peak - BALL_RADIUS).toBeCloseTo(0.9, 2);
  expect(rising.length / 120).toBeCloseTo(0.6, 1);
});

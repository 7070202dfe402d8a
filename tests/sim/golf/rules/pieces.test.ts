import { describe, expect, test } from 'vitest';
import { createPose } from '#sim/golf/course/pose.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { moverPose } from '#sim/golf/rules/state.ts';
import { CHAIN_REACTION } from '../chain-reaction.ts';
import { Green, piece, rectangle } from '../green.ts';

const yard = (pieces, fields = {}) =>
  new Green({ greens: [rectangle(-6, -8, 6, 2, fields)], pieces: [piece('tee', [0, 0]), ...pieces] });
const headingOf = ({ velocity: { x, z } }) => (Math.atan2(x, -z) * 180) / Math.PI;
const speedOf = ({ velocity: { x, y, z } }) => Math.hypot(x, y, z);
const isOut = (_, events) => events.some(({ stage }) => stage === 'out');
const poseOf = (green, state, index = 0) =>
  moverPose(createPose(), green.hole.movers[index], state.movers[index]);

test('a warp keeps the ball’s heading and speed, however its ends are turned', () => {
  const green = yard([piece('warp', [0.5, -1], { heading: 200 }), piece('warp', [-3, -3], { heading: 77 })]);
  const { track, x } = green.shot(3, 25, { until: isOut });
  expect(x).toBe(-3);
  expect(headingOf(track.at(-1))).toBeCloseTo(25, 6);
  expect(speedOf(track.at(-1))).toBeCloseTo(speedOf(track.at(-2)), 1);
});

test.each([
  [1, 55],
  [-0.8, 30],
  [3, 20],
])('a catapult lands the ball at its range, %d m higher', (rise, angle) => {
  const green = new Green({
    greens: [rectangle(-1, -2, 1, 1), rectangle(3.8, -2, 6, 1, { y: rise, open: true })],
    pieces: [piece('tee', [0, 0]), piece('catapult', [0, -1], { heading: 90, range: 4, rise, angle })],
  });
  const { events } = green.shot(2, 3, { until: (_, seen) => seen.some(({ type }) => type === 'land') });
  const { x, y, z } = events.find(({ type }) => type === 'land').position;
  expect(Math.hypot(x - 4, y - rise - BALL_RADIUS, z + 1)).toBeLessThan(0.02);
});

test('a catapult whose channel never comes on throws after eight seconds', () => {
  const green = yard([piece('catapult', [0, -1], { channel: 1 }), piece('plate', [5, 1])]);
  expect(green.shot(2, 0, { until: isOut }).ticks / 120).toBeCloseTo(9.05, 1);
});

test('a ball that lands in a basket is holed, and one that rolls under it is not', () => {
  const green = yard([piece('basket', [0, -2], { height: 0.4 })]);
  const chip = green.shot(Math.sqrt((9.81 * 4) / (0.5 * (2 * Math.sqrt(3) - 0.38))), 0, { loft: 60 });
  expect(chip.outcome).toBe('holed');
  expect(green.shot(2.5, 3).outcome).toBe('rest');
});

describe('a tube', () => {
  const path = [
    [0, 0.2, -2],
    [1, 0.2, -3],
    [2, 0, -3],
    [3, 0, -3],
  ];
  const green = yard([piece('tube', [0, -1], { path })]);

  test('takes the ball along its curve, slower where it is high, and lets it out the way that it ends', () => {
    const { track, x, z } = green.shot(3.5, 1, { until: isOut });
    const top = track.find((at) => Math.hypot(at.x, at.y - 0.2 - BALL_RADIUS, at.z + 2) < 0.03);
    expect(speedOf(top)).toBeLessThan(speedOf(track.at(-1)));
    expect([x, z]).toEqual([3, -3]);
    expect(headingOf(track.at(-1))).toBeCloseTo(90, 0);
  });

  test('is solid from the side', () => {
    const { log, z } = green.shot(2, 0, { from: [2.5, -2] });
    expect(log).toContain('hit');
    expect(z).toBeGreaterThan(-3);
  });
});

test('a current carries a slow ball round its bend to its end, and only nudges a fast one', () => {
  const path = [
    [1, 0, -1],
    [2, 0, -2],
    [2, 0, -4],
  ];
  const green = yard([piece('current', [-1, -1], { path })], { slope: [0.02, 0] });
  const slow = green.shot(1.25, 0);
  expect(slow.outcome).toBe('rest');
  expect(slow.z).toBeLessThan(-4);
  expect(Math.abs(slow.x - 2)).toBeLessThan(0.6);
  const fast = green.shot(5, 0, { until: ({ position }) => position.z < -3 });
  expect(Math.abs(fast.x)).toBeLessThan(0.2);
});

test('a mover on a circuit circles the cup, over a hill', () => {
  const path = [
    [1, 0, -3],
    [0, 0, -4],
    [-1, 0, -3],
  ];
  const green = yard([piece('path-mover', [0, -2], { path, run: 'circuit', heading: 33 })], {
    hills: [{ at: [1, -3], radius: 1, height: 0.1 }],
  });
  const [state, places] = [green.start(), []];
  green.wait(state, 4, () => places.push(poseOf(green, state).position));
  for (const { x, z } of places) expect(Math.hypot(x, z + 3)).toBeCloseTo(1, 2);
  expect(Math.max(...places.map(({ y }) => y))).toBeCloseTo(0.1, 2);
  expect(places.at(-1).z).toBeCloseTo(-2, 5);
});

test('a rolling stone knocks a resting ball along the floor, and turns back one that is putted at it', () => {
  const green = yard([piece('rolling-stone', [-2, -1], { path: [[2, 0, -1]], period: 6 })]);
  const state = green.start([0, -1.02]);
  const events = green.wait(state, 3, ({ position }) => expect(position.y).toBeCloseTo(BALL_RADIUS, 3));
  expect(events.map(({ type }) => type)).not.toContain('out');
  expect(state.balls[0].position.x).toBeGreaterThan(1);
  const putt = green.shot(7, 0, { from: [-2, -0.5], until: ({ age }) => age > 20 });
  expect(putt.ball.velocity.z).toBeGreaterThan(4);
  expect(putt.peak).toBeCloseTo(BALL_RADIUS, 3);
});

test('a portcullis bars the way for part of its cycle, and does not come down on a ball', () => {
  const green = yard([piece('portcullis', [0.5, -0.5], { heading: 45 })]);
  const passes = (wait) => green.shot(2, 45, { wait, until: ({ age }) => age > 90 }).z < -0.6;
  expect([0, 200].map(passes)).toEqual([false, true]);
  const state = green.start();
  green.wait(state, 2.5);
  Object.assign(state.balls[0].position, { x: 0.5, z: -0.5 });
  expect(green.wait(state, 6)).toEqual([]);
  expect(poseOf(green, state).position.y).toBeCloseTo(0.3, 3);
});

test('one putt sets off dominoes, a stone, a portcullis and a catapult in turn, and ends in the basket', () => {
  const green = new Green(CHAIN_REACTION);
  const { events, outcome } = green.shot(2.5, 0);
  const kinds = events
    .filter(({ type, stage }) => type === 'switch' || type === 'gate' || stage === 'out')
    .map(({ tile }) => green.hole.tiles[tile].kind);
  expect(kinds.filter((kind, i) => kind !== kinds[i - 1])).toEqual([
    'plate',
    'dominoes',
    'tripwire',
    'rolling-stone',
    'tripwire',
    'portcullis',
    'catapult',
  ]);
  expect(outcome).toBe('holed');
});

import { expect, test } from 'vitest';
import { ContactProbe } from '#sim/golf/ball/probe.ts';
import { lane } from '#sim/golf/course/lay.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { floors, Green } from '../green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);

test.each(['turntable', 'ferry', 'lift', 'drawbridge'])('a stroke onto a %s ends at every phase', (kind) => {
  const green = new Green(north(kind, 'floor'));
  let aboard = 0;
  for (let wait = 0; wait < 960; wait += 60) {
    const { ticks, ball } = green.shot(kind === 'drawbridge' ? 1.2 : 2, 2, { wait });
    expect(ticks).toBeLessThan(8 * 120);
    if (ball.deck >= 0) aboard++;
  }
  expect(aboard).toBeGreaterThan(0);
});

test('a resting ball rides a lift for 30 s at no cost, and is played off at the top', () => {
  const green = new Green(north('lift', 'floor', 'floor'));
  const { state, ball } = green.shot(2.3);
  const heights = [];
  expect(green.wait(state, 30, ({ position }) => heights.push(position.y - BALL_RADIUS))).toEqual([]);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual([
    expect.closeTo(0, 4),
    expect.closeTo(0.5, 4),
  ]);
  expect(ball.strokes).toBe(1);
  const { y, z } = green.shot(2.6, 0, { state, wait: 380 - (state.tick % 720) });
  expect([y, z < -1.5]).toEqual([expect.closeTo(0.5 + BALL_RADIUS, 4), true]);
});

test('a ferry carries a ball across, and a fall from it goes back to fixed ground', () => {
  const green = new Green(north('ferry', 'floor', 'floor'));
  const { state, z } = green.shot(2.3);
  green.wait(state, 4.5 - state.tick / 120);
  expect(state.balls[0].position.z).toBeCloseTo(z - 2, 4);
  expect(green.shot(2.6, 0, { state }).z).toBeLessThan(-3.5);
  expect(green.shot(3, 180, { state })).toMatchObject({
    outcome: 'out',
    z: 0,
    ball: { strokes: 3, deck: -1 },
  });
});

test('a turntable carries a resting ball round', () => {
  const green = new Green(north('turntable'));
  const state = green.start([0.3, -1]);
  green.wait(state, 1);
  expect(state.balls[0].position).toMatchObject({ x: expect.closeTo(0, 3), z: expect.closeTo(-0.7, 3) });
});

test.each([
  ['windmill', [0.13, -0.722]],
  ['spinner', [0, -0.75]],
  ['slider', [0.2, -1]],
  ['pendulum', [0.15, -1]],
])('a %s pushes a resting ball out of its way at no cost', (kind, from) => {
  const green = new Green(north(kind, 'floor'));
  const state = green.start(from);
  const probe = new ContactProbe(green.sim.scene);
  let deepest = 0;
  const events = green.wait(state, 30, (ball) => {
    probe.query(ball, state.movers);
    deepest = Math.min(deepest, probe.minGap);
  });
  const [ball] = state.balls;
  expect(events.map(({ type }) => type)).toContain('hit');
  expect(events.map(({ type }) => type)).not.toContain('out');
  expect(Math.hypot(ball.position.x - from[0], ball.position.z - from[1])).toBeGreaterThan(0.03);
  expect([ball.strokes, deepest > -0.005]).toEqual([0, true]);
});

test('a drawbridge tips a resting ball off, at no cost', () => {
  const green = new Green(north('drawbridge', 'floor', 'floor'));
  const state = green.start([0, -1]);
  green.wait(state, 5);
  expect(state.balls[0]).toMatchObject({ status: 'resting', strokes: 0, deck: -1 });
});

test('no ball passes through a sail of the windmill at 15 m/s', () => {
  const green = new Green(north('windmill', ...floors(2)));
  const passes = (wait) => green.shot(15, 0, { wait, until: ({ age }) => age === 12 }).z < -1;
  // A sail hangs across the way in at the start, and every 1.5 s; the ball takes 5 ticks to reach it.
  for (let wait = 0; wait < 720; wait += 180) {
    for (const early of [-8, 0, 8]) expect(passes(wait + 175 + early)).toBe(false);
    expect(passes(wait + 85)).toBe(true);
  }
});

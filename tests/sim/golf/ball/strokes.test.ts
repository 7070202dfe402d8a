import { expect, test } from 'vitest';
import { hashData } from '#sim/core/hash.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { lane, tile, turn, yard } from '#sim/golf/course/lay.ts';
import { placeTile } from '#sim/golf/course/placement.ts';
import { TILE_KINDS, TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { dragAt } from '../accuracy.ts';
import { floors, Green } from '../green.ts';

const north = (...steps) => lane([0, 0, 0], 'north', 'tee', ...steps);

test.each([
  ['rough', 3],
  ['sand', 7],
  ['ice', 0.25],
])('%s drags %d times as much as the green', (surface, times) => {
  const { z, events } = new Green(north(...floors(9, { surface }))).shot(1.8);
  const atEdge = 1.8 ** 2 - 2 * dragAt(6.5) * 0.5;
  expect(-z - 0.5).toBeCloseTo(atEdge / (2 * dragAt(6.5) * times), 1);
  expect(events[1]).toMatchObject({ type: 'surface', surface });
});

test('water splashes, costs a stroke and puts the ball back where it was struck', () => {
  const { log, ball, outcome } = new Green(north('floor', ['floor', { surface: 'water' }])).shot(3, 0, {
    from: [0.2, -1],
  });
  expect(log).toEqual(['strike', 'surface', 'splash', 'out', 'placed']);
  expect([outcome, ball.strokes, ball.surface]).toEqual(['out', 2, 'green']);
  expect(ball.position).toEqual({ x: 0.2, y: expect.closeTo(BALL_RADIUS, 5), z: -1 });
});

test.each([1.7, 7, 15])('a ball that goes over an open edge at %d m/s costs one stroke', (speed) => {
  const { log, ball, z } = new Green(north(['floor', { open: ['north'] }])).shot(speed);
  expect([log, ball.strokes, z]).toEqual([['strike', 'out', 'placed'], 2, 0]);
});

const THROWERS = TILE_NAMES.filter(
  (kind) => TILE_KINDS[kind].build(placeTile(tile(kind, [0, 0, 0])).options).throws,
);

test.each(THROWERS)('full power off an open %s costs one stroke, and the ball is then safe', (kind) => {
  const green = new Green(north('floor', [kind, { open: COMPASS_SIDES }]));
  const start = green.shot(1.2).state;
  const lie = { ...start.balls[0].position };
  const falls = [-8, 0, 8]
    .map((heading) => green.shot(7, heading, { state: start }))
    .filter(({ outcome }) => outcome === 'out');
  expect(falls.length).toBeGreaterThan(0);
  for (const { ball, state, ticks } of falls) {
    expect([ball.strokes, ball.position, ticks < 5 * 120]).toEqual([3, lie, true]);
    expect(green.wait(state, 2)).toEqual([]);
  }
});

test('a putt half-way up a ramp rolls back', () => {
  const { peak, y, z } = new Green(north('ramp', 'floor')).shot(1.8);
  expect(peak).toBeGreaterThan(0.1);
  expect(y).toBeCloseTo(BALL_RADIUS, 4);
  expect(z).toBeGreaterThan(-0.5);
});

test('full power over a ramp stays between the rails', () => {
  const green = new Green(north('floor', 'ramp', turn('right'), 'floor', 'cup'));
  for (let heading = -30; heading <= 30; heading += 3) expect(green.shot(7, heading).outcome).not.toBe('out');
});

test('a ball too fast for the cup hops, and stays on the course', () => {
  const green = new Green(north('floor', 'cup'));
  for (const speed of [3, 4, 5, 7, 10, 15]) {
    const { outcome, peak } = green.shot(speed);
    expect(outcome).not.toBe('out');
    expect(peak).toBeLessThan(0.08);
  }
});

test('a ball that leans on a rail bounces when struck into it', () => {
  const { x } = new Green(yard([-2, 0, 0], [0, 0, 0])).shot(1.5, 90, { from: [0.45 - BALL_RADIUS, 0] });
  expect(0.45 - BALL_RADIUS - x).toBeCloseTo((0.75 * 1.5) ** 2 / (2 * dragAt(6.5)), 2);
});

test('a ball that rolls down a ramp into a rail settles there, and can be played', () => {
  const green = new Green([tile('steep-ramp', [0, 0, 0]), tile('tee', [0, 2, -1])]);
  const { outcome, ticks, state, z } = green.shot(1.2, 180);
  expect([outcome, z > 0.4, ticks < 8 * 120]).toEqual(['rest', true, true]);
  expect(green.shot(3.5, 0, { state }).peak).toBeGreaterThan(0.5);
});

test('a ball passes under a lane one level above it', () => {
  const green = new Green([...north(...floors(4)), ...lane([-1, 1, -2], 'east', ...floors(3))]);
  expect(green.shot(2.5).z).toBeCloseTo(-(2.5 ** 2) / (2 * dragAt(6.5)), 2);
  expect(green.start([0, -2]).balls[0].position.y).toBeCloseTo(0.25 + BALL_RADIUS, 5);
  expect(startFrom(green.sim, { x: 0, y: 0.1, z: -2 }).balls[0].position.y).toBeCloseTo(BALL_RADIUS, 5);
});

test('a ball cannot be set down in a cup, a rail, a post, water or the void', () => {
  const { sim } = new Green(north('cup', 'post', ['floor', { surface: 'water' }]));
  for (const [x, z] of [
    [0, -1],
    [0.47, 0],
    [0, -2],
    [0, -3],
    [3, 0],
  ]) {
    expect(startFrom(sim, { x, y: Infinity, z })).toBeUndefined();
  }
});

test('a stroke does not depend on the strokes before it', () => {
  const tiles = north('hump', 'spinner', 'post', 'cup');
  const used = new Green(tiles);
  for (let heading = -12; heading <= 12; heading += 4) {
    expect(hashData(used.shot(5, heading).state)).toBe(hashData(new Green(tiles).shot(5, heading).state));
  }
});

test('the fastest stroke on the fastest ice ends within 30 s', () => {
  const tiles = yard([-20, 0, 0], [20, 0, 0]).map((floor) => ({ ...floor, surface: 'ice' }));
  const { outcome, ticks } = new Green(tiles, { stimp: 14, tuning: { bounce: 1, greenSpeed: 5 } }).shot(
    15,
    90,
    { from: [0, 0] },
  );
  expect(outcome).toBe('rest');
  expect(ticks).toBeLessThanOrEqual(30 * 120);
});

test.each(Object.keys(GOLF_TUNING).filter((key) => key !== 'ballBounce'))(
  'tuning %s changes a stroke',
  (key) => {
    const surfaces = ['rough', 'sand', 'ice'].map((surface) => ['floor', { surface }]);
    const tiles = north(...surfaces, 'fan', 'hump', ...floors(2), ['bumper', { radius: 0.25 }]);
    const end = (tuning) => hashData(new Green(tiles, { tuning }).shot(7, 1).ball.position);
    const { value, min, max } = GOLF_TUNING[key];
    expect(end({ [key]: value === max ? min : (value + max) / 2 })).not.toBe(end({}));
  },
);

test('a firm putt rattles in, and drops to the bottom of the cup', () => {
  const green = new Green(north('cup'));
  const { log, state } = green.shot(1.9);
  green.wait(state, 0.3);
  expect([log[1], log.at(-1)]).toEqual(['rattle', 'holed']);
  expect(state.balls[0].position.y).toBeCloseTo(BALL_RADIUS - 0.1, 6);
});

test('a loop forgives two degrees of aim', () => {
  const green = new Green(north('loop', 'floor'));
  for (const heading of [-2, 0, 2]) {
    for (const speed of [4.2, 7]) expect(green.shot(speed, heading).track.some(({ z }) => z < -3)).toBe(true);
  }
});

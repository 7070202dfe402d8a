import { expect, test } from 'vitest';
import { turnBetween } from '#sim/core/trig.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { lane, tile, yard } from '#sim/golf/course/lay.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { NO_PATH_COST, RoutePlanner } from '#sim/golf/solver/route/route.ts';
import {
  AWKWARD,
  DEAR,
  holeOf,
  ISLAND,
  KEY_BEHIND,
  KEY_LOCKED_IN,
  STRAIGHT,
  TWO_CUPS,
  U_TURN,
} from './awkward.ts';

function open(hole) {
  const compiled = compileHole(hole);
  const route = new RoutePlanner(compiled);
  const state = startOfHole(compiled);
  return { compiled, route, state, way: route.path(compiled.tee, state) };
}

const named = (name) => [...AWKWARD, ...DEAR].find((hole) => hole.name === name);
const ballAt = (x, z) => vec3(x, BALL_RADIUS, z);

test('a cup in plain sight is aimed at exactly', () => {
  const { route, state, way } = open(STRAIGHT);
  expect(way.heading).toBe(0);
  expect(route.remaining(ballAt(0, 0), state)).toBeCloseTo(3, 1);
  expect(route.path(ballAt(0.3, -2.7), state).heading).toBeCloseTo(315, 6);
  expect(route.path(ballAt(0, -3.07), state).heading).toBeCloseTo(180, 6);
});

test.each([
  ['down the lane, not through the rail', U_TURN, 0],
  ['at the cup that can be reached', TWO_CUPS, 270],
  ['back, for a key behind the tee', KEY_BEHIND, 180],
  ['back, for a timed switch', named('Timed gate'), 180],
  ['at the key that opens the way to the other', named('Two keys, one behind the other lock'), 90],
  ['around a flap that faces it', named('Flap the wrong way'), 90],
  ['at a portal, away from the cup', named('Portal behind, then a pipe'), 180],
])('the aim is %s', (_, hole, heading) => {
  expect(Math.abs(turnBetween(open(hole).way.heading, heading))).toBeLessThan(15);
});

test('once the key is taken, the way is straight on', () => {
  const { compiled, route, state, way } = open(KEY_BEHIND);
  expect(way.points.some(({ x, z }) => x === 2 && z === 3)).toBe(true);
  state.sensors.fill(-1);
  expect(route.path(compiled.tee, state).heading).toBe(0);
  expect(route.remaining(compiled.tee, state)).toBeCloseTo(4, 0);
});

test('the way keeps out of water', () => {
  const pond = [-1, 0].map((x) => tile('floor', [x, 0, -2], { surface: 'water' }));
  const { way } = open(
    holeOf('Pond', yard([-1, 0, 0], [1, 0, -4], tile('tee', [0, 0, 0]), tile('cup', [0, 0, -4]), ...pond)),
  );
  expect(way.points.filter(({ z }) => Math.abs(z + 2) < 0.5).every(({ x }) => x > 0.5)).toBe(true);
  expect(way.heading).toBeGreaterThan(15);
});

test('an aim round water leaves room for an unsteady hand', () => {
  const pond = [-1, 0].map((x) => tile('floor', [x, 0, -2], { surface: 'water' }));
  const { way } = open(
    holeOf('Pond', yard([-1, 0, 0], [1, 0, -4], tile('tee', [0, 0, 0]), tile('cup', [0, 0, -4]), ...pond)),
  );
  // The pond's near corner is at 18.4°.
  expect(way.heading).toBeGreaterThan(23);
});

test.each([0.2, 0.25, 0.38, 0.4])('the way leads through a loop of radius %d, in any direction', (radius) => {
  for (const side of ['north', 'east', 'south', 'west'])
    expect(open(holeOf('Loop', lane([0, 0, 0], side, 'tee', ['loop', { radius }], 'cup'))).way.known).toBe(
      true,
    );
});

test('a drop goes one way', () => {
  const upward = holeOf(
    'Up a ledge',
    lane([0, 0, 0], 'north', 'tee', ['floor', { open: ['north'] }]),
    lane([0, 2, -2], 'north', ['floor', { open: ['south'] }], 'cup'),
  );
  expect(open(named('Off a ledge')).way.known).toBe(true);
  expect(open(upward).way.known).toBe(false);
});

test('where no way leads it says so, and points at the cup', () => {
  for (const hole of [ISLAND, KEY_LOCKED_IN])
    expect(open(hole).way).toMatchObject({ known: false, heading: 0 });
});

test('a ball against a locked door is not taken to be through it', () => {
  const { route, state } = open(KEY_LOCKED_IN);
  expect(route.remaining(ballAt(0, -0.957), state)).toBeGreaterThan(NO_PATH_COST);
  expect(route.remaining(ballAt(0, -1.043), state)).toBeLessThan(4);
});

test.each(['Three storeys', 'Wide leap', 'Every mover', 'Eight keys', 'Drain to the floor below'])(
  '%s: the way ends in the cup',
  (name) => {
    const { compiled, way } = open(named(name));
    expect(way.known).toBe(true);
    const { x, z } = compiled.cups[0].position;
    expect(way.points.at(-1)).toMatchObject({ x, z });
  },
);

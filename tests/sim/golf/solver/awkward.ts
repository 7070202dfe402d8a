// Holes made to be hard on a solver.

import { nextInteger, seededRandom } from '#sim/core/random.ts';
import { lane, tile, turn, yard } from '#sim/golf/course/lay.ts';

export const holeOf = (name, ...tiles) => ({ name, par: 3, tiles: tiles.flat() });
const straight = (name, ...steps) => holeOf(name, lane([0, 0, 0], 'north', 'tee', ...steps, 'floor', 'cup'));

/** A perfect maze of `rooms` × `rooms`, which takes 2 × rooms² − 1 tiles. */
export function maze(rooms) {
  const random = seededRandom('maze', rooms);
  const last = 2 * (rooms - 1);
  const tiles = [tile('tee', [0, 0, 0])];
  const seen = new Set(['0,0']);
  for (const trail = [[0, 0]]; trail.length > 0; ) {
    const [x, z] = trail.at(-1);
    const open = [
      [x + 2, z],
      [x - 2, z],
      [x, z + 2],
      [x, z - 2],
    ].filter((room) => room.every((cell) => cell >= 0 && cell <= last) && !seen.has(room.join()));
    if (open.length === 0) {
      trail.pop();
      continue;
    }
    const [east, south] = open[nextInteger(random, 0, open.length - 1)];
    seen.add(`${east},${south}`);
    tiles.push(tile('floor', [(x + east) / 2, 0, (z + south) / 2]));
    tiles.push(tile(east === last && south === last ? 'cup' : 'floor', [east, 0, south]));
    trail.push([east, south]);
  }
  return holeOf(`Maze of ${tiles.length}`, tiles);
}

export const STRAIGHT = straight('Straight', 'floor');
export const U_TURN = straight(
  'U-turn',
  'floor',
  'floor',
  'floor',
  turn('right'),
  'floor',
  turn('right'),
  'floor',
  'floor',
);
export const ISLAND = holeOf(
  'Island',
  lane([0, 0, 0], 'north', 'tee', 'floor', 'floor'),
  tile('cup', [0, 0, -5]),
);
/** The cup next door is walled off, and the one that counts is down the lane. */
export const TWO_CUPS = holeOf(
  'Two cups',
  lane([0, 0, 0], 'west', 'tee', 'floor', 'floor', 'floor', 'cup'),
  tile('cup', [2, 0, 0]),
);
export const KEY_BEHIND = holeOf(
  'Key behind the tee',
  lane([0, 0, 0], 'north', 'tee', 'floor', 'lock', 'floor', 'cup'),
  lane([0, 0, 1], 'south', 'floor', 'floor', turn('left'), 'floor', 'key'),
);
export const KEY_LOCKED_IN = straight('Key behind its own lock', 'lock', 'key');
export const FERRY = straight('Ferry', 'floor', 'ferry');

export const AWKWARD = [
  U_TURN,
  TWO_CUPS,
  KEY_BEHIND,
  FERRY,
  maze(5),
  straight('Lift', 'floor', ['lift', { rise: 4 }]),
  holeOf(
    'Two keys, one behind the other lock',
    lane([0, 0, 0], 'north', 'tee', ['lock', { colour: 'red' }], 'floor', 'cup'),
    lane([1, 0, 0], 'east', 'floor', 'floor', 'key'),
    lane([-1, 0, 0], 'west', 'floor', 'lock', 'floor', ['key', { colour: 'red', x: 0.3 }]),
  ),
  holeOf(
    'Timed gate',
    lane([0, 0, 0], 'north', 'tee', 'floor', 'gate', 'floor', 'cup'),
    lane([0, 0, 1], 'south', 'floor', ['plate', { seconds: 3 }]),
  ),
  straight('A lever that shuts the gate', ['lever', {}], 'floor', ['gate', { inverted: true }]),
  holeOf(
    'Flap the wrong way',
    lane([0, 0, 0], 'north', 'tee', ['flap', { facing: 'south' }], 'cup'),
    lane([1, 0, 0], 'east', 'floor', turn('left'), 'floor', turn('left'), 'floor'),
  ),
  holeOf(
    'Portal behind, then a pipe',
    lane([0, 0, 0], 'south', 'tee', 'floor', 'portal'),
    lane([9, 3, 0], 'east', 'portal', 'floor', turn('right'), 'pipe'),
    lane([0, 0, -3], 'north', 'outlet', 'floor', turn('left'), 'cup'),
  ),
  holeOf(
    'Off a ledge',
    lane([0, 4, 0], 'north', 'tee', ['floor', { open: ['north'] }]),
    yard([-1, 0, -2], [1, 0, -4], tile('cup', [1, 0, -4])),
  ),
];

/** Too dear for the quick tests; the bench plays them. */
export const DEAR = [
  maze(31),
  straight('Long', ...Array(150).fill('floor')),
  straight(
    'Three storeys',
    'floor',
    'ramp',
    turn('right'),
    'ramp',
    turn('right'),
    'ramp',
    turn('right'),
    'ramp',
    'floor',
    'floor',
    turn('right'),
    'steep-ramp',
  ),
  straight('Wide leap', 'floor', ['jump', { length: 4, gap: 2 }]),
  straight(
    'Every mover',
    'floor',
    'windmill',
    'spinner',
    'slider',
    'pendulum',
    'turntable',
    'ferry',
    'lift',
    'drawbridge',
  ),
  straight(
    'Belt against',
    'floor',
    ['conveyor', { facing: 'south', speed: 2 }],
    ['fan', { facing: 'south', strength: 5 }],
  ),
  straight('Stopped mill', ['plate', { x: 0.4 }], 'floor', ['windmill', { channel: 1 }]),
  holeOf(
    'Eight keys',
    lane([0, 0, 0], 'north', 'tee', ...Array(8).fill('floor'), ['lock', { needs: 'all' }], 'cup'),
    [1, 3, 5, 7].flatMap((z) => [-1, 1].map((x) => tile('key', [x, 0, -z]))),
  ),
  holeOf(
    'Drain to the floor below',
    lane([0, 4, 0], 'north', 'tee', 'floor', ['funnel', { centre: 'drop' }]),
    lane([0, 0, -3], 'east', 'floor', 'floor', 'floor', 'cup'),
  ),
];

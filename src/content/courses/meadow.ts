import type { Course } from '../../sim/golf/course/course.ts';
import { lane, tile, yard } from '../../sim/golf/course/lay.ts';
import { hole, patch, square, trimCorners } from '../design.ts';

const FRONT_NINE = [
  hole(
    'First Light',
    2,
    lane([0, 0, 0], 'north', 'tee', 'floor', ['hump', { height: 0.05 }]),
    yard([-1, 0, -3], [1, 0, -5], tile('cup', [0, 0, -4])),
  ),
  hole(
    'Round the Bend',
    2,
    lane([0, 0, 0], 'north', 'tee', 'floor', 'diagonal', 'floor'),
    yard([2, 0, -1], [4, 0, -3], tile('cup', [3, 0, -2]), ...patch('sand', [2, 0, -1])),
  ),
  hole(
    'Hay Bales',
    2,
    yard(
      [-1, 0, 0],
      [1, 0, -5],
      tile('tee', [0, 0, 0]),
      tile('cup', [0, 0, -4]),
      tile('block', [0, 0, -2], { width: 0.9, depth: 0.5 }),
      tile('block', [1, 0, -3], { width: 0.5, depth: 0.4, x: 0.15 }),
      ...patch('rough', [-1, 0, -4], [-1, 0, -5]),
    ),
  ),
  hole(
    'Upper Field',
    3,
    lane([0, 0, 0], 'north', 'tee', 'floor', 'ramp'),
    yard(
      [0, 1, -3],
      [-3, 1, -5],
      square([0, 1, -3]),
      tile('diagonal', [0, 1, -5], { facing: 'east' }),
      tile('cup', [-2, 1, -4]),
      tile('post', [-1, 1, -3], { radius: 0.12 }),
      ...patch('sand', [-2, 1, -3], [-3, 1, -3]),
    ),
  ),
  hole(
    'Duck Pond',
    3,
    yard(
      [0, 0, 0],
      [2, 0, -3],
      tile('tee', [0, 0, 0]),
      ...patch('water', [0, 0, -2]),
      ...patch('water', [2, 0, -2]),
    ),
    yard([1, 0, -4], [3, 0, -5], tile('cup', [2, 0, -4])),
  ),
  hole(
    'The Old Mill',
    3,
    lane([0, 0, 0], 'north', 'tee', 'floor', 'floor', ['windmill', { period: 8 }]),
    lane([1, 0, -1], 'east', 'floor', 'left', 'floor', ['floor', { surface: 'rough' }], 'floor', 'left'),
    yard([-1, 0, -4], [1, 0, -6], tile('cup', [0, 0, -5]), ...patch('sand', [-1, 0, -4])),
  ),
  hole(
    'Molehills',
    3,
    yard(
      [0, 0, 0],
      [3, 0, -4],
      tile('tee', [0, 0, 0]),
      tile('cup', [2, 0, -3]),
      tile('mound', [1, 0, -1], { height: 0.09 }),
      tile('mound', [1, 0, -2], { height: 0.07 }),
      tile('mound', [3, 0, -2], { height: 0.12 }),
      tile('mound', [1, 0, -4], { height: 0.12 }),
      ...patch('rough', [2, 0, 0], [3, 0, -1]),
    ),
  ),
  hole(
    'Hillside',
    2,
    lane([0, 0, 0], 'north', 'tee', ['side-slope', { length: 3, tilt: 0.07 }]),
    yard([-1, 0, -4], [1, 0, -6], tile('cup', [0, 0, -5]), ...patch('sand', [1, 0, -4], [1, 0, -5])),
  ),
  hole(
    'Dew Pond',
    2,
    lane(
      [0, 2, 0],
      'north',
      'tee',
      'down-ramp',
      ['banked-turn', { turn: 'left' }],
      ['arch', { width: 0.4 }],
      ['bowl', { centre: 'cup' }],
    ),
  ),
];

const BACK_NINE = [
  hole(
    'Garden Gate',
    3,
    yard(
      [-1, 0, 0],
      [1, 0, -2],
      tile('tee', [0, 0, 0]),
      tile('plate', [-1, 0, -1], { x: -0.2 }),
      ...patch('rough', [1, 0, 0]),
      square([1, 0, -2]),
    ),
    tile('gate', [1, 0, -3]),
    yard([1, 0, -4], [3, 0, -6], square([1, 0, -4]), tile('cup', [2, 0, -5])),
  ),
  hole(
    'Rabbit Holes',
    2,
    tile('tee', [0, 1, 0]),
    yard(
      [-1, 1, -1],
      [1, 1, -3],
      tile('pipe', [-1, 1, -2], { pair: 1, radius: 0.28 }),
      tile('pipe', [1, 1, -3], { pair: 2, radius: 0.1 }),
      tile('mound', [0, 1, -2]),
    ),
    yard(
      [-2, 0, -5],
      [2, 0, -7],
      tile('cup', [0, 0, -6]),
      tile('outlet', [-2, 0, -5], { pair: 1, speed: 1.3 }),
      tile('outlet', [2, 0, -6], { pair: 2, speed: 2.1, facing: 'west' }),
    ),
  ),
  hole(
    'Hedgerows',
    3,
    lane([0, 0, 0], 'north', 'tee', ['slalom', { length: 3, reach: 0.36 }], 'diagonal', [
      'wedge',
      { side: 'right', reach: 0.4 },
    ]),
    yard([2, 0, -3], [3, 0, -5], tile('cup', [3, 0, -4]), tile('diamond', [2, 0, -3])),
  ),
  hole(
    'Weathervane',
    3,
    lane([0, 0, 0], 'north', 'tee', ['split', { x: -0.08 }], ['spinner', { arms: 2, period: 5 }]),
    yard([-1, 0, -4], [1, 0, -5], tile('cup', [0, 0, -4]), ...patch('rough', [-1, 0, -5], [1, 0, -5])),
  ),
  hole(
    'Over the Brook',
    2,
    lane([0, 1, 0], 'north', 'tee', 'floor', ['jump', { gap: 0.6 }]),
    lane([-1, 1, -1], 'west', 'floor', 'right', ['bridge', { width: 0.6 }], 'floor', 'right'),
    patch('water', [-3, -1, -3], [1, -1, -3]),
    yard(
      [-1, 1, -4],
      [1, 1, -7],
      tile('cup', [0, 1, -6]),
      ...patch('rough', [0, 1, -4]),
      ...patch('sand', [-1, 1, -7], [1, 1, -7]),
    ),
  ),
  hole(
    'Head over Heels',
    3,
    lane([0, 0, 0], 'north', 'tee', 'loop'),
    yard([-1, 0, -4], [2, 0, -6], tile('cup', [1, 0, -5]), ...patch('sand', [-1, 0, -4], [-1, 0, -6])),
  ),
  hole(
    'Terraces',
    3,
    lane([0, 2, 0], 'north', 'tee', ['floor', { open: ['north'] }]),
    lane([1, 2, -1], 'east', 'floor', 'left', 'down-steps', 'down-ramp', 'left'),
    lane([0, 1, -2], 'north', ['floor', { surface: 'rough' }], ['floor', { open: ['north'] }]),
    yard(
      [-2, 0, -4],
      [1, 0, -6],
      tile('cup', [-1, 0, -5]),
      ...patch('sand', [0, 0, -6]),
      ...patch('water', [1, 0, -4]),
    ),
  ),
  hole(
    'The Folly',
    3,
    lane(
      [0, 0, 0],
      'north',
      'tee',
      ['tunnel', { width: 0.5 }],
      'diagonal-left',
      'floor',
      ['castle', { width: 0.4 }],
      ['volcano', { height: 0.16, crater: 0.42 }],
    ),
  ),
  hole(
    'Harvest Home',
    3,
    lane(
      [0, 3, 0],
      'north',
      'tee',
      ['down-spiral', { turn: 'left' }],
      ['windmill', { period: 8, reverse: true }],
      ['narrow', { width: 0.5 }],
      'funnel',
    ),
  ),
];

/** Slopes, banks and the first moving pieces, in rounded lanes. */
export const MEADOW: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Meadow',
  world: 'meadow',
  holes: [...FRONT_NINE, ...BACK_NINE].map((design) => trimCorners('corner', design)),
};

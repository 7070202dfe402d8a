import { type HoleDesign, holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { bend, down, type LaneStep, lane, tile, yard } from '#sim/golf/course/lay.ts';

function straight<Id extends string>(
  id: Id,
  name: string,
  par: number,
  ...steps: LaneStep[]
): HoleDesign<Id> {
  return { id, name, par, tiles: lane([0, 0, 0], 'north', 'tee', ...steps, 'floor', 'cup') };
}

export const RANGE_HOLES = [
  {
    id: 'a1263885',
    name: 'Surfaces',
    par: 2,
    tiles: yard(
      [-1, 0, 0],
      [1, 0, -5],
      tile('tee', [0, 0, 0]),
      tile('floor', [-1, 0, -2], { surface: 'rough' }),
      tile('floor', [-1, 0, -3], { surface: 'sand' }),
      tile('floor', [0, 0, -2], { surface: 'ice' }),
      tile('floor', [1, 0, -2], { surface: 'water' }),
      tile('floor', [1, 0, -3], { surface: 'water' }),
      tile('cup', [0, 0, -4]),
    ),
    coins: [{ at: [0, 0, -1] }, { at: [-1, 0, -1] }, { at: [1, 0, -4], gives: 'time' }],
  },
  straight('1d51aedf', 'Bends', 3, 'floor', 'corner', 'narrow', bend('diagonal', 'left'), 'split'),
  straight(
    '98591a79',
    'Ramps',
    3,
    'floor',
    'ramp',
    'floor',
    'long-ramp',
    'floor',
    down('steep-ramp'),
    'floor',
    'steps',
  ),
  straight('01eacbfe', 'Rolling Ground', 3, 'hump', 'dip', 'side-slope', 'mound'),
  straight('2968d34c', 'Curves', 3, 'half-pipe', 'banked-turn', 'bridge'),
  {
    id: '023503ec',
    name: 'Over and Under',
    par: 4,
    tiles: lane(
      [0, 0, 0],
      'north',
      'tee',
      'floor',
      'tunnel',
      'floor',
      'corner',
      'ramp',
      'corner',
      'ramp',
      'corner',
      'floor',
      'floor',
      'floor',
      'cup',
    ),
  },
  {
    id: 'f60b1a69',
    name: 'Bowl and Volcano',
    par: 3,
    tiles: lane([0, 0, 0], 'north', 'tee', 'bowl', 'floor', 'volcano'),
  },
  {
    id: '4bdd0d50',
    name: 'Leap',
    par: 2,
    tiles: lane([0, 0, 0], 'north', 'tee', 'floor', 'jump', 'floor', 'funnel'),
  },
  straight('59bfd937', 'Loop', 2, 'loop'),
  straight('8cfa3384', 'Spiral', 3, 'floor', 'spiral'),
  straight(
    '0692e2a0',
    'Obstacles',
    4,
    'floor',
    'post',
    ['block', { x: -0.2 }],
    'diamond',
    ['wedge', { side: 'right' }],
    'slalom',
  ),
  straight('0af07965', 'Gateways', 2, 'floor', 'arch', 'floor', 'castle'),
  straight('ea58876c', 'Windmill', 3, 'floor', 'windmill', 'floor', 'spinner'),
  straight('9766aebf', 'Timing', 3, 'floor', 'slider', 'pendulum', 'floor', 'turntable'),
  straight('0541e2b2', 'Ferry', 3, 'floor', 'ferry'),
  straight('a88de4df', 'Lift and Drawbridge', 4, 'floor', 'lift', 'floor', 'drawbridge'),
  {
    id: '99f3b8ab',
    name: 'Pinball',
    par: 3,
    tiles: [
      ...lane([0, 0, 0], 'north', 'tee', ['booster', { speed: 3 }]),
      ...yard(
        [-1, 0, -2],
        [1, 0, -6],
        tile('bumper', [0, 0, -3], { x: 0.3 }),
        tile('bumper', [-1, 0, -3]),
        tile('conveyor', [1, 0, -3], { length: 2 }),
        tile('fan', [-1, 0, -4], { facing: 'east', reach: 2 }),
        tile('magnet', [0, 0, -5]),
        tile('cup', [0, 0, -6]),
      ),
    ],
  },
  {
    id: '71432266',
    name: 'Pipe and Portal',
    par: 3,
    tiles: [
      ...lane([0, 1, 0], 'north', 'tee', 'floor', 'pipe'),
      ...lane([2, 0, -1], 'north', ['outlet', { speed: 2.2 }], 'floor', 'portal'),
      ...lane([0, 0, -5], 'west', 'portal', 'floor', 'cup'),
    ],
  },
  {
    id: 'd8c379ea',
    name: 'Air Mail',
    par: 3,
    tiles: [
      ...lane(
        [0, 0, 0],
        'north',
        'tee',
        'floor',
        ['jump-pad', { height: 0.5, time: 0.45 }],
        ['floor', { surface: 'water' }],
        'floor',
        'floor',
        'cannon',
      ),
      ...yard(
        [-1, 0, -8],
        [1, 0, -11],
        tile('floor', [0, 0, -9], { surface: 'rough' }),
        tile('cup', [0, 0, -10]),
      ),
    ],
  },
  straight(
    '4bff34e1',
    'Switches',
    3,
    ['plate', { seconds: 4 }],
    'floor',
    'gate',
    ['lever', { channel: 2 }],
    'floor',
    ['drawbridge', { channel: 2 }],
  ),
  straight('970183f2', 'Lock and Key', 3, ['key', { x: 0.25 }], 'floor', 'lock', 'floor', 'flap'),
] as const satisfies HoleDesign[];

/** A practice ground with every kind of tile, a few to a hole. */
export const RANGE_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Practice Range',
  world: 'meadow',
  holes: RANGE_HOLES.map(holeOf),
};

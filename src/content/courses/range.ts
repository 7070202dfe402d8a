import type { Course, Hole } from '#sim/golf/course/course.ts';
import { lane, type Step, tile, yard } from '#sim/golf/course/lay.ts';

function straight(name: string, par: number, ...steps: Step[]): Hole {
  return { name, par, tiles: lane([0, 0, 0], 'north', 'tee', ...steps, 'floor', 'cup') };
}

/** A practice ground with every kind of tile, a few to a hole. */
export const RANGE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Practice Range',
  world: 'meadow',
  holes: [
    {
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
    straight('Bends', 3, 'floor', 'corner', 'narrow', 'diagonal-left', 'split'),
    straight('Ramps', 3, 'floor', 'ramp', 'floor', 'long-ramp', 'floor', 'down-steep-ramp', 'floor', 'steps'),
    straight('Rolling Ground', 3, 'hump', 'dip', 'side-slope', 'mound'),
    straight('Curves', 3, 'half-pipe', 'banked-turn', 'bridge'),
    {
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
    { name: 'Bowl and Volcano', par: 3, tiles: lane([0, 0, 0], 'north', 'tee', 'bowl', 'floor', 'volcano') },
    { name: 'Leap', par: 2, tiles: lane([0, 0, 0], 'north', 'tee', 'floor', 'jump', 'floor', 'funnel') },
    straight('Loop', 2, 'loop'),
    straight('Spiral', 3, 'floor', 'spiral'),
    straight(
      'Obstacles',
      4,
      'floor',
      'post',
      ['block', { x: -0.2 }],
      'diamond',
      ['wedge', { side: 'right' }],
      'slalom',
    ),
    straight('Gateways', 2, 'floor', 'arch', 'floor', 'castle'),
    straight('Windmill', 3, 'floor', 'windmill', 'floor', 'spinner'),
    straight('Timing', 3, 'floor', 'slider', 'pendulum', 'floor', 'turntable'),
    straight('Ferry', 3, 'floor', 'ferry'),
    straight('Lift and Drawbridge', 4, 'floor', 'lift', 'floor', 'drawbridge'),
    {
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
      name: 'Pipe and Portal',
      par: 3,
      tiles: [
        ...lane([0, 1, 0], 'north', 'tee', 'floor', 'pipe'),
        ...lane([2, 0, -1], 'north', ['outlet', { speed: 2.2 }], 'floor', 'portal'),
        ...lane([0, 0, -5], 'west', 'portal', 'floor', 'cup'),
      ],
    },
    {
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
    straight('Switches', 3, ['plate', { seconds: 4 }], 'floor', 'gate', ['lever', { channel: 2 }], 'floor', [
      'drawbridge',
      { channel: 2 },
    ]),
    straight('Lock and Key', 3, ['key', { x: 0.25 }], 'floor', 'lock', 'floor', 'flap'),
  ],
};

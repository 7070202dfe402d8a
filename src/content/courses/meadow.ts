import type { Course } from '../../sim/golf/course/course.ts';
import { lane, tile, yard } from '../lay.ts';

export const MEADOW: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Meadow',
  world: 'meadow',
  holes: [
    {
      name: 'First Light',
      par: 2,
      tiles: [
        ...lane([0, 0, 0], 'north', 'tee', 'floor', ['hump', { height: 0.05 }]),
        ...yard(
          [-1, 0, -3],
          [1, 0, -5],
          tile('cup', [0, 0, -4]),
          tile('corner', [-1, 0, -5]),
          tile('corner', [1, 0, -5], { facing: 'east' }),
        ),
      ],
    },
    {
      name: 'Round the Bend',
      par: 2,
      tiles: lane(
        [0, 0, 0],
        'north',
        'tee',
        'floor',
        'floor',
        'diagonal',
        'floor',
        ['post', { x: 0.25 }],
        'cup',
        ['floor', { surface: 'sand' }],
      ),
    },
    {
      name: 'Upper Field',
      par: 3,
      tiles: [
        ...lane([0, 0, 0], 'north', 'tee', 'floor', 'ramp', 'floor', 'corner-left', 'floor'),
        ...yard(
          [-2, 1, -3],
          [-3, 1, -5],
          tile('cup', [-3, 1, -4]),
          tile('floor', [-2, 1, -3], { surface: 'sand' }),
        ),
      ],
    },
    {
      name: 'The Old Mill',
      par: 3,
      tiles: [
        ...lane([0, 0, 0], 'north', 'tee', 'floor', 'floor', 'windmill', 'floor'),
        ...yard(
          [-1, 0, -5],
          [1, 0, -7],
          tile('cup', [0, 0, -6]),
          tile('floor', [-1, 0, -5], { surface: 'sand' }),
          tile('floor', [1, 0, -7], { surface: 'water' }),
        ),
      ],
    },
    {
      name: 'Dew Pond',
      par: 3,
      tiles: lane(
        [0, 2, 0],
        'north',
        'tee',
        'floor',
        'down-ramp',
        'banked-turn',
        ['bridge', { width: 0.5 }],
        ['bowl', { centre: 'cup' }],
      ),
    },
    {
      name: 'Head over Heels',
      par: 3,
      tiles: lane([0, 0, 0], 'north', 'tee', 'loop', 'floor', 'corner', 'floor', 'volcano'),
    },
  ],
};

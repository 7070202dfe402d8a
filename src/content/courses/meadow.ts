import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { BACK_NINE } from './meadow/back.ts';
import { FRONT_NINE } from './meadow/front.ts';

export const MEADOW_HOLES = [...FRONT_NINE, ...BACK_NINE];

/** Slopes, banks and the first moving pieces, in rounded lanes. */
export const MEADOW: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Meadow',
  world: 'meadow',
  holes: MEADOW_HOLES.map((design) => shapeCorners(holeOf(design), 'corner')),
};

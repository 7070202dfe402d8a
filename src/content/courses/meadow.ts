import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { MEADOW_BACK_NINE } from './meadow/back.ts';
import { MEADOW_FRONT_NINE } from './meadow/front.ts';

export const MEADOW_HOLES = [...MEADOW_FRONT_NINE, ...MEADOW_BACK_NINE];

/** Slopes, banks and the first moving pieces, in rounded lanes. */
export const MEADOW_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Meadow',
  world: 'meadow',
  holes: MEADOW_HOLES.map((design) => shapeCorners(holeOf(design), 'corner')),
};

import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { BACK_NINE } from './harbour/back.ts';
import { FRONT_NINE } from './harbour/front.ts';

export const HARBOUR_HOLES = [...FRONT_NINE, ...BACK_NINE];

/** Timing and machinery, on square piers over the sea. */
export const HARBOUR: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Harbour',
  world: 'harbour',
  holes: HARBOUR_HOLES.map((design) => shapeCorners(holeOf(design))),
};

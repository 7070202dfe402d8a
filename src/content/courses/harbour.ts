import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { HARBOUR_BACK_NINE } from './harbour/back.ts';
import { HARBOUR_FRONT_NINE } from './harbour/front.ts';

export const HARBOUR_HOLES = [...HARBOUR_FRONT_NINE, ...HARBOUR_BACK_NINE];

/** Timing and machinery, on square piers over the sea. */
export const HARBOUR_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Harbour',
  world: 'harbour',
  holes: HARBOUR_HOLES.map((design) => shapeCorners(holeOf(design))),
};

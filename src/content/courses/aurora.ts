import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { AURORA_BACK_NINE } from './aurora/back.ts';
import { AURORA_FRONT_NINE } from './aurora/front.ts';

export const AURORA_HOLES = [...AURORA_FRONT_NINE, ...AURORA_BACK_NINE];

/** Ice, magnets and portals, in lanes cut like crystals. */
export const AURORA_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Aurora',
  world: 'aurora',
  holes: AURORA_HOLES.map((design) => shapeCorners(holeOf(design), 'diagonal')),
};

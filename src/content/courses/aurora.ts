import { holeOf, shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { BACK_NINE } from './aurora/back.ts';
import { FRONT_NINE } from './aurora/front.ts';

export const AURORA_HOLES = [...FRONT_NINE, ...BACK_NINE];

/** Ice, magnets and portals, in lanes cut like crystals. */
export const AURORA: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Aurora',
  world: 'aurora',
  holes: AURORA_HOLES.map((design) => shapeCorners(holeOf(design), 'diagonal')),
};

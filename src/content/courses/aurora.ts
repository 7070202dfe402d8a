import { shapeCorners } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { BACK_NINE } from './aurora/back.ts';
import { FRONT_NINE } from './aurora/front.ts';

/** Ice, magnets and portals, in lanes cut like crystals. */
export const AURORA: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Aurora',
  world: 'aurora',
  holes: [...FRONT_NINE, ...BACK_NINE].map((design) => shapeCorners(design, 'diagonal')),
};

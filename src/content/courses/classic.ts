import { holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { CLASSIC_BACK_HOLES } from './classic/back.ts';
import { CLASSIC_FRONT_HOLES } from './classic/front.ts';

export const CLASSIC_HOLES = [...CLASSIC_FRONT_HOLES, ...CLASSIC_BACK_HOLES] as const;

/** Eighteen lanes in a town park, with one obstacle each. Every lane has an ace that can be learned. */
export const CLASSIC_COURSE: Course = {
  format: 'birdie-course',
  version: 2,
  name: 'Classic',
  world: 'classic',
  holes: CLASSIC_HOLES.map(holeOf),
};

import { hole, holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';

export const CLASSIC_HOLES = [hole('c0de0002', 'Classic Gate', 2, '. O\n.\n.\nT')];

export const CLASSIC_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Classic',
  world: 'classic',
  holes: CLASSIC_HOLES.map(holeOf),
};

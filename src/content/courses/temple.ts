import { hole, holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';

export const TEMPLE_HOLES = [hole('c0de0001', 'Temple Gate', 2, '. O\n.\n.\nT')];

export const TEMPLE_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Temple',
  world: 'temple',
  holes: TEMPLE_HOLES.map(holeOf),
};

import { hole, holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';

export const CASTLE_HOLES = [hole('c0de0000', 'Castle Gate', 2, '. O\n.\n.\nT')];

export const CASTLE_COURSE: Course = {
  format: 'birdie-course',
  version: 1,
  name: 'Castle',
  world: 'castle',
  holes: CASTLE_HOLES.map(holeOf),
};

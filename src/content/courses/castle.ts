import { holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { CASTLE_TOWN_HOLES } from './castle/town.ts';
import { CASTLE_WALL_HOLES } from './castle/walls.ts';
import { CASTLE_WARD_HOLES } from './castle/ward.ts';

export const CASTLE_HOLES = [...CASTLE_TOWN_HOLES, ...CASTLE_WALL_HOLES, ...CASTLE_WARD_HOLES] as const;

/** One climb through a hill town, from its fields to the roof of its keep. */
export const CASTLE_COURSE: Course = {
  format: 'birdie-course',
  version: 2,
  name: 'Castle',
  world: 'castle',
  holes: CASTLE_HOLES.map(holeOf),
};

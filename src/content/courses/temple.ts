import { holeOf } from '#content/design.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { TEMPLE_FALLS_HOLES } from './temple/falls.ts';
import { TEMPLE_HEIGHTS_HOLES } from './temple/heights.ts';
import { TEMPLE_RIVER_HOLES } from './temple/river.ts';

export const TEMPLE_HOLES = [...TEMPLE_RIVER_HOLES, ...TEMPLE_FALLS_HOLES, ...TEMPLE_HEIGHTS_HOLES] as const;

/** Up a jungle river, behind its waterfall, over the cliffs, and down a stepped temple. */
export const TEMPLE_COURSE: Course = {
  format: 'birdie-course',
  version: 2,
  name: 'Temple',
  world: 'temple',
  holes: TEMPLE_HOLES.map(holeOf),
};

import type { Course } from '#sim/golf/course/course.ts';
import { AURORA_COURSE } from './courses/aurora.ts';
import { CASTLE_COURSE } from './courses/castle.ts';
import { CLASSIC_COURSE } from './courses/classic.ts';
import { HARBOUR_COURSE } from './courses/harbour.ts';
import { MEADOW_COURSE } from './courses/meadow.ts';
import { RANGE_COURSE } from './courses/range.ts';
import { TEMPLE_COURSE } from './courses/temple.ts';
import type { BuiltInCourseId } from './ids.ts';

interface BuiltInCourse {
  /** Names it in routes and on the command line. */
  readonly id: string;
  readonly course: Course;
}

/** Programs may count on a course's place here, so new ones go last. */
export const COURSES: readonly BuiltInCourse[] = [
  { id: 'meadow', course: MEADOW_COURSE },
  { id: 'harbour', course: HARBOUR_COURSE },
  { id: 'aurora', course: AURORA_COURSE },
  { id: 'range', course: RANGE_COURSE },
  { id: 'castle', course: CASTLE_COURSE },
  { id: 'temple', course: TEMPLE_COURSE },
  { id: 'classic', course: CLASSIC_COURSE },
] satisfies { id: BuiltInCourseId; course: Course }[];

export function builtInCourse(id: string): Course | undefined {
  return COURSES.find((entry) => entry.id === id)?.course;
}

import type { Course } from '#sim/golf/course/course.ts';
import { AURORA_COURSE } from './courses/aurora.ts';
import { HARBOUR_COURSE } from './courses/harbour.ts';
import { MEADOW_COURSE } from './courses/meadow.ts';
import { RANGE_COURSE } from './courses/range.ts';
import type { BuiltInCourseId } from './ids.ts';

interface BuiltInCourse {
  /** Names it in routes and on the command line. */
  readonly id: string;
  readonly course: Course;
}

export const COURSES: readonly BuiltInCourse[] = [
  { id: 'meadow', course: MEADOW_COURSE },
  { id: 'harbour', course: HARBOUR_COURSE },
  { id: 'aurora', course: AURORA_COURSE },
  { id: 'range', course: RANGE_COURSE },
] satisfies { id: BuiltInCourseId; course: Course }[];

export function builtInCourse(id: string): Course | undefined {
  return COURSES.find((entry) => entry.id === id)?.course;
}

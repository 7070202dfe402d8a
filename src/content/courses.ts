import type { Course } from '#sim/golf/course/course.ts';
import { AURORA } from './courses/aurora.ts';
import { HARBOUR } from './courses/harbour.ts';
import { MEADOW } from './courses/meadow.ts';
import { RANGE } from './courses/range.ts';
import type { BuiltInCourseId } from './ids.ts';

interface BuiltInCourse {
  /** Names it in routes and on the command line. */
  readonly id: string;
  readonly course: Course;
}

export const COURSES: readonly BuiltInCourse[] = [
  { id: 'meadow', course: MEADOW },
  { id: 'harbour', course: HARBOUR },
  { id: 'aurora', course: AURORA },
  { id: 'range', course: RANGE },
] satisfies { id: BuiltInCourseId; course: Course }[];

export function builtInCourse(id: string): Course | undefined {
  return COURSES.find((entry) => entry.id === id)?.course;
}

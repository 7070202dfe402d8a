// The built-in courses as the site knows them: a summary of each at once, and its tiles when they are wanted.

import type { Course, CourseWorld } from '#sim/golf/course/course.ts';
import type { HoleId } from '#sim/golf/course/hole-id.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import type { BuiltInCourseId } from './ids.ts';
import summaries from './summaries.json' with { type: 'json' };

interface CourseSummary {
  readonly id: BuiltInCourseId;
  readonly name: string;
  readonly world: CourseWorld;
  readonly holes: readonly { readonly id: HoleId; readonly par: number }[];
}

/** Written by scripts/proofs.ts. */
export const COURSE_SUMMARIES = summaries as readonly CourseSummary[];

const LOADERS: Readonly<Record<BuiltInCourseId, () => Promise<Course>>> = {
  meadow: async () => (await import('./courses/meadow.ts')).MEADOW_COURSE,
  harbour: async () => (await import('./courses/harbour.ts')).HARBOUR_COURSE,
  aurora: async () => (await import('./courses/aurora.ts')).AURORA_COURSE,
  castle: async () => (await import('./courses/castle.ts')).CASTLE_COURSE,
  temple: async () => (await import('./courses/temple.ts')).TEMPLE_COURSE,
  classic: async () => (await import('./courses/classic.ts')).CLASSIC_COURSE,
  range: async () => (await import('./courses/range.ts')).RANGE_COURSE,
};

/** Downloads a built-in course, once. An id that names none gives undefined. */
export async function loadBuiltInCourse(id: string): Promise<Course | undefined> {
  if (!Object.hasOwn(LOADERS, id)) return undefined;
  const course = await LOADERS[id as BuiltInCourseId]();
  await loadShapeCompiler(course.holes);
  return course;
}

import type { Command } from 'commander';
import { withFile } from '#cli/files.ts';
import { count } from '#cli/output.ts';
import { labelOf, loadSharedItem } from '#cli/shared-item.ts';
import { builtInCourse } from '#content/courses.ts';
import type { Course, Hole } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { courseDataIn } from '#sim/replay/shared-item.ts';

export const COURSE_HELP = 'a course file (- for standard input), a link, or the id of a built-in course';

/** A built-in course by its id, or else a link or a file. Throws a FileError. */
export function findCourse(name: string): Course {
  return builtInCourse(name) ?? checkCourse(courseDataIn(loadSharedItem(name)));
}

/** The same, but a bad file is a Failure that names it. */
export function loadCourseArgument(name: string): Course {
  return withFile(labelOf(name), () => findCourse(name));
}

/** Counts from 1. A hole that the course lacks is a usage error. */
export function chooseHole(command: Command, { holes }: Course, number: number): Hole {
  return (
    holes[number - 1] ??
    command.error(`error: --hole ${number}: the course has ${count(holes.length, 'hole')}`)
  );
}

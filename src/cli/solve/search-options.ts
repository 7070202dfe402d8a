// What `solve` and `compare` share: the options that say which holes to solve, and how.
import type { Command } from 'commander';
import { COURSE_HELP, chooseHole } from '#cli/golf/course.ts';
import { integerFrom, numberFrom } from '#cli/options.ts';
import { MAX_EFFORT } from '#sim/api/solution.ts';
import { type Course, type Hole, LIMITS } from '#sim/golf/course/course.ts';

export interface SearchOptions {
  readonly hole?: number;
  readonly effort?: number;
  readonly jobs?: number;
}

export function addSearchOptions(command: Command): Command {
  return command
    .argument('<course>', COURSE_HELP)
    .option('--hole <n>', 'this hole alone, counting from 1', integerFrom(1, LIMITS.holes))
    .option(
      '--effort <times>',
      'how hard to look for fewer strokes and a roomier ace (default: 1)',
      numberFrom(0, MAX_EFFORT),
    )
    .option('--jobs <n>', 'holes to solve at once (default: one for each core, up to 8)', integerFrom(1, 64));
}

/** The holes that were asked for, and the number of the first. */
export function chooseHoles(
  command: Command,
  course: Course,
  { hole }: SearchOptions,
): { holes: readonly Hole[]; first: number } {
  return { holes: hole ? [chooseHole(command, course, hole)] : course.holes, first: hole ?? 1 };
}

import type { Command } from 'commander';
import { withFile } from '#cli/files.ts';
import { jsonOption } from '#cli/options.ts';
import { count, type OutputOptions, report } from '#cli/output.ts';
import { labelOf } from '#cli/shared-item.ts';
import { describeProblem, FileError } from '#sim/files/problems.ts';
import { coursePar } from '#sim/golf/course/course.ts';
import { COURSE_HELP, findCourse } from './course.ts';

function check(name: string, options: OutputOptions): void {
  try {
    const course = findCourse(name);
    const summary = `${count(course.holes.length, 'hole')}, par ${coursePar(course)}`;
    report(options, { ok: true, problems: [] }, `${course.name}: ${summary}. No problems.`);
  } catch (error) {
    if (error instanceof FileError && options.json) {
      report(options, { ok: false, problems: error.problems.map(describeProblem) }, '');
    }
    throw error;
  }
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('validate a golf course, and name the hole, tile and field of each fault')
    .argument('<course>', COURSE_HELP)
    .addOption(jsonOption())
    .action((name: string, options: OutputOptions) => withFile(labelOf(name), () => check(name, options)));
}

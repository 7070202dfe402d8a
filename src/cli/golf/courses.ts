import type { Command } from 'commander';
import { jsonOption } from '#cli/options.ts';
import { count, type OutputOptions, report } from '#cli/output.ts';
import { COURSES } from '#content/courses.ts';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { coursePar } from '#sim/golf/course/course.ts';

export function addCoursesCommand(program: Command): void {
  program
    .command('courses')
    .description('list the built-in golf courses')
    .addOption(jsonOption())
    .action((options: OutputOptions) => {
      for (const { id, course } of COURSES) {
        const line = { id, name: course.name, holes: course.holes.length, par: coursePar(course) };
        report(
          options,
          { ...line, lengths: ROUTE_LENGTHS[id] },
          `${id.padEnd(10)}${line.name.padEnd(18)}${count(line.holes, 'hole')}, par ${line.par}`,
        );
      }
    });
}

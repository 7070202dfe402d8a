// `birdie link`: prints the link for a course or a replay.
import { type Command, InvalidArgumentError } from 'commander';
import { builtInCourse } from '#content/courses.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { challengeAddress } from '#sim/replay/challenge-link.ts';
import { withFile } from './files.ts';
import { COURSE_HELP, chooseHole } from './golf/course.ts';
import { integerFrom, jsonOption } from './options.ts';
import { type OutputOptions, report } from './output.ts';
import { DEFAULT_PORT } from './serve.ts';
import { labelOf, loadSharedItem } from './shared-item.ts';

interface LinkOptions extends OutputOptions {
  readonly site: string;
  readonly hole?: number;
}

function siteFrom(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Expected an address like https://example.org/birdie/.');
  return new URL(text).href.replace(/#.*/, '');
}

function addressOf(command: Command, name: string, hole: number | undefined): string {
  const data = builtInCourse(name);
  const item = data ? { type: 'course' as const, data } : loadSharedItem(name);
  if (item.type === 'replay') {
    if (hole !== undefined) command.error('error: --hole is for a course, and this is a replay');
    return challengeAddress(item.claim);
  }
  const course = checkCourse(item.data);
  return courseAddress(
    hole === undefined ? course : { ...course, holes: [chooseHole(command, course, hole)] },
  );
}

export function addLinkCommand(program: Command): void {
  program
    .command('link')
    .description('print a link that holds a course, or a challenge link for a replay')
    .argument('<course>', `${COURSE_HELP}; or a replay file`)
    .option('--hole <n>', 'only this hole, counted from 1', integerFrom(1, LIMITS.holes))
    .option(
      '--site <url>',
      'where the game is hosted; end a folder with a slash',
      siteFrom,
      `http://127.0.0.1:${DEFAULT_PORT}/`,
    )
    .addOption(jsonOption())
    .action((name: string, options: LinkOptions, command: Command) => {
      const link = options.site + withFile(labelOf(name), () => addressOf(command, name, options.hole));
      report(options, { link, characters: link.length }, link);
    });
}

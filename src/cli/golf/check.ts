import type { Command } from 'commander';
import { withFile } from '#cli/files.ts';
import { jsonOption } from '#cli/options.ts';
import { count, type OutputOptions, report } from '#cli/output.ts';
import { labelOf } from '#cli/shared-item.ts';
import { describeSpot, describeSuggestion } from '#sim/files/english.ts';
import { describeProblem, FileError } from '#sim/files/problems.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { coursePar, type Hole, hasShapes } from '#sim/golf/course/course.ts';
import { type UnknownProp, unknownProps } from '#sim/golf/course/prop-names.ts';
import { type ShapeWarning, shapeWarnings } from '#sim/golf/course/shapes/warnings.ts';
import { type HoleWarning, holeWarnings } from '#sim/golf/course/warnings.ts';
import { COURSE_HELP, findCourse } from './course.ts';

const WARNINGS: Readonly<Record<HoleWarning['code'], (tile: string, other: string) => string>> = {
  'low-roof': (tile, other) =>
    `${other} is too low over ${tile} for a ball to pass; raise it a level, or lower the floor beneath`,
  'mover-through-floor': (tile, other) =>
    `${tile} sweeps through the floor of ${other}; move them a cell apart`,
};

function describeShapeWarning(warning: ShapeWarning | UnknownProp): string {
  switch (warning.code) {
    case 'narrow-gap':
      return `a gap of ${warning.metres} m is narrower than the ball; widen it or close it`;
    case 'low-floor':
      return `one floor is ${warning.metres} m over another, too high to join it and too low for a ball to pass under`;
    case 'blocked-tee':
      return 'a wall or an obstacle stands on the tee; move one of them';
    case 'stray': {
      const { index, green } = warning.shape;
      return green === undefined
        ? `patch ${index + 1} lies on no floor, so it does nothing`
        : `island ${index + 1} lies outside green ${green + 1}, so it does nothing`;
    }
    case 'unknown-prop':
      return `there is no prop ${JSON.stringify(warning.prop)}, so it is left out${describeSuggestion(warning.suggestion)}`;
  }
}

function shapeWarningsOf(hole: Hole, index: number): string[] {
  return [...(hasShapes(hole) ? shapeWarnings(compileHole(hole)) : []), ...unknownProps(hole)].map(
    (warning) => `hole ${index + 1}, at ${describeSpot(warning.at)}: ${describeShapeWarning(warning)}`,
  );
}

function tileWarningsOf(hole: Hole, index: number): string[] {
  const nameOf = (tile: number): string => `tile ${tile + 1} (${hole.tiles[tile]!.tile})`;
  return holeWarnings(hole).map(
    ({ code, tile, other, cell }) =>
      `hole ${index + 1}, cell [${cell.join(', ')}]: ${WARNINGS[code](nameOf(tile), nameOf(other))}`,
  );
}

export function warningsOf(hole: Hole, index: number): string[] {
  return [...tileWarningsOf(hole, index), ...shapeWarningsOf(hole, index)];
}

function check(name: string, options: OutputOptions): void {
  try {
    const course = findCourse(name);
    const summary = `${count(course.holes.length, 'hole')}, par ${coursePar(course)}`;
    const warnings = course.holes.flatMap(warningsOf);
    const verdict =
      warnings.length === 0 ? 'No problems.' : `It opens, with ${count(warnings.length, 'warning')}:`;
    report(
      options,
      { ok: true, problems: [], ...(warnings.length > 0 && { warnings }) },
      [`${course.name}: ${summary}. ${verdict}`, ...warnings].join('\n'),
    );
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
    .description('validate a golf course, and name the hole, tile or shape, and field of each fault')
    .argument('<course>', COURSE_HELP)
    .addOption(jsonOption())
    .action((name: string, options: OutputOptions) => withFile(labelOf(name), () => check(name, options)));
}

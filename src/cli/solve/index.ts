import type { Command } from 'commander';
import { Failure } from '#cli/failure.ts';
import { loadTuning, writeOutput } from '#cli/files.ts';
import { loadCourseArgument } from '#cli/golf/course.ts';
import { jsonOption, tuningOption } from '#cli/options.ts';
import { count, type OutputOptions, progress, report } from '#cli/output.ts';
import { solutionData } from '#sim/api/solution.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { describeSolution } from './describe.ts';
import { solveHoles } from './pool.ts';
import { addSearchOptions, chooseHoles, type SearchOptions } from './search-options.ts';

interface Options extends OutputOptions, SearchOptions {
  readonly tuning?: string;
}

async function solve(name: string, options: Options, command: Command): Promise<void> {
  const course = loadCourseArgument(name);
  const tuning = loadTuning(options.tuning, 'golf', GOLF_TUNING);
  const { holes, first } = chooseHoles(command, course, options);
  const solutions = await solveHoles(holes, {
    tuning,
    effort: options.effort,
    jobs: options.jobs,
    onProgress: (share) => progress(`Solving ${count(holes.length, 'hole')}: ${Math.floor(100 * share)}%`),
    onSolution: (solution, index) => {
      const hole = holes[index]!;
      report(
        options,
        solutionData(first + index, hole, solution),
        describeSolution(first + index, hole, solution),
      );
    },
  });
  const failed = [...holes.keys()].filter((index) => !solutions[index]!.solved).map((index) => first + index);
  if (failed.length > 0) {
    const unwritten = options.out === undefined ? '' : `, so ${options.out} was not written`;
    throw new Failure(`no way into the cup was found for hole ${failed.join(', hole ')}${unwritten}`);
  }
  if (options.out === undefined) return;
  const shots = solutions.map((solution) => solution.shots);
  writeOutput(options.out, writeReplay(recordProof(await loadRapier(), { ...course, holes }, shots, tuning)));
}

export function addSolveCommand(program: Command): void {
  addSearchOptions(program.command('solve'))
    .description('find a way into each cup, and suggest a par')
    .option('--out <replay>', 'write the strokes as a replay; - is standard output')
    .addOption(tuningOption())
    .addOption(jsonOption())
    .action(solve);
}

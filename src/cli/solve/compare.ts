import type { Command } from 'commander';
import { Failure } from '#cli/failure.ts';
import { loadTuning } from '#cli/files.ts';
import { loadCourseArgument } from '#cli/golf/course.ts';
import { jsonOption, numberFrom, tuningOption } from '#cli/options.ts';
import { complain, count, type OutputOptions, percentProgress, report } from '#cli/output.ts';
import type { HoleSolution } from '#sim/api/golf-types.ts';
import { solutionData } from '#sim/api/solution.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { sameTuning } from '#sim/golf/course/hole-tuning.ts';
import { GOLF_TUNING, physicsOn } from '#sim/golf/tuning.ts';
import { solveEach } from './pool.ts';
import { addSearchOptions, chooseHoles, type SearchOptions } from './search-options.ts';

interface CompareOptions extends OutputOptions, SearchOptions {
  readonly tuning: string;
  readonly against?: string;
  readonly maxDrift: number;
}

type Side = Pick<HoleSolution, 'solved' | 'ace' | 'meanStrokes'>;

function sideOf({ solved, ace, meanStrokes }: HoleSolution): Side {
  return { solved, ace, meanStrokes };
}

function describeSide({ solved, ace, meanStrokes }: Side): string {
  return solved ? `mean ${meanStrokes!.toFixed(2)}${ace ? ' with an ace' : ''}` : 'no way found';
}

/** A hole that never had a way in is no fault of the tuning. */
export function judgeChange(
  before: Side,
  after: Side,
  maxDrift: number,
): { drift: number | null; fault?: string } {
  if (!before.solved) return { drift: null };
  if (!after.solved) return { drift: null, fault: 'can no longer be finished' };
  const drift = roundTo(after.meanStrokes! - before.meanStrokes!, 100);
  if (Math.abs(drift) <= maxDrift) return { drift };
  const change = `${count(Math.abs(drift), 'stroke')} ${drift > 0 ? 'more' : 'fewer'}`;
  return { drift, fault: `takes ${change}, past the limit of ${maxDrift}` };
}

/** Prints one hole's line, and gives its fault if it has one. */
function reportChange(
  options: CompareOptions,
  before: HoleSolution,
  after: HoleSolution,
): string | undefined {
  const { hole, name } = before;
  const { drift, fault } = judgeChange(before, after, options.maxDrift);
  report(
    options,
    { hole, name, before: sideOf(before), after: sideOf(after), drift, ok: !fault },
    `Hole ${hole}, ${name}: ${describeSide(before)} → ${describeSide(after)}${fault ? `; it ${fault}` : ''}`,
  );
  return fault && `hole ${hole} ${fault}`;
}

async function compare(name: string, options: CompareOptions, command: Command): Promise<void> {
  const { holes, first } = chooseHoles(command, loadCourseArgument(name), options);
  const both = [options.against, options.tuning].map((path) => loadTuning(path, 'golf', GOLF_TUNING));
  const areSame = holes.every((hole) => sameTuning(physicsOn(hole, both[0]), physicsOn(hole, both[1])));
  if (areSame) complain('birdie: the two tunings are the same for golf, so no hole can change');
  // The solver always gives the same answer, so equal tunings need it only once.
  const tunings = areSame ? both.slice(1) : both;
  const lines: HoleSolution[] = [];
  const faults: string[] = [];
  await solveEach(
    holes.flatMap((hole) => tunings.map((tuning) => ({ hole, options: { tuning, effort: options.effort } }))),
    {
      jobs: options.jobs,
      onProgress: percentProgress(`Comparing ${count(holes.length, 'hole')}`),
      onSolution(solution, index) {
        const at = Math.floor(index / tunings.length);
        if (lines.push(solutionData(first + at, holes[at]!, solution)) < tunings.length) return;
        const fault = reportChange(options, lines[0]!, lines.at(-1)!);
        if (fault) faults.push(fault);
        lines.length = 0;
      },
    },
  );
  if (faults.length > 0) throw new Failure(faults.join('; '));
}

export function addCompareCommand(program: Command): void {
  addSearchOptions(program.command('compare'))
    .description('solve each hole under two tunings, and fail if the new one breaks any')
    .addOption(tuningOption().makeOptionMandatory())
    .option('--against <preset>', "the tuning to compare it with (default: the hole's own physics)")
    .option('--max-drift <strokes>', "how far a hole's mean score may move", numberFrom(0, 1000), 1)
    .addOption(jsonOption())
    .action(compare);
}

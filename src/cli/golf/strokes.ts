// What `shot` and `map` share: the options that say which strokes to play, and from where.

import { type Command, InvalidArgumentError } from 'commander';
import { loadTuning } from '#cli/files.ts';
import { integerFrom, numberFrom, tuningOption } from '#cli/options.ts';
import { progress } from '#cli/output.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { LEVEL_HEIGHT, MAX_LOFT, MAX_SPIN, TICKS_PER_SECOND, TOP_SPEED } from '#sim/golf/dimensions.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startFrom } from '#sim/golf/rules/set-down.ts';
import { type HoleState, startOfHole } from '#sim/golf/rules/state.ts';
import type { Stroke } from '#sim/golf/rules/stroke.ts';
import { GOLF_TUNING, physicsOn } from '#sim/golf/tuning.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { COURSE_HELP, chooseHole, loadCourseArgument } from './course.ts';

const MAX_STROKES = 1_000_000;
const MAX_WAIT_SECONDS = 600;

export interface StrokeOptions {
  readonly hole: number;
  readonly from?: Vec3;
  readonly loft?: number;
  readonly spin?: number;
  readonly wait: number;
  readonly tuning?: string;
}

function expand(text: string, min: number, max: number): number[] {
  const parts = text.split(':');
  if (parts.length === 1) return [numberFrom(min, max)(text)];
  if (parts.length !== 3) throw new InvalidArgumentError('Expected a range as FIRST:LAST:STEP.');
  const [first, last] = parts.slice(0, 2).map(numberFrom(min, max)) as [number, number];
  if (Number(parts[2]) <= 0) throw new InvalidArgumentError('Expected a step above 0.');
  const step = numberFrom(0.001, max - min)(parts[2]!);
  if (last < first) throw new InvalidArgumentError('Expected a range that rises.');
  const length = Math.floor((last - first) / step + 1e-9) + 1;
  return Array.from({ length }, (_, index) => roundTo(first + index * step, 1e6));
}

/** Parses `2`, `1,2.5`, `0:355:5`, or a list that mixes them. */
function series(min: number, max: number): (text: string) => number[] {
  return (text) => {
    let values: number[] = [];
    for (const part of text.split(',')) {
      values = values.concat(expand(part, min, max));
      if (values.length > MAX_STROKES)
        throw new InvalidArgumentError(`Expected at most ${MAX_STROKES} values.`);
    }
    return values;
  };
}

export const parseSpeeds = series(0, TOP_SPEED);
export const parseHeadings = series(-720, 720);

function parsePosition(text: string): Vec3 {
  const parts = text.split(',').map(numberFrom(-LIMITS.reach - 10, LIMITS.reach + 10));
  if (parts.length === 2) return vec3(parts[0], Infinity, parts[1]);
  if (parts.length === 3) return vec3(parts[0], (parts[1]! + 0.5) * LEVEL_HEIGHT, parts[2]);
  throw new InvalidArgumentError('Expected X,Z or X,LEVEL,Z.');
}

export function addStrokeOptions(command: Command): Command {
  return command
    .argument('<course>', COURSE_HELP)
    .option('--hole <number>', 'counted from 1', integerFrom(1, LIMITS.holes), 1)
    .option(
      '--from <x,z>',
      'a spot of floor instead of the tee; X,LEVEL,Z picks a lane under another',
      parsePosition,
    )
    .option('--loft <degrees>', 'chip the ball at this angle, up to 60', numberFrom(0, MAX_LOFT))
    .option(
      '--spin <share>',
      'from -2 to 2: 1 rolls (the default), 0 skids, less is backspin',
      numberFrom(-MAX_SPIN, MAX_SPIN),
    )
    .option('--wait <seconds>', 'let the movers run this long first', numberFrom(0, MAX_WAIT_SECONDS), 0)
    .addOption(tuningOption());
}

export async function openHole(
  command: Command,
  name: string,
  { hole, from, tuning }: StrokeOptions,
): Promise<{ sim: HoleSim; start: HoleState }> {
  const compiled = compileHole(chooseHole(command, loadCourseArgument(name), hole));
  const changes = loadTuning(tuning, 'golf', GOLF_TUNING);
  const sim = new HoleSim(await loadRapier(), compiled, { tuning: physicsOn(compiled, changes) });
  const start = from ? startFrom(sim, from) : startOfHole(compiled);
  if (!start)
    command.error(`error: --from ${from!.x},${from!.z}: hole ${hole} has no clear, dry floor there`);
  return { sim, start };
}

/** Every pair, heading by heading for each speed, with progress. */
export function* strokesOf(
  command: Command,
  speeds: number[],
  headings: number[],
  { loft, spin, wait: seconds }: StrokeOptions,
): Generator<Stroke> {
  const total = speeds.length * headings.length;
  if (total > MAX_STROKES) command.error(`error: ${total} strokes are more than the limit of ${MAX_STROKES}`);
  const wait = Math.round(seconds * TICKS_PER_SECOND);
  let done = 0;
  for (const speed of speeds) {
    for (const heading of headings) {
      if (++done % 100 === 0) progress(`Stroke ${done} of ${total}`);
      yield { speed, heading, loft, spin, wait };
    }
  }
}

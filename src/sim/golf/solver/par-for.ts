// Par from a mean score. It is apart from `par.ts` so that the daily generator need not load the solver.
import { clamp } from '#sim/core/scalar.ts';
import { LIMITS } from '#sim/golf/course/course.ts';

/** Par should satisfy a player, so it lies a little above the mean. */
const ROUNDS_UP_FROM = 0.3;

export function parFor(meanStrokes: number): number {
  return clamp(Math.floor(meanStrokes + 1 - ROUNDS_UP_FROM), 2, LIMITS.par);
}

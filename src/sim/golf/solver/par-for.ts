import { clamp } from '#sim/core/scalar.ts';
import { LIMITS } from '#sim/golf/course/course.ts';

/** Par is a score to be content with, so it lies a little above the usual. */
const ROUNDS_UP_FROM = 0.3;

export function parFor(meanStrokes: number): number {
  return clamp(Math.floor(meanStrokes + 1 - ROUNDS_UP_FROM), 2, LIMITS.par);
}

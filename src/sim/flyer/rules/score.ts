import type { Plane } from '#sim/flyer/plane/state.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';

export const MAX_MULTIPLIER = 5;

/** What the streak multiplies every score by. A double-score pickup comes on top. */
export function streakMultiplier(streak: number, tuning: FlyerTuning): number {
  return Math.min(MAX_MULTIPLIER, 1 + Math.floor(streak / tuning.streakStep));
}

/** Adds to the score, and gives what was added. */
export function award(plane: Plane, tuning: FlyerTuning, points: number): number {
  const gained = points * streakMultiplier(plane.streak, tuning) * (plane.timers.double > 0 ? 2 : 1);
  plane.score += gained;
  return gained;
}

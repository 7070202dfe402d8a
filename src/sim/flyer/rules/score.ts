import { addToPot } from '#sim/flyer/journey/state.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';

export const MAX_MULTIPLIER = 5;

/** What the streak multiplies every score by. A double-score pickup comes on top. */
export function streakMultiplier(streak: number, tuning: FlyerTuning): number {
  return Math.min(MAX_MULTIPLIER, 1 + Math.floor(streak / tuning.streakStep));
}

/** Adds to the score, or on a journey to the pot, and gives what was added. */
export function award(plane: Plane, tuning: FlyerTuning, points: number): number {
  const doubled = points * (plane.timers.double > 0 ? 2 : 1);
  if (plane.journey) return addToPot(plane.journey, doubled);
  const gained = doubled * streakMultiplier(plane.streak, tuning);
  plane.score += gained;
  return gained;
}

import { createTuning, type Tuning, type TuningChanges, tunable } from '#sim/core/tuning.ts';

export const EARTH_GRAVITY = 9.81;
export const STANDARD_MASS_GRAMS = 45.9;

export const GOLF_TUNING = {
  // Ball
  gravity: tunable(EARTH_GRAVITY, 1, 30, 'm/s²'),
  mass: tunable(STANDARD_MASS_GRAMS, 10, 200, 'g'),
  friction: tunable(0.4, 0, 1),
  bounce: tunable(0.75, 0, 1),
  floorBounce: tunable(0, 0, 0.8),
  ballBounce: tunable(0.8, 0, 1),
  ccd: tunable(1, 0, 1, 'switch'),

  // Surfaces
  greenSpeed: tunable(1, 0.2, 5, 'timesStimp'),
  roughDrag: tunable(3, 1, 10, 'timesGreen'),
  sandDrag: tunable(7, 1, 20, 'timesGreen'),
  iceDrag: tunable(0.25, 0.05, 1, 'timesGreen'),

  // Mechanisms
  kickStrength: tunable(1, 0, 3, '×'),
  fieldStrength: tunable(1, 0, 3, '×'),
} as const;

export type GolfTuning = Tuning<typeof GOLF_TUNING>;

/** The physics of a hole: the defaults, then what the hole is meant for, then the caller's changes. */
export function physicsOn(hole: { readonly tuning?: TuningChanges }, changes?: TuningChanges): GolfTuning {
  return createTuning(GOLF_TUNING, { ...hole.tuning, ...changes });
}

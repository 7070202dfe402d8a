import { type Tuning, tunable } from '#sim/core/tuning.ts';

export const EARTH_GRAVITY = 9.81;
export const STANDARD_MASS_GRAMS = 45.9;

export const GOLF_TUNING = {
  gravity: tunable('Ball', 'Gravity', EARTH_GRAVITY, 1, 30, 'm/s²'),
  mass: tunable('Ball', 'Mass', STANDARD_MASS_GRAMS, 10, 200, 'g'),
  friction: tunable('Ball', 'Grip on the floor', 0.4, 0, 1, ''),
  bounce: tunable('Ball', 'Bounce off rails', 0.75, 0, 1, ''),
  floorBounce: tunable('Ball', 'Bounce off the floor', 0, 0, 0.8, ''),
  ballBounce: tunable('Ball', 'Bounce off other balls', 0.8, 0, 1, ''),
  ccd: tunable('Ball', 'Continuous collision detection', 1, 0, 1, 'on/off'),
  greenSpeed: tunable('Surfaces', 'Green speed', 1, 0.2, 5, '× stimp'),
  roughDrag: tunable('Surfaces', 'Drag of rough', 3, 1, 10, '× green'),
  sandDrag: tunable('Surfaces', 'Drag of sand', 7, 1, 20, '× green'),
  iceDrag: tunable('Surfaces', 'Drag of ice', 0.25, 0.05, 1, '× green'),
  kickStrength: tunable('Mechanisms', 'Kick of bumpers', 1, 0, 3, '×'),
  fieldStrength: tunable('Mechanisms', 'Boosters, fans and magnets', 1, 0, 3, '×'),
} as const;

export type GolfTuning = Tuning<typeof GOLF_TUNING>;

import { type Tuning, tunable } from '#sim/core/tuning.ts';

/** The generator never reads these, so a seed is one course under any tuning. It is fair at the defaults. */
export const FLYER_TUNING = {
  startSpeed: tunable('Flight', 'Starting speed', 28, 10, 80, 'm/s'),
  speedGain: tunable('Flight', 'Speed gained in the end', 22, 0, 60, 'm/s'),
  speedLag: tunable('Flight', 'Throttle lag', 0.5, 0.05, 2, 's'),
  bankAngle: tunable('Flight', 'Full bank', 45, 10, 80, '°'),
  bankTime: tunable('Flight', 'Time to bank', 0.25, 0.05, 1, 's'),
  pitchTime: tunable('Flight', 'Time to pitch', 0.25, 0.05, 1, 's'),
  levelTime: tunable('Flight', 'Time to level', 0.25, 0.05, 2, 's'),
  sideways: tunable('Flight', 'Sideways travel', 0.5, 0.1, 1, '× speed'),
  vertical: tunable('Flight', 'Vertical travel', 0.35, 0.1, 1, '× speed'),
  gustStrength: tunable('Flight', 'Gusts', 1, 0, 3, '×'),
  boostSpeed: tunable('Boost and roll', 'Boost speed', 1.4, 1, 2, '×'),
  boostBurn: tunable('Boost and roll', 'Boost fuel burn', 2.5, 1, 6, '×'),
  rollTime: tunable('Boost and roll', 'Roll time', 0.5, 0.2, 1.5, 's'),
  rollDash: tunable('Boost and roll', 'Roll dash', 6, 0, 14, 'm'),
  rollCooldown: tunable('Boost and roll', 'Roll cooldown', 1.5, 0, 10, 's'),
  tankTime: tunable('Fuel', 'Full tank', 15, 3, 120, 's'),
  glideTime: tunable('Fuel', 'Glide', 3, 0, 10, 's'),
  glideSink: tunable('Fuel', 'Sink in a glide', 1, 0, 5, 'm/s'),
  ringSize: tunable('Rings', 'Ring size', 1, 0.4, 2, '×'),
  ringSwing: tunable('Rings', 'Ring swing', 1, 0, 2, '×'),
  streakStep: tunable('Rings', 'Streak for each multiplier', 5, 2, 20, 'rings'),
  pickupReach: tunable('Pickups', 'Reach', 2.4, 1, 6, 'm'),
  magnetReach: tunable('Pickups', 'Reach with a magnet', 10, 3, 25, 'm'),
  powerTime: tunable('Pickups', 'Magnet and double score', 10, 2, 30, 's'),
  surgeTime: tunable('Pickups', 'Speed pickup', 3, 1, 10, 's'),
  graceTime: tunable('Pickups', 'Safe after a hit', 2, 1, 6, 's'),
} as const;

export type FlyerTuning = Tuning<typeof FLYER_TUNING>;

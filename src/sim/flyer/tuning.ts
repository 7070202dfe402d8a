import { type Tuning, tunable } from '#sim/core/tuning.ts';

/** The generator never reads these, so a seed is one course under any tuning. It is fair at the defaults. */
export const FLYER_TUNING = {
  // Flight
  startSpeed: tunable(28, 10, 80, 'm/s'),
  speedGain: tunable(22, 0, 60, 'm/s'),
  speedLag: tunable(0.5, 0.05, 2, 's'),
  bankAngle: tunable(45, 10, 80, '°'),
  bankTime: tunable(0.25, 0.05, 1, 's'),
  pitchTime: tunable(0.25, 0.05, 1, 's'),
  levelTime: tunable(0.25, 0.05, 2, 's'),
  sideways: tunable(0.5, 0.1, 1, 'timesSpeed'),
  vertical: tunable(0.35, 0.1, 1, 'timesSpeed'),
  gustStrength: tunable(1, 0, 3, '×'),

  // Boost and roll
  boostSpeed: tunable(1.4, 1, 2, '×'),
  boostBurn: tunable(2.5, 1, 6, '×'),
  rollTime: tunable(0.5, 0.2, 1.5, 's'),
  rollDash: tunable(6, 0, 14, 'm'),
  rollCooldown: tunable(1.5, 0, 10, 's'),

  // Fuel
  tankTime: tunable(15, 3, 120, 's'),
  glideTime: tunable(3, 0, 10, 's'),
  glideSink: tunable(1, 0, 5, 'm/s'),

  // Rings
  ringSize: tunable(1, 0.4, 2, '×'),
  ringSwing: tunable(1, 0, 2, '×'),
  streakStep: tunable(5, 2, 20, 'rings'),

  // Pickups
  pickupReach: tunable(2.4, 1, 6, 'm'),
  magnetReach: tunable(10, 3, 25, 'm'),
  powerTime: tunable(10, 2, 30, 's'),
  surgeTime: tunable(3, 1, 10, 's'),
  graceTime: tunable(2, 1, 6, 's'),
} as const;

export type FlyerTuning = Tuning<typeof FLYER_TUNING>;

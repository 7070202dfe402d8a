import type { Tunable, Tuning } from '../core/tuning.ts';

function group(
  name: string,
): (label: string, value: number, min: number, max: number, unit: string) => Tunable {
  return (label, value, min, max, unit) => ({ label, group: name, value, min, max, unit });
}

const flight = group('Flight');
const moves = group('Boost and roll');
const fuel = group('Fuel');
const rings = group('Rings');
const pickups = group('Pickups');

/** The generator never reads these, so a seed is one course under any tuning. It is fair at the defaults. */
export const FLYER_TUNING = {
  startSpeed: flight('Starting speed', 28, 10, 80, 'm/s'),
  speedGain: flight('Speed gained in the end', 22, 0, 60, 'm/s'),
  speedLag: flight('Throttle lag', 0.5, 0.05, 2, 's'),
  bankAngle: flight('Full bank', 45, 10, 80, '°'),
  bankTime: flight('Time to bank', 0.25, 0.05, 1, 's'),
  pitchTime: flight('Time to pitch', 0.25, 0.05, 1, 's'),
  levelTime: flight('Time to level', 0.25, 0.05, 2, 's'),
  sideways: flight('Sideways travel', 0.5, 0.1, 1, '× speed'),
  vertical: flight('Vertical travel', 0.35, 0.1, 1, '× speed'),
  gustStrength: flight('Gusts', 1, 0, 3, '×'),
  boostSpeed: moves('Boost speed', 1.4, 1, 2, '×'),
  boostBurn: moves('Boost fuel burn', 2.5, 1, 6, '×'),
  rollTime: moves('Roll time', 0.5, 0.2, 1.5, 's'),
  rollDash: moves('Roll dash', 6, 0, 14, 'm'),
  rollCooldown: moves('Roll cooldown', 1.5, 0, 10, 's'),
  tankTime: fuel('Full tank', 15, 3, 120, 's'),
  glideTime: fuel('Glide', 3, 0, 10, 's'),
  glideSink: fuel('Sink in a glide', 1, 0, 5, 'm/s'),
  ringSize: rings('Ring size', 1, 0.4, 2, '×'),
  ringSwing: rings('Ring swing', 1, 0, 2, '×'),
  streakStep: rings('Streak for each multiplier', 5, 2, 20, 'rings'),
  pickupReach: pickups('Reach', 2.4, 1, 6, 'm'),
  magnetReach: pickups('Reach with a magnet', 10, 3, 25, 'm'),
  powerTime: pickups('Magnet and double score', 10, 2, 30, 's'),
  surgeTime: pickups('Speed pickup', 3, 1, 10, 's'),
  graceTime: pickups('Safe after a hit', 2, 1, 6, 's'),
} as const;

export type FlyerTuning = Tuning<typeof FLYER_TUNING>;

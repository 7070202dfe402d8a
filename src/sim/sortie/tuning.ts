import { type Tuning, tunable } from '#sim/core/tuning.ts';
import { FLYER_TUNING } from '#sim/flyer/tuning.ts';

// A sortie burns energy instead of fuel.
const { tankTime: _tank, glideTime: _glide, glideSink: _sink, boostBurn: _burn, ...FLIGHT } = FLYER_TUNING;

/** Each weapon's and enemy's own numbers are in its table; these scale them all. */
export const SORTIE_TUNING = {
  ...FLIGHT,
  aimAssist: tunable('Guns', 'Aim assist', 24, 0, 45, '°'),
  firepower: tunable('Guns', 'Damage dealt', 1, 0.25, 5, '×'),
  safeTime: tunable('Hull', 'Safe after a shot', 0.8, 0.1, 3, 's'),
  quietTime: tunable('Hull', 'Quiet before mending', 4, 0, 15, 's'),
  overheal: tunable('Hull', 'Overheal', 0.25, 0, 1, '× hull'),
  crashDamage: tunable('Hull', 'Damage from a crash', 18, 0, 100, 'hull'),
  ringEnergy: tunable('Energy', 'From a bullseye', 25, 0, 100, 'energy'),
  boostDrain: tunable('Energy', 'Boost', 24, 0, 60, 'energy/s'),
  enemyDamage: tunable('Enemies', 'Damage taken', 1, 0, 4, '×'),
  windUp: tunable('Enemies', 'Wind-ups', 1, 0.3, 3, '×'),
  waveGap: tunable('Enemies', 'Between waves', 105, 40, 400, 'm'),
  doubling: tunable('Enemies', 'Twice as strong by', 3600, 1000, 30000, 'm'),
  bossSpeed: tunable('Enemies', 'Speed in a boss fight', 15, 8, 40, 'm/s'),
} as const;

export type SortieTuning = Tuning<typeof SORTIE_TUNING>;

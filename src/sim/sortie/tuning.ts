import { type Tuning, tunable } from '#sim/core/tuning.ts';
import { FLYER_TUNING } from '#sim/flyer/tuning.ts';

// A sortie uses energy instead of fuel.
const { tankTime: _tank, glideTime: _glide, glideSink: _sink, boostBurn: _burn, ...FLIGHT } = FLYER_TUNING;

/** Each weapon's and enemy's own numbers are in its table; these scale them all. */
export const SORTIE_TUNING = {
  ...FLIGHT,

  // Guns
  aimAssist: tunable(24, 0, 45, '°'),
  firepower: tunable(1, 0.25, 5, '×'),

  // Hull
  safeTime: tunable(0.8, 0.1, 3, 's'),
  quietTime: tunable(4, 0, 15, 's'),
  overheal: tunable(0.25, 0, 1, 'timesHull'),
  crashDamage: tunable(18, 0, 100, 'hull'),

  // Energy
  ringEnergy: tunable(25, 0, 100, 'energy'),
  boostDrain: tunable(24, 0, 60, 'energy/s'),

  // Enemies
  enemyDamage: tunable(1, 0, 4, '×'),
  windUp: tunable(1, 0.3, 3, '×'),
  waveGap: tunable(105, 40, 400, 'm'),
  doubling: tunable(3600, 1000, 30000, 'm'),
  bossSpeed: tunable(15, 8, 40, 'm/s'),
} as const;

export type SortieTuning = Tuning<typeof SORTIE_TUNING>;

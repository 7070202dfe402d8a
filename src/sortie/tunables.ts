import { FLIGHT_LABELS } from '#flyer/play/tunables.ts';
import { withLabels } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { SORTIE_TUNING } from '#sim/sortie/tuning.ts';

const GUNS = /*i18n*/ { id: 'Guns' };
const HULL = /*i18n*/ { id: 'Hull' };
const ENERGY = /*i18n*/ { id: 'Energy' };
const ENEMIES = /*i18n*/ { id: 'Enemies' };

export const SORTIE_RULES = {
  id: 'sortie',
  label: /*i18n*/ { id: 'Sortie' },
  table: withLabels(SORTIE_TUNING, {
    ...FLIGHT_LABELS,
    aimAssist: [GUNS, /*i18n*/ { id: 'Aim assist' }],
    firepower: [GUNS, /*i18n*/ { id: 'Damage dealt' }],
    safeTime: [HULL, /*i18n*/ { id: 'Safe after a shot' }],
    quietTime: [HULL, /*i18n*/ { id: 'Quiet before mending' }],
    overheal: [HULL, /*i18n*/ { id: 'Overheal', comment: 'Health above the full amount.' }],
    crashDamage: [HULL, /*i18n*/ { id: 'Damage from a crash' }],
    ringEnergy: [ENERGY, /*i18n*/ { id: 'From a bullseye' }],
    boostDrain: [ENERGY, /*i18n*/ { id: 'tuning.boostDrain', message: 'Boost' }],
    enemyDamage: [ENEMIES, /*i18n*/ { id: 'Damage taken' }],
    windUp: [
      ENEMIES,
      /*i18n*/ { id: 'Wind-ups', comment: 'The time from an enemy’s warning to its attack.' },
    ],
    waveGap: [ENEMIES, /*i18n*/ { id: 'Between waves' }],
    doubling: [ENEMIES, /*i18n*/ { id: 'Twice as strong by' }],
    bossSpeed: [ENEMIES, /*i18n*/ { id: 'Speed in a boss fight' }],
  }),
} satisfies TunableSet;

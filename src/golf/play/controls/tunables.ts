import { labelled } from '#platform/tunables/labels.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { Tuning } from '#sim/core/tuning.ts';

const POWER = /*i18n*/ { id: 'tuning.strokePower', message: 'Power' };
const AIM = /*i18n*/ { id: 'tuning.aim', message: 'Aim' };
const PACE = /*i18n*/ { id: 'tuning.pace', message: 'Pace' };

export const GOLF_CONTROLS = {
  id: 'golf-controls',
  label: /*i18n*/ { id: 'Golf controls' },
  table: {
    softest: labelled(POWER, /*i18n*/ { id: 'Softest stroke' }, 0.3, 0.1, 2, 'm/s'),
    curve: labelled(POWER, /*i18n*/ { id: 'Gentleness of the low end' }, 0.522, 0, 1),
    meterSeconds: labelled(POWER, /*i18n*/ { id: 'Meter, bottom to top' }, 2, 0.5, 5, 's'),
    pullPixels: labelled(POWER, /*i18n*/ { id: 'Pull for full power' }, 160, 60, 400, 'px'),
    slowTurn: labelled(
      AIM,
      /*i18n*/ { id: 'Keys, at first', comment: 'How fast the keys turn the aim.' },
      3,
      0.5,
      30,
      '°/s',
    ),
    fastTurn: labelled(AIM, /*i18n*/ { id: 'Keys, held' }, 90, 30, 240, '°/s'),
    pointerTurn: labelled(AIM, /*i18n*/ { id: 'Mouse, or a finger that pulls' }, 0.15, 0.02, 0.6, '°/px'),
    swipeTurn: labelled(AIM, /*i18n*/ { id: 'A sideways swipe' }, 0.3, 0.05, 1, '°/px'),
    fineAim: labelled(AIM, /*i18n*/ { id: 'Fine aim' }, 0.2, 0.05, 1, '×'),
    fastSwing: labelled(AIM, /*i18n*/ { id: 'Swinging arrow' }, 60, 20, 180, '°/s'),
    slowSwing: labelled(AIM, /*i18n*/ { id: 'Swinging arrow, near the line' }, 10, 2, 60, '°/s'),
    longRoll: labelled(
      PACE,
      /*i18n*/ { id: 'A roll is long after', comment: 'A time follows.' },
      2.5,
      0.5,
      30,
      's',
    ),
    longRollRate: labelled(
      PACE,
      /*i18n*/ { id: 'Long rolls play at', comment: 'A speed follows.' },
      3,
      1,
      6,
      '×',
    ),
    hurryRate: labelled(PACE, /*i18n*/ { id: 'Fast-forward' }, 5, 2, 8, '×'),
  },
} as const satisfies TunableSet;

export type GolfControlTuning = Tuning<typeof GOLF_CONTROLS.table>;

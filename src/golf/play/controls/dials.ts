import type { DialSet } from '#platform/dials/dials.ts';
import { type Tuning, tunable } from '#sim/core/tuning.ts';

export const GOLF_CONTROLS = {
  id: 'golf-controls',
  label: 'Golf controls',
  table: {
    softest: tunable('Power', 'Softest stroke', 0.3, 0.1, 2, 'm/s'),
    curve: tunable('Power', 'Gentleness of the low end', 0.522, 0, 1, ''),
    meterSeconds: tunable('Power', 'Meter, bottom to top', 2, 0.5, 5, 's'),
    pullPixels: tunable('Power', 'Pull for full power', 160, 60, 400, 'px'),
    slowTurn: tunable('Aim', 'Keys, at first', 3, 0.5, 30, '°/s'),
    fastTurn: tunable('Aim', 'Keys, held', 90, 30, 240, '°/s'),
    pointerTurn: tunable('Aim', 'Mouse, or a finger that pulls', 0.15, 0.02, 0.6, '°/px'),
    swipeTurn: tunable('Aim', 'A sideways swipe', 0.3, 0.05, 1, '°/px'),
    fineAim: tunable('Aim', 'Fine aim', 0.2, 0.05, 1, '×'),
    fastSwing: tunable('Aim', 'Swinging arrow', 60, 20, 180, '°/s'),
    slowSwing: tunable('Aim', 'Swinging arrow, near the line', 10, 2, 60, '°/s'),
    longRoll: tunable('Pace', 'A roll is long after', 2.5, 0.5, 30, 's'),
    longRollRate: tunable('Pace', 'Long rolls play at', 3, 1, 6, '×'),
    hurryRate: tunable('Pace', 'Fast-forward', 5, 2, 8, '×'),
  },
} as const satisfies DialSet;

export type ControlTuning = Tuning<typeof GOLF_CONTROLS.table>;

import type { DialSet } from '#platform/dials/dials.ts';
import { type Tuning, tunable } from '#sim/core/tuning.ts';
import { FLYER_TUNING } from '#sim/flyer/tuning.ts';

export const FLYER_RULES = { id: 'flyer', label: 'Flight', table: FLYER_TUNING } satisfies DialSet;

/** None of these reaches the simulation, so turning one costs no record. */
export const FLYER_CONTROLS = {
  id: 'flyerControls',
  label: 'Flyer controls',
  table: {
    stickReach: tunable('Steering', 'Touch stick reach', 56, 24, 140, 'px'),
    mouseReach: tunable('Steering', 'Mouse reach', 0.3, 0.1, 0.5, '× window'),
    deadZone: tunable('Steering', 'Dead zone', 0.08, 0, 0.4, '× reach'),
    curve: tunable('Steering', 'Response curve', 1.4, 1, 3, 'power'),
    countdown: tunable('Restarts', 'Countdown after a pause', 2, 0, 5, 's'),
    deafTime: tunable('Restarts', 'Keys ignored after a crash', 0.4, 0, 2, 's'),
  },
} satisfies DialSet;

export type ControlTuning = Tuning<typeof FLYER_CONTROLS.table>;

export const FLYER_PLAY_DIALS: readonly DialSet[] = [FLYER_CONTROLS];

import { GOLF_CAMERA } from '#golf/view/camera/dials.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { GOLF_CONTROLS } from './controls/dials.ts';

export const GOLF_RULES = {
  id: 'golf',
  label: 'Golf physics',
  table: GOLF_TUNING,
} as const satisfies DialSet;

export const GOLF_PLAY_DIALS: readonly DialSet[] = [GOLF_CONTROLS, GOLF_CAMERA];

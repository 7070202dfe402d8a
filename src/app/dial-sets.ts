import { FLYER_PLAY_TUNABLES, FLYER_RULES } from '#flyer/play/dials.ts';
import { FLYER_VIEW_DIALS } from '#flyer/view/dials.ts';
import { GOLF_PLAY_DIALS, GOLF_RULES } from '#golf/play/dials.ts';
import { GOLF_VIEW_DIALS } from '#golf/view/dials.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import { SORTIE_RULES } from '#sortie/dials.ts';

/** Every set that a preset may name, whichever screen is open. */
export const DIAL_SETS: readonly DialSet[] = [
  GOLF_RULES,
  FLYER_RULES,
  SORTIE_RULES,
  ENVIRONMENT,
  ...GOLF_PLAY_DIALS,
  ...GOLF_VIEW_DIALS,
  ...FLYER_PLAY_TUNABLES,
  ...FLYER_VIEW_DIALS,
];

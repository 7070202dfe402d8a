import { FLYER_PLAY_DIALS, FLYER_RULES } from '../games/flyer/play/dials.ts';
import { SORTIE_RULES } from '../games/flyer/sortie/dials.ts';
import { FLYER_VIEW_DIALS } from '../games/flyer/view/dials.ts';
import { GOLF_PLAY_DIALS, GOLF_RULES } from '../games/golf/play/dials.ts';
import { GOLF_VIEW_DIALS } from '../games/golf/view/dials.ts';
import type { DialSet } from '../platform/dials/dials.ts';
import { ENVIRONMENT } from '../platform/render/tuning.ts';

/** Every set that a preset may name, whichever screen is open. */
export const DIAL_SETS: readonly DialSet[] = [
  GOLF_RULES,
  FLYER_RULES,
  SORTIE_RULES,
  ENVIRONMENT,
  ...GOLF_PLAY_DIALS,
  ...GOLF_VIEW_DIALS,
  ...FLYER_PLAY_DIALS,
  ...FLYER_VIEW_DIALS,
];

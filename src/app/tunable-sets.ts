import { FLYER_PLAY_TUNABLES, FLYER_RULES } from '#flyer/play/tunables.ts';
import { FLYER_VIEW_TUNABLES } from '#flyer/view/tunables.ts';
import { GOLF_PLAY_TUNABLES, GOLF_RULES } from '#golf/play/tunables.ts';
import { GOLF_VIEW_TUNABLES } from '#golf/view/tunables.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { SORTIE_RULES } from '#sortie/tunables.ts';

/** Every set that a preset may name, whichever screen is open. */
export const TUNABLE_SETS: readonly TunableSet[] = [
  GOLF_RULES,
  FLYER_RULES,
  SORTIE_RULES,
  ENVIRONMENT,
  ...GOLF_PLAY_TUNABLES,
  ...GOLF_VIEW_TUNABLES,
  ...FLYER_PLAY_TUNABLES,
  ...FLYER_VIEW_TUNABLES,
];

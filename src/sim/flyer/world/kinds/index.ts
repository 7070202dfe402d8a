import { CANYON_KINDS } from './canyon.ts';
import { CAVERN_KINDS } from './caverns.ts';
import { CITY_KINDS, PARK_KINDS } from './city.ts';
import { CLOUDS_KINDS } from './clouds.ts';
import { COAST_KINDS } from './coast.ts';
import { FOREST_KINDS } from './forest.ts';
import type { PropKind } from './kind.ts';
import { LANDMARK_KIND } from './landmarks.ts';
import { MOVER_KINDS } from './movers.ts';
import { PEAKS_KINDS } from './peaks.ts';

/** The kinds that a classic course never has. */
export const JOURNEY_KINDS = {
  ...PEAKS_KINDS,
  ...FOREST_KINDS,
  ...CLOUDS_KINDS,
  ...CAVERN_KINDS,
  ...PARK_KINDS,
  landmark: LANDMARK_KIND,
};

const KINDS = { ...CITY_KINDS, ...CANYON_KINDS, ...COAST_KINDS, ...MOVER_KINDS, ...JOURNEY_KINDS };

export type PropKindName = keyof typeof KINDS;

/** Everything that can be hit, but the ground. */
export const PROP_KINDS: Readonly<Record<PropKindName, PropKind>> = KINDS;

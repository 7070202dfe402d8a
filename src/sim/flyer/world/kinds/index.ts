import { CANYON_KINDS } from './canyon.ts';
import { CITY_KINDS } from './city.ts';
import { COAST_KINDS } from './coast.ts';
import type { PropKind } from './kind.ts';
import { MOVER_KINDS } from './movers.ts';

const KINDS = { ...CITY_KINDS, ...CANYON_KINDS, ...COAST_KINDS, ...MOVER_KINDS };

export type PropKindName = keyof typeof KINDS;

/** Everything that can be hit, but the ground. */
export const PROP_KINDS: Readonly<Record<PropKindName, PropKind>> = KINDS;

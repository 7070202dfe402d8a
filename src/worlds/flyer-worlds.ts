// The art of the flyer's worlds. A world or a kind of prop that the simulation gains fails to compile until it is here.

import type { FlyerWorld, PropModels } from '#flyer/view/scenery/world-look.ts';
import type { World } from '#sim/flyer/index.ts';
import { CANYON_PROPS } from './canyon/props.ts';
import { CANYON } from './canyon/world.ts';
import { CITY_PROPS } from './city/props.ts';
import { CITY } from './city/world.ts';
import { COAST_PROPS } from './coast/props.ts';
import { COAST } from './coast/world.ts';

export const FLYER_WORLDS: Readonly<Record<World, FlyerWorld>> = { city: CITY, canyon: CANYON, coast: COAST };

/** Any world may use any of these. Props that move are in `MOVER_MODELS`. */
export const PROP_MODELS: PropModels = { ...CITY_PROPS, ...CANYON_PROPS, ...COAST_PROPS };

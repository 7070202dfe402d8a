// The art of the flyer's worlds. A world or a kind of prop that the simulation gains fails to compile until it is here.

import type { FlyerWorld, PropModels } from '#flyer/view/scenery/world-look.ts';
import type { FlightWorld } from '#sim/flyer/index.ts';
import { CANYON_PROPS } from './canyon/props.ts';
import { CANYON_WORLD } from './canyon/world.ts';
import { CITY_PROPS } from './city/props.ts';
import { CITY_WORLD } from './city/world.ts';
import { COAST_PROPS } from './coast/props.ts';
import { COAST_WORLD } from './coast/world.ts';

export const FLYER_WORLDS: Readonly<Record<FlightWorld, FlyerWorld>> = {
  city: CITY_WORLD,
  canyon: CANYON_WORLD,
  coast: COAST_WORLD,
};

/** Any world may use any of these. Props that move are in `MOVING_PROP_MODELS`. */
export const PROP_MODELS: PropModels = { ...CITY_PROPS, ...CANYON_PROPS, ...COAST_PROPS };

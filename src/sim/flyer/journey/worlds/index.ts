import type { JourneyWorld } from '#sim/flyer/world/worlds.ts';
import { CANYON_DESIGN } from './canyon.ts';
import { CITY_DESIGN } from './city.ts';
import { CLOUDS_DESIGN } from './clouds.ts';
import { COAST_DESIGN } from './coast.ts';
import { FOREST_DESIGN } from './forest.ts';
import { PEAKS_DESIGN } from './peaks.ts';
import type { WorldDesign } from './world.ts';

export const WORLD_DESIGNS: Readonly<Record<JourneyWorld, WorldDesign>> = {
  city: CITY_DESIGN,
  canyon: CANYON_DESIGN,
  coast: COAST_DESIGN,
  peaks: PEAKS_DESIGN,
  forest: FOREST_DESIGN,
  clouds: CLOUDS_DESIGN,
};

// Harbour: a boardwalk on piles, under a low sun.

import { drawBirds } from '#golf/view/scenery/horizon.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { drawBay } from './bay.ts';
import { BARRELS, COIL, CRATES, HUT, LAMP, LIFEBUOY, PARASOL, PLANTER } from './cargo.ts';
import { CRAB, STARFISH } from './creatures.ts';
import { HARBOUR_SOUNDSCAPE } from './music.ts';
import { drawPier } from './pier.ts';

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  yield* drawPier(scenery);
  yield* scenery.scatter(HUT, { density: 2, max: 4, scale: [0.9, 1] });
  yield* scenery.scatter(PARASOL, { density: 1.5, max: 6, scale: [0.95, 1] });
  yield* scenery.scatter(LAMP, { density: 1.5, max: 12, scale: [0.85, 1] });
  yield* scenery.scatter(CRATES, { density: 1.2, max: 10, scale: [0.8, 1.1] });
  yield* scenery.scatter(BARRELS, { density: 1.2, max: 12, scale: [0.85, 1.15] });
  yield* scenery.scatter(PLANTER, { density: 1.2, max: 14, scale: [0.85, 1.2] });
  yield* scenery.scatter(LIFEBUOY, { density: 0.6, max: 6, scale: [0.9, 1] });
  yield* scenery.scatter(CRAB, { density: 0.6, max: 6, scale: [0.9, 1.2] });
  yield* scenery.scatter(COIL, { density: 0.6, max: 8, scale: [0.9, 1.2] });
  yield* scenery.scatter(STARFISH, { density: 0.8, max: 14, scale: [0.7, 1.1] });
  yield* drawBay(scenery);
  drawBirds(scenery, 8, 0xffffff, 0x59647a);
}

export const HARBOUR_WORLD: GolfWorld = {
  palette: {
    rail: { material: 'paint', body: 0xfbf9f4, top: 0x3a5c94, trim: 0x3a5c94, glow: 0 },
    wood: 0xd2ab7a,
    darkWood: 0x8a6a4c,
    stone: 0xd8c7ac,
    light: 0xfbf8f0,
    dark: 0x23395b,
    flag: 0xff4433,
    accent: 0xf2543f,
    second: 0x3f86c9,
    roof: 0x35558a,
    rough: 0x35855c,
    pool: 0x2a8fd8,
    lamps: 0.15,
    walled: false,
  },
  terrain: { drop: 0.13, cliff: 0.55, margin: [0.2, 2.1], kind: 'boardwalk' },
  weather: {
    hour: 17,
    sunHeading: 240,
    clouds: 0.45,
    aurora: 0,
    fogNear: 14,
    fogFar: 170,
    ground: 0xc4c8bc,
  },
  sea: 0x1f93ad,
  soundscape: HARBOUR_SOUNDSCAPE,
  buildScenery,
};

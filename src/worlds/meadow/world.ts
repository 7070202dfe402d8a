// Meadow: a grassy island in a lake, in the morning.

import { drawBirds } from '#golf/view/scenery/horizon.ts';
import { drawIsland } from '#golf/view/scenery/island.ts';
import { bushProp, firProp, rockProp, treeProp, tuft } from '#golf/view/scenery/plants.ts';
import type { SceneryBuilder } from '#golf/view/scenery/scenery-builder.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { DAISIES, LUPINS, TULIPS } from './flowers.ts';
import { BENCH, drawButterflies, drawFences, drawPath, SHEEP, TOADSTOOLS } from './garden.ts';
import { BLOSSOM, drawLake, FIRS, GRANITE, LEAF_GREENS, turfOf } from './lake.ts';
import { MEADOW_SOUNDSCAPE } from './music.ts';

function* buildScenery(scenery: SceneryBuilder): BuildSteps {
  const { site } = scenery;
  const drift =
    (seed: number, rarity: number) =>
    (x: number, z: number): number =>
      smoothNoise(x * 2.2 + seed, z * 2.2 - seed) - rarity;
  yield* drawIsland(
    scenery.far,
    scenery.region((x, z) => site.offshore(x, z)),
    site.ground,
    site.sea,
    turfOf(scenery.turf),
  );
  yield* drawPath(scenery);
  yield* drawFences(scenery);
  yield* scenery.scatter(treeProp([BLOSSOM]), { density: 0.5, max: 4, scale: [0.75, 0.95] });
  yield* scenery.scatter(treeProp(LEAF_GREENS, 0xff5040), { density: 0.5, max: 4, scale: [0.7, 0.9] });
  yield* scenery.scatter(treeProp(LEAF_GREENS), { density: 0.7, max: 10, scale: [0.7, 1.1] });
  yield* scenery.scatter(firProp(FIRS), { density: 0.4, max: 6, scale: [0.6, 1] });
  yield* scenery.scatter(SHEEP, { density: 0.4, max: 6, scale: [0.9, 1.1], within: 2.2 });
  yield* scenery.scatter(BENCH, { density: 0.2, max: 2, scale: [1, 1], within: 1.6 });
  yield* scenery.scatter(bushProp(LEAF_GREENS[0]!, [0xffffff, 0xff8fc0, 0xff5040]), {
    density: 0.8,
    max: 30,
    scale: [0.6, 1.3],
  });
  yield* scenery.scatter(rockProp(GRANITE), { density: 0.4, max: 16, scale: [0.5, 1.3] });
  yield* scenery.scatter(TOADSTOOLS, { density: 0.6, max: 14, scale: [0.8, 1.3], within: 2 });
  yield* scenery.scatter(TULIPS, {
    density: 50,
    max: 120,
    scale: [0.85, 1.05],
    within: 0.4,
    where: drift(1, 0),
  });
  yield* scenery.scatter(LUPINS, {
    density: 30,
    max: 80,
    scale: [0.85, 1.03],
    within: 2.4,
    where: drift(4, 0.62),
  });
  yield* scenery.scatter(DAISIES, {
    density: 24,
    max: 170,
    scale: [0.8, 1.2],
    within: 2.4,
    where: drift(9, 0.45),
  });
  yield* scenery.scatter(tuft([0x4f9340, 0xb2d66a]), {
    density: 40,
    max: 1200,
    scale: [0.6, 1.4],
    within: 2.6,
    where: drift(6, -0.1),
  });
  yield drawButterflies(scenery, 6);
  yield* drawLake(scenery);
  drawBirds(scenery, 4, 0xffffff, 0xffffff);
}

export const MEADOW_WORLD: GolfWorld = {
  palette: {
    rail: { material: 'wood', body: 0xcf9760, top: 0xe3b27c, trim: 0xe3b27c, glow: 0 },
    wood: 0xc98f56,
    darkWood: 0x8a5a36,
    stone: 0xc9bca6,
    light: 0xfff4dc,
    dark: 0x26394a,
    flag: 0xff4433,
    accent: 0xff6b57,
    second: 0x3aa0d8,
    roof: 0xe5533f,
    rough: 0x3a8636,
    pool: 0x1f9fd0,
    lamps: 0,
    walled: true,
  },
  terrain: { drop: 0.14, cliff: 0.55, margin: [1.5, 3.7], kind: 'island' },
  weather: {
    hour: 8.7,
    sunHeading: 228,
    clouds: 0.55,
    aurora: 0,
    fogNear: 12,
    fogFar: 190,
    ground: 0xa8ab86,
  },
  sea: 0x2497bd,
  soundscape: MEADOW_SOUNDSCAPE,
  buildScenery,
};

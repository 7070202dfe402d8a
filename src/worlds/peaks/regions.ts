// The peaks' three regions: a ski valley in winter, a high pasture in autumn, and a glacier.

import { OFF_WHITE, RED, SKY_BLUE, YELLOW } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addLonghorn } from '#worlds/canyon/ranch.ts';
import { addRoughStone, addShard } from '#worlds/flyer-parts/facets.ts';
import { addBankLantern, floorSpots } from '#worlds/flyer-parts/river-banks.ts';
import { levelGround, recolouredGround } from '#worlds/flyer-parts/strips.ts';
import { iceCave } from './ice.ts';
import { cragWith, type Planting } from './mountains.ts';
import { BLUE_SLATE, DARK_GRANITE, FRESH_SNOW, GLACIER_ICE, SNOW_STYLE, stoneStyle } from './snow.ts';
import { addConifer } from './trees.ts';
import {
  addCrevasse,
  addFloe,
  addFlowerPatch,
  addPisteFlag,
  addSkier,
  addSnowbank,
  addSnowFence,
} from './underfoot.ts';

type PeaksRegion = Pick<JourneyLook, 'ground' | 'rock' | 'obstacleRock' | 'land' | 'verge' | 'propOverrides'>;

const SHADED_SNOW = 0xdceaf6;
const TURF = 0x74b83c;
const LIMESTONE = [0xc8b8a8, 0xa89890, 0xdccab4, 0x968c90];
const BASALT_BEDS = [0x484868, 0x5a5674, 0x3c3e5c];
const BARE_ICE = 0x8fd8ee;

export function brookAt(distance: number): number {
  return 3.5 * Math.sin(distance / 37) + 1.5 * Math.sin(distance / 15.3);
}

const addSerac: Planting = (builder, at, height) => {
  builder.within({ at, turn: [builder.between(-0.2, 0.2), 0, builder.between(-0.2, 0.2)] }, () =>
    addShard(builder, height, height * 0.2, builder.pick(GLACIER_ICE), 0.35),
  );
};

/** Tall things stand in groves beyond the kerb, with open ground between. */
function addGrove(builder: ChunkBuilder, { side, distance, kerb }: VergeSite, plant: Planting): void {
  if (builder.chance(0.55 + 0.4 * Math.sin(distance / 45 + side)))
    plant(
      builder,
      [side * (kerb + builder.between(1.5, 4)), 0, builder.between(-5, 5)],
      builder.between(5, 10),
    );
}

function addScree(builder: ChunkBuilder, [x, , z]: Triple, beds: readonly number[], isSnowy: boolean): void {
  addRoughStone(
    builder,
    [x, z],
    builder.between(1, 1.7),
    () => stoneStyle(builder, beds),
    isSnowy ? SNOW_STYLE : undefined,
  );
}

export const SKI_VALLEY: PeaksRegion = {
  ground: levelGround(0, [3, 5.5, 8], [0x2aa8d0, 0x9fdcf5, SHADED_SNOW, FRESH_SNOW]),
  rock: { beds: BLUE_SLATE, top: FRESH_SNOW },
  obstacleRock: { beds: DARK_GRANITE, top: FRESH_SNOW },
  land: {
    floor: [FRESH_SNOW, 0xf0f6f8, FRESH_SNOW, SHADED_SNOW],
    hills: { shape: 'jagged', height: 190, colours: [0xf0f6f8, FRESH_SNOW, FRESH_SNOW] },
    cover(builder, height) {
      if (height < 0.35) addConifer(builder, [0, -1, 0], builder.between(10, 17));
    },
  },
  verge(builder, site) {
    const { step, side } = site;
    const river = brookAt(site.distance);
    addGrove(builder, site, addConifer);
    addBankLantern(builder, site, river);
    const flag = river + side * 11;
    if (step % 2 === 0 && site.isFree(flag)) addPisteFlag(builder, flag, side < 0 ? RED : SKY_BLUE);
    addFloe(builder, [river + side * builder.between(0.5, 4.5), 0, builder.between(-6, 6)]);
    for (const at of floorSpots(builder, site, river))
      if (builder.chance(0.35)) addScree(builder, at, BLUE_SLATE, builder.chance(0.5));
      else builder.pick([addSnowbank, addSnowbank, addSkier, addSkier, addSnowFence])(builder, at);
  },
};

export const HIGH_PASTURE: PeaksRegion = {
  ground: recolouredGround(SKI_VALLEY.ground, [0x28b4d8, 0xd8d0bc, 0x58a438, TURF]),
  rock: { beds: LIMESTONE, top: TURF },
  obstacleRock: { beds: DARK_GRANITE, top: TURF },
  land: {
    floor: [TURF, 0x8cc444, 0x5ca83c, 0xb0c444],
    hills: { shape: 'jagged', height: 190, colours: [TURF, 0x98b050, FRESH_SNOW, FRESH_SNOW] },
    cover: SKI_VALLEY.land.cover,
  },
  verge(builder, site) {
    const river = brookAt(site.distance);
    addGrove(builder, site, addConifer);
    addBankLantern(builder, site, river);
    for (const at of floorSpots(builder, site, river)) {
      const roll = builder.between(0, 1);
      if (roll < 0.55) addFlowerPatch(builder, at, builder.pick([OFF_WHITE, YELLOW, 0xf060a8, 0x6a6cf0]));
      else if (roll < 0.8) addLonghorn(builder, at);
      else addScree(builder, at, LIMESTONE, false);
    }
  },
};

export const GLACIER: PeaksRegion = {
  ground: recolouredGround(SKI_VALLEY.ground, [0x1878b8, 0x3cb8e0, 0xc4f0fa, BARE_ICE]),
  rock: { beds: [0x38b0e0, 0x68d4f0, 0x2488cc, 0x9ce8f8], top: FRESH_SNOW },
  obstacleRock: { beds: BASALT_BEDS, top: FRESH_SNOW },
  land: {
    floor: [BARE_ICE, 0x68c8e8, 0xc4f0fa, FRESH_SNOW],
    hills: { shape: 'jagged', height: 160, colours: [BARE_ICE, 0xd8f4fa, FRESH_SNOW] },
    cover(builder, height) {
      if (height < 0.25) addSerac(builder, [0, -1, 0], builder.between(10, 20));
    },
  },
  propOverrides: { crag: cragWith(addSerac), cavern: (builder, prop) => iceCave(builder, prop, BASALT_BEDS) },
  verge(builder, site) {
    const river = brookAt(site.distance);
    addGrove(builder, site, addSerac);
    addBankLantern(builder, site, river, 0x5dffc8);
    for (const at of floorSpots(builder, site, river))
      builder.pick([addCrevasse, addCrevasse, addSnowbank])(builder, at);
  },
};

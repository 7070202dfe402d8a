// The peaks: a frozen river between crags and golden larches, in thin, bright air.

import { RED, SKY_BLUE } from '#flyer/view/palette.ts';

import { addLamp } from '#flyer/view/scenery/details.ts';
import { CURVED_GROUND_EDGE, FAR_GROUND_EDGE, type PropModels } from '#flyer/view/scenery/world-look.ts';
import type { JourneyLook } from '#flyer/view/terrain/journey-look.ts';
import { stalactiteSteps } from '#worlds/caves.ts';
import { addRoughStone } from '#worlds/facets.ts';
import { cableway, viaduct } from './buildings.ts';
import { iceCave, iceGate, icePillar } from './ice.ts';
import { peaksLandmark } from './landmarks.ts';
import { crag, snowyCliff } from './mountains.ts';
import { PEAKS_MOVERS } from './movers.ts';
import { PEAKS_SOUNDSCAPE } from './music.ts';
import { addFloe, addPisteFlag, addSkier, addSnowbank, addSnowFence } from './piste.ts';
import { BLUE_SLATE, DARK_GRANITE, FRESH_SNOW, GLACIER_ICE, SNOW_STYLE, stoneStyle } from './snow.ts';
import { addConifer, larch } from './trees.ts';

const SHADED_SNOW = 0xdceaf6;

function meander(distance: number): number {
  return 3.5 * Math.sin(distance / 37) + 1.5 * Math.sin(distance / 15.3);
}

const LOOK: JourneyLook = {
  soundscape: PEAKS_SOUNDSCAPE,
  climate: {
    sunHeading: 230,
    hoursAhead: 0,
    clouds: 0.32,
    fogNear: 190,
    ground: 0xb4c8e8,
    bounce: 0x46505c,
    veil: 0x060c1e,
  },
  ringColour: 0xe81c4c,
  ground: [
    { edge: 3, y: 0, colour: 0x2aa8d0 },
    { edge: 5.5, y: 0, colour: 0x9fdcf5 },
    { edge: 8, y: 0, colour: SHADED_SNOW },
    { edge: 17, y: 0, colour: FRESH_SNOW },
    { edge: 48, y: 0, colour: FRESH_SNOW },
    { edge: CURVED_GROUND_EDGE, y: 0, colour: FRESH_SNOW },
    { edge: FAR_GROUND_EDGE, y: 0, colour: FRESH_SNOW },
  ],
  meander,
  rock: { beds: BLUE_SLATE, top: FRESH_SNOW },
  obstacleRock: { beds: DARK_GRANITE, top: FRESH_SNOW },
  land: {
    floor: [FRESH_SNOW, 0xf0f6f8, FRESH_SNOW, SHADED_SNOW],
    hills: { shape: 'jagged', height: 190, colours: [0xf0f6f8, FRESH_SNOW, FRESH_SNOW] },
    cover(builder, height) {
      if (height < 0.35) addConifer(builder, [0, -1, 0], builder.between(10, 17));
    },
  },

  verge(builder, { step, side, distance, kerb, isFree }) {
    // Trees stand in groves, with open snow between.
    if (builder.chance(0.55 + 0.4 * Math.sin(distance / 45 + side)))
      addConifer(
        builder,
        [side * (kerb + builder.between(1.5, 4)), 0, builder.between(-5, 5)],
        builder.between(5, 10),
      );
    const river = meander(distance);
    const flag = river + side * 10;
    if (step % 2 === 0 && isFree(flag)) addPisteFlag(builder, flag, side < 0 ? RED : SKY_BLUE);
    if (step % 8 === 0 && isFree(flag)) addLamp(builder, [flag, 1.5, 0], 0.2);
    addFloe(builder, [river + side * builder.between(0.5, 4.5), 0, builder.between(-6, 6)]);
    for (let from = 9; from < kerb - 4; from += 14) {
      const [x, z] = [
        river + side * builder.between(from, Math.min(from + 14, kerb)),
        builder.between(-6, 6),
      ];
      if (!isFree(x) || !builder.chance(0.6 + 0.3 * builder.detail)) continue;
      const roll = builder.between(0, 1);
      if (roll < 0.3) addSnowbank(builder, [x, 0, z]);
      else if (roll < 0.5) addSkier(builder, [x, 0, z]);
      else if (roll < 0.62) addSnowFence(builder, [x, 0, z]);
      else
        addRoughStone(
          builder,
          [x, z],
          builder.between(1, 1.7),
          () => stoneStyle(builder, BLUE_SLATE),
          roll < 0.8 ? SNOW_STYLE : undefined,
        );
    }
  },

  landmark(builder, row) {
    if (row < 1 || builder.chance(row < 3 ? 0.55 : 0.3)) return undefined;
    const width = builder.between(55, 80) + 28 * row;
    return {
      kind: 'crag',
      size: [width, width * builder.between(0.65, 1), width],
      yaw: builder.between(0, 3),
    };
  },
};

const PROPS = {
  crag,
  cliff: snowyCliff,
  larch,
  cableway,
  viaduct,
  cavern: iceCave,
  stalactite: (builder, prop) => stalactiteSteps(builder, prop, GLACIER_ICE),
  hoodoo: icePillar,
  needle: iceGate,
  landmark: peaksLandmark,
} satisfies Partial<PropModels>;

export { LOOK as look, PEAKS_MOVERS as movers, PROPS as props };

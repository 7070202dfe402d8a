// The coast from dusk into night: open sea between stacks, ships and wind turbines.

import { CORAL, LAMP_YELLOW, PASTELS, RED } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addGleam, addLamp, addTree } from '#flyer/view/scenery/details.ts';
import { pointOnSummit, summitRadius } from '#flyer/view/scenery/rock.ts';
import {
  CURVED_GROUND_EDGE,
  FAR_GROUND_EDGE,
  type FlyerWorld,
  KERB_OFFSET,
} from '#flyer/view/scenery/world-look.ts';
import { addBlock, addLathe, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { COAST_SOUNDSCAPE } from './music.ts';
import { seaArch } from './props.ts';

const BEACH = { y: -2.5, colour: 0xf0d9a8 };

export function addBuoy(builder: ChunkBuilder, foot: Triple, colour: number): void {
  const profile = [[1, -0.6] as const, [0.9, 0.4] as const, [0.4, 0.6] as const, [0.15, 2.4] as const];
  addLathe(builder, foot, profile, 6, { colour, channels: { nightGlow: 0.3 } });
  addLamp(builder, [foot[0], 2.6, foot[2]], 0.3, colour);
  addGleam(builder, foot[0], foot[2], 1.6, colour);
}

/** A cottage with a pitched roof and lit windows. */
export function addCottage(builder: ChunkBuilder, foot: Triple, wall: number, roof: number): void {
  builder.within({ at: foot, turn: [0, builder.between(-0.6, 0.6), 0] }, () => {
    addBlock(builder, [0, -1, 0], [5, 4, 4], { colour: wall, channels: { nightGlow: 0.15 } });
    addWalls(builder, [rectangleLoop([0, 3, 0], 5.8, 4.8), rectangleLoop([0, 5, 0], 5.2, 0.05)], roof);
    for (const x of [-1.9, 0.7])
      addBlock(builder, [x + 0.6, 1, 0], [1.1, 1.2, 4.1], {
        colour: LAMP_YELLOW,
        channels: { nightGlow: 2.5 },
      });
    builder.halo([0, 1.6, 2], 5, LAMP_YELLOW, 0.5);
  });
}

export const COAST_WORLD: FlyerWorld = {
  soundscape: COAST_SOUNDSCAPE,
  // The corridor runs north, so the moon hangs ahead.
  climate: {
    sunHeading: 320,
    hoursAhead: 0,
    clouds: 0.32,
    fogNear: 110,
    ground: 0x2c7f8a,
    bounce: 0x28384a,
    veil: 0x080c14,
  },
  ringColour: 0xf01878,
  ground: [
    { edge: 5, ...BEACH },
    { edge: 8, ...BEACH },
    { edge: 11, ...BEACH },
    { edge: 17, ...BEACH },
    { edge: 48, ...BEACH },
    { edge: CURVED_GROUND_EDGE, ...BEACH },
    { edge: FAR_GROUND_EDGE, ...BEACH },
  ],
  isSea: true,
  rock: { beds: [0x7d8c9c, 0xc4c4c0, 0xe8e2d2, 0xb4b6ba, 0xd8d4c8, 0xf0eadb, 0xbfc0c0], top: 0x5fae6a },
  propOverrides: { arch: seaArch },

  topRock(builder, prop) {
    const { y } = prop.size;
    if (prop.zone === 'obstacle') addBeacon(builder, [0, y + 0.4, 0]);
    else if (summitRadius(prop) > 2.4 && builder.chance(0.55))
      addCottage(builder, [0, y, 0], builder.pick(PASTELS), CORAL);
    else addTree(builder, pointOnSummit(builder, prop), builder.between(1.3, 2));
  },

  verge(builder, { step, side }) {
    if (step % 4 === 0) addBuoy(builder, [side * KERB_OFFSET, 0, 0], side < 0 ? RED : 0x30e07a);
  },

  landmark(builder, row) {
    const roll = builder.between(0, 1);
    if (roll < 0.12) return { kind: 'ship', size: [12, 18, 48], yaw: builder.between(-1, 1) };
    if (roll < 0.3) return { kind: 'turbine', size: [3.2, builder.between(26, 32), 4] };
    if (roll < 0.315) return { kind: 'lighthouse', size: [11, builder.between(26, 36), 11] };
    if (roll > 0.45 + 0.08 * row) return undefined;
    const width = builder.between(20, 34) + 16 * row;
    return { kind: 'seaStack', size: [width, builder.between(10, 26) + 5 * row, width] };
  },
};

// The canyon at sunset: a river that winds between layered cliffs.

import { pointOnSummit } from '#flyer/view/scenery/rock.ts';
import {
  CURVED_GROUND_EDGE,
  FAR_GROUND_EDGE,
  type FlyerWorld,
  KERB_OFFSET,
} from '#flyer/view/scenery/world-look.ts';
import { addBush, addCactus, addSandstone, CANYON_BEDS } from './desert.ts';
import { CANYON_SOUNDSCAPE } from './music.ts';

const SAND = 0xf8cc88;
function meander(distance: number): number {
  return 4.5 * Math.sin(distance / 31) + 2.5 * Math.sin(distance / 13.7);
}

export const CANYON_WORLD: FlyerWorld = {
  soundscape: CANYON_SOUNDSCAPE,
  // The sky runs ahead, so that the whole canyon has its sunset.
  climate: {
    sunHeading: 200,
    hoursAhead: 0.3,
    clouds: 0.55,
    fogNear: 30,
    ground: 0xc9906a,
    bounce: 0x38305c,
    veil: 0x201a3c,
  },
  ringColour: 0x0066e0,
  ground: [
    { edge: 4.5, y: -1.2, colour: 0x3a9a9a },
    { edge: 7.5, y: -0.2, colour: 0xf7dcaa },
    { edge: 10, y: 0, colour: 0x90c858 },
    { edge: 17, y: 0, colour: SAND },
    { edge: 48, y: 0, colour: 0xe8a868 },
    { edge: CURVED_GROUND_EDGE, y: 0, colour: SAND },
    { edge: FAR_GROUND_EDGE, y: 0, colour: SAND },
  ],
  meander,
  rock: { beds: CANYON_BEDS, top: 0xe8b478 },
  obstacleRock: { beds: [0xe0a870, 0xfbe3b0, 0xecb468, 0xfff4d8, 0xe8a060, 0xf9dca0], top: 0xfff0cc },

  topRock(builder, prop) {
    if (prop.zone === 'lining' && builder.chance(0.7))
      addCactus(builder, pointOnSummit(builder, prop), builder.between(4, 7));
  },

  verge(builder, { side, distance, isFree }) {
    if (builder.chance(0.45))
      addCactus(builder, [side * builder.between(KERB_OFFSET, 21), 0, 0], builder.between(3.5, 6.5));
    const river = meander(distance);
    const x = river + side * builder.between(5, 14);
    if (isFree(x) && builder.chance(0.5))
      addSandstone(builder, x, builder.between(-5, 5), builder.between(0.7, 1.5));
    if (builder.chance(builder.detail))
      addBush(builder, [river + side * builder.between(8, 11), 0, 0], 0x6f9a40);
  },

  landmark(builder, row, floor) {
    const height = floor + builder.between(38, 62) + 17 * row;
    if (builder.chance(row === 0 ? 0.6 : 0.35)) return undefined;
    if (builder.chance(0.3)) return { kind: 'hoodoo', size: [16 + 5 * row, height * 1.15, 16 + 5 * row] };
    const width = builder.between(30, 44) + 16 * row;
    return { kind: 'cliff', size: [width, height, width * 1.2], yaw: builder.between(-0.3, 0.3) };
  },
};

// The canyon at sunset: a river that winds between layered cliffs.

import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { pointOnSummit } from '#flyer/view/scenery/rock.ts';
import {
  CURVED_GROUND_EDGE,
  FAR_GROUND_EDGE,
  type FlyerWorld,
  KERB_OFFSET,
} from '#flyer/view/scenery/world-look.ts';
import { addCap, addLathe, addStrut, addWalls, circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { CANYON_SOUNDSCAPE } from './music.ts';

const SAND = 0xf8cc88;
const CACTUS = 0x4d9a54;
const BEDS = [0xa05c4c, 0xb86a4c, 0xcf8a54, 0xe0b080, 0xc47450, 0xad6250, 0xdca05a, 0xc87a50, 0xe4b070];
const BUSH: LatheProfile = [
  [0.9, -0.2],
  [1.1, 0.4],
  [0, 1.1],
];

function meander(distance: number): number {
  return 4.5 * Math.sin(distance / 31) + 2.5 * Math.sin(distance / 13.7);
}

function addCactus(builder: ChunkBuilder, foot: Triple, height: number): void {
  const limb = (x: number, from: number, to: number, radius: number): void => {
    const profile = [[radius, from] as const, [radius, to - radius] as const, [0, to] as const];
    addLathe(builder, [x, 0, 0], profile, 5, CACTUS);
  };
  builder.within({ at: foot, turn: [0, builder.between(-0.7, 0.7), 0] }, () => {
    limb(0, -0.3, height, height * 0.1);
    for (const side of SIDE_SIGNS) {
      const [x, y] = [side * height * 0.26, height * builder.between(0.35, 0.55)];
      addStrut(builder, [0, y - 0.3, 0], [x, y + 0.1, 0], height * 0.11, CACTUS);
      limb(x, y, y + height * 0.32, height * 0.075);
    }
  });
}

function addBoulder(builder: ChunkBuilder, x: number, z: number, radius: number): void {
  const level = (y: number, share: number): EdgeLoop =>
    circleLoop([0, y * radius, 0], share * radius, 6).map(([east, up, south]) => {
      const rough = builder.between(0.8, 1.2);
      return [x + east * rough, up, z + south * rough];
    });
  const levels = [level(-0.8, 0.9), level(0.45, 1), level(0.9, 0.5)];
  const stone = { colour: builder.pick(BEDS), channels: { rock: 1 } };
  addWalls(builder, levels, stone);
  addCap(builder, levels[2]!, stone);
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
  rock: { beds: BEDS, top: 0xe8b478 },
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
      addBoulder(builder, x, builder.between(-5, 5), builder.between(0.7, 1.5));
    if (builder.chance(builder.detail))
      addLathe(builder, [river + side * builder.between(8, 11), 0, 0], BUSH, 5, 0x6f9a40);
  },

  landmark(builder, row, floor) {
    const height = floor + builder.between(38, 62) + 17 * row;
    if (builder.chance(row === 0 ? 0.6 : 0.35)) return undefined;
    if (builder.chance(0.3)) return { kind: 'hoodoo', size: [16 + 5 * row, height * 1.15, 16 + 5 * row] };
    const width = builder.between(30, 44) + 16 * row;
    return { kind: 'cliff', size: [width, height, width * 1.2], yaw: builder.between(-0.3, 0.3) };
  },
};

// The stone stag, one of the forest's two landmarks.

import { Color } from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, discPoints } from '#platform/model/faces.ts';
import { type LimbJoint, limbOnSide } from '#worlds/flyer-parts/limbs.ts';
import { addLimb, mixedColour, type SkinStyle, topLit } from '#worlds/flyer-parts/skins.ts';
import { flowerRing, RADIANT } from './landmarks.ts';
import { addCreeper, addFern, addShrub, BARK_MOSS, FOLIAGE, FOXFIRE } from './plants.ts';
import { RUNE } from './rocks.ts';

const STONE = [new Color(0x70868c), new Color(0xf0f0e0)] as const;

/** One antler, from the middle of the brow outward: its beam, and then its tines. */
const ANTLER: readonly (readonly LimbJoint[])[] = [
  [
    [1, 31, 0, 0.9],
    [4, 33, 0, 0.85],
    [5.8, 37, 0, 0.75],
    [5, 41, 0, 0.5],
    [3.4, 43.4, 0, 0],
  ],
  [
    [3.4, 32.6, 0, 0.6],
    [6.2, 32.8, 0, 0.5],
    [7.8, 34.6, 0, 0],
  ],
  [
    [5.4, 35.6, 0, 0.6],
    [7.2, 37.4, 0, 0.45],
    [7.8, 40.4, 0, 0],
  ],
  [
    [5.4, 39, 0, 0.5],
    [6.4, 41.4, 0, 0.4],
    [6.4, 44, 0, 0],
  ],
  [
    [2.4, 32, 0.6, 0.55],
    [2.2, 34.4, 1, 0.4],
    [1.4, 36, 1, 0],
  ],
];

function* stagHead(builder: ChunkBuilder, stone: SkinStyle): BuildSteps {
  const middle = -8;
  const gold = topLit(new Color(0xc88420), new Color(0xffe08c), { glow: 0.3, nightGlow: 0.8 });
  addLimb(
    builder,
    [
      [-6, 18, 0, 3.6],
      [-7.6, 23, 0, 3],
      [middle, 28, 0, 2.4],
      [middle, 30.6, 0, 2.5],
      [middle, 32.4, 0, 0],
    ],
    10,
    stone,
  );
  addLimb(
    builder,
    [
      [middle, 30, 0, 2.4],
      [middle, 29, 2.6, 1.8],
      [middle, 28, 4.4, 1.15],
      [middle, 27.8, 4.9, 0],
    ],
    8,
    stone,
  );
  addDecal(builder, 4.95, discPoints(middle, 28.1, 0.65, 6), 0x232a30);
  yield;
  for (const side of SIDE_SIGNS) {
    addLimb(
      builder,
      limbOnSide(
        side,
        [
          [1.6, 30.4, 0.6, 0.4],
          [3.3, 30.9, 0.8, 0.9],
          [4.9, 31.6, 0.8, 0],
        ],
        middle,
      ),
      6,
      stone,
    );
    addLamp(builder, [middle + side * 1.5, 30.3, 2.3], 0.5, FOXFIRE);
    for (const joints of ANTLER) addLimb(builder, limbOnSide(side, joints, middle), 6, gold);
    yield;
  }
  // The sun that it carries fills the space between the antlers, which is solid.
  addLimb(
    builder,
    [
      [middle, 37.4, -0.8, 0],
      [middle, 37.4, -0.5, 4.9],
      [middle, 37.4, 0, 4.9],
      [middle, 37.4, 0.5, 0],
    ],
    16,
    {
      colourAt: (_, loop) => (loop === 3 ? 0xfff0b0 : 0xff8c20),
      channels: RUNE.channels,
    },
  );
  builder.halo([middle, 37.4, 1], 16, RUNE.colour, 0.7);
}

/** A stag of mossy stone, who turns his head to the plane and carries the sun between his antlers. */
export function* stoneStag(builder: ChunkBuilder): BuildSteps {
  const stone: SkinStyle = {
    colourAt: ({ y }) =>
      mixedColour(
        mixedColour(...STONE, builder.between(0.45, 0.8) + 0.5 * y),
        BARK_MOSS,
        4 * y - builder.between(2.4, 3.6),
      ),
    channels: RADIANT,
  };
  const body: LimbJoint[] = [
    [-10, 19, 0, 0],
    [-8.6, 18.8, 0, 3.4],
    [-5, 18.4, 0, 4.8],
    [0, 18.5, 0, 4.4],
    [5.5, 18.9, 0, 4.5],
    [8.6, 19, 0, 3.4],
    [9.8, 19, 0, 0],
  ];
  addLimb(builder, body, 12, stone);
  addLimb(
    builder,
    [
      [8, 21, 0, 1.2],
      [9.8, 22.6, 0, 1.1],
      [10.6, 24.4, 0, 0],
    ],
    6,
    stone,
  );
  yield;
  for (const end of SIDE_SIGNS)
    for (const side of SIDE_SIGNS) {
      const [x, z] = [end * 6 + side * 0.7, side * 0.7];

      addLimb(
        builder,
        [
          [x, -0.5, z, 1.4],
          [x, 1.6, z, 1.25],
          [x, 2, z, 1],
          [x, 8, z, 1.15],
          [x, 13, z * 2, 1.6],
          [end * 5.8, 18, z * 2.8, 2.7],
          [end * 5.8, 21, z * 2.8, 0],
        ],
        8,
        stone,
      );
      addFern(builder, [x + side * 2, 0, 2], 3, 0.9);
      yield;
    }
  yield* stagHead(builder, stone);
  for (let x = -3; x < 8; x += 2.6) {
    addShrub(
      builder,
      [x, 22.6, builder.between(-1, 1)],
      [2, 1.7],
      builder.pick([FOLIAGE.lime, FOLIAGE.blossom]),
    );
    addCreeper(builder, [x, 21.4, 4.7], 1.5, builder.between(2.5, 6));
    yield;
  }
  yield* flowerRing(builder, 13, FOLIAGE.amber);
}

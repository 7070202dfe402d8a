// The forest's two rare sights.

import { Color } from 'three/webgpu';
import { RED } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, circleLoop, discPoints } from '#platform/model/faces.ts';
import { type LimbJoint, limbOnSide } from '#worlds/limbs.ts';
import { addLimb, mixedColour, type SkinStyle, topLit } from '#worlds/skins.ts';
import {
  addClump,
  addCreeper,
  addFern,
  addShrub,
  BARK_MOSS,
  FOLIAGE,
  FOXFIRE,
  type Foliage,
} from './plants.ts';
import { RUNE } from './rocks.ts';
import { speciesOf } from './seasons.ts';
import { addRoundWindow, HUT_LIGHT } from './timber.ts';
import { addTrunk, treeCrown } from './trees.ts';

/** A landmark shines a little, so that it is seen from afar through the mist. */
const RADIANT = { glow: 0.26, nightGlow: 0.15 };
const ELDER = {
  ...speciesOf(0x7c4c38, 0xf8d8b8, FOLIAGE.blossom),
  radius: 8,
  height: 62,
  flare: 5.6,
  light: RADIANT,
};
const STONE = [new Color(0x70868c), new Color(0xf0f0e0)] as const;

/** Low flowering bushes, in a ring on the ground. */
function* flowerRing(builder: ChunkBuilder, radius: number, foliage: Foliage): BuildSteps {
  for (const foot of circleLoop([0, 0, 0], radius, 14)) {
    addShrub(builder, foot, [builder.between(1.8, 3), 0.6], foliage);
    yield;
  }
}

function* elderFace(builder: ChunkBuilder): BuildSteps {
  const wood = topLit(...ELDER.bark, RADIANT);
  const hair = topLit(...FOLIAGE.lime, RADIANT);
  addLimb(
    builder,
    [
      [0, 32, 7.8, 0.8],
      [0, 27.5, 8.8, 1.4],
      [0, 25, 8.5, 1.9],
      [0, 23.6, 8.6, 0],
    ],
    8,
    wood,
  );
  for (const side of SIDE_SIGNS) {
    builder.within({ turn: [0, side * 0.45, 0] }, () => {
      addDecal(builder, 8.85, discPoints(0, 29.6, 2.3, 10), 0x2c1810);
      addDecal(builder, 8.95, discPoints(0, 29.6, 1.5, 10), HUT_LIGHT);
      addDecal(builder, 9.05, discPoints(0, 29.6, 0.65, 8), 0x2c1810);
      // A heavy lid, which makes the face kind.
      addDecal(
        builder,
        9.15,
        discPoints(0, 29.8, 2.4, 10).filter(([, y]) => y > 30),
        { colour: 0xc89c78, channels: RADIANT },
      );
      builder.halo([0, 29.6, 9], 6, HUT_LIGHT.colour);
    });
    addLimb(
      builder,
      limbOnSide(side, [
        [0.8, 31.6, 8.6, 0],
        [2, 32.4, 8.8, 1],
        [4.6, 32.6, 7.8, 1.2],
        [7.4, 30.4, 5.6, 0],
      ]),
      6,
      hair,
    );
    addLimb(
      builder,
      limbOnSide(side, [
        [0, 23.2, 9, 0.6],
        [2.6, 22.6, 8.5, 1.35],
        [5.6, 21, 7.4, 1.1],
        [7.4, 16.5, 6, 0],
      ]),
      6,
      hair,
    );
    yield;
  }
  addDecal(
    builder,
    9.3,
    [
      [-3, 21.2],
      [-1.6, 19.2],
      [1.6, 19.2],
      [3, 21.2],
    ],
    0x2c1810,
  );
  for (let x = -4; x <= 4; x++)
    addCreeper(builder, [x, 18.6, 9.9 - x * x * 0.06], 2, 9.5 - Math.abs(x) * 1.3);
  yield;
}

/** A tree in blossom that is older than all the rest. It has a face, and someone lives among its roots. */
export function* elderTree(builder: ChunkBuilder): BuildSteps {
  addTrunk(builder, ELDER);
  yield;
  const roots = topLit(ELDER.bark[0], ELDER.bark[1], RADIANT);
  for (const [x, , z] of circleLoop([0, 0, 0], 1, 12).slice(1)) {
    const joints = [
      [7, 14, 1.4],
      [9.6, 9, 2.4],
      [11, 3, 2.2],
      [13.2, -0.4, 1.2],
      [21, -0.6, 0.5],
    ] as const;
    addLimb(
      builder,
      joints.map(([out, y, radius]): LimbJoint => [x * out, y, z * out, radius]),
      6,
      roots,
    );
    yield;
  }
  yield* elderFace(builder);
  addDecal(
    builder,
    13.6,
    [
      [-2, 0],
      [2, 0],
      [2, 4],
      [1, 5.4],
      [-1, 5.4],
      [-2, 4],
    ],
    { colour: RED, channels: RADIANT },
  );
  addRoundWindow(builder, [0, 3.6, 13.6], 0.7);
  for (const side of SIDE_SIGNS) addLamp(builder, [side * 2.8, 4.6, 13.2], 0.5);
  yield;
  for (let tuft = 0; tuft < 9; tuft++) {
    const [angle, y] = [tuft * 2.4, 39 + tuft * 2.2];
    addClump(builder, [7 * Math.sin(angle), y, 7 * Math.cos(angle)], [3.3, 2.4], FOLIAGE.blossom);
    yield;
  }
  yield* treeCrown(builder, ELDER, 12, 53, 26, 8);
  yield* flowerRing(builder, 19, FOLIAGE.blossom);
}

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

// The elder tree, one of the forest's two landmarks.

import { RED } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp } from '#flyer/view/scenery/details.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addDecal, circleLoop, discPoints } from '#platform/model/faces.ts';
import { type LimbJoint, limbOnSide } from '#worlds/flyer-parts/limbs.ts';
import { addLimb, topLit } from '#worlds/flyer-parts/skins.ts';
import { flowerRing, RADIANT } from './landmarks.ts';
import { addClump, addCreeper, FOLIAGE } from './plants.ts';
import { speciesOf } from './seasons.ts';
import { addRoundWindow, HUT_LIGHT } from './timber.ts';
import { addTrunk, treeCrown } from './trees.ts';

const ELDER = {
  ...speciesOf(0x7c4c38, 0xf8d8b8, FOLIAGE.blossom),
  radius: 8,
  height: 62,
  flare: 5.6,
  light: RADIANT,
};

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

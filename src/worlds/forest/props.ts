// The forest's set pieces: roots, hollow logs, tree houses and rope bridges.

import { Color } from 'three/webgpu';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addWalls, type EdgeLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { logBore } from '#sim/flyer/world/kinds/forest.ts';
import type { LimbJoint } from '#worlds/flyer-parts/limbs.ts';
import { addLimb, addSkin, mixedColour, type SkinStyle } from '#worlds/flyer-parts/skins.ts';
import {
  addBracket,
  addCreeper,
  addFern,
  addShrub,
  addToadstool,
  BARK_MOSS,
  FOLIAGE,
  FOXFIRE,
} from './plants.ts';
import { IN_THE_WAY, type Species } from './seasons.ts';
import { plankWalk, spiralStair, treeHut } from './timber.ts';
import { addTrunk, LIT_WOOD, treeCrown } from './trees.ts';

const HEARTWOOD = [new Color(0x3c1808), new Color(0xd88434)] as const;
/** The growth rings on a log's end, from the hollow outward. */
const END_GRAIN = [0xc88040, 0xf8d498, 0xd89c58, 0x6a3818];
const LOG_SIDES = 22;

/** Furrowed bark, with moss on whatever faces the sky. */
function mossyBark(builder: ChunkBuilder, { bark }: Species): SkinStyle {
  return {
    colourAt: ({ y }, _, side) =>
      mixedColour(
        mixedColour(...bark, side % 2 ? 0.15 : builder.between(0.6, 1)),
        BARK_MOSS,
        2.4 * y - builder.between(0.5, 1.3),
      ),
    channels: LIT_WOOD,
  };
}

/** A thick root that loops out of the ground, with a thin one wound round it. */
export function* root(builder: ChunkBuilder, { size, hole, variant }: StaticProp): BuildSteps {
  const thickness = (size.x - hole.width) / 2;
  const radius = (hole.width + thickness) / 2;
  const spring = Math.max(1, hole.top - hole.width / 2);
  const girth = thickness / 2 + 0.3;
  const leg = (side: number): LimbJoint[] => [
    [side * (radius + 0.6), -1, 0, girth * 1.8],
    [side * (radius + 0.1), spring * 0.45, 0, girth * 1.12],
  ];
  const arch = Array.from({ length: 11 }, (_, joint): LimbJoint => {
    const angle = (Math.PI * joint) / 10;
    return [
      radius * Math.cos(angle),
      spring + radius * Math.sin(angle),
      builder.between(-0.3, 0.3),
      girth * builder.between(1, 1.2),
    ];
  });
  const joints = [...leg(1), ...arch, ...leg(-1).reverse()];
  addLimb(builder, joints, 10, mossyBark(builder, IN_THE_WAY[variant]!));
  yield;
  const wound = joints.map(([x, y, z, out], joint): LimbJoint => {
    const [turn, outward] = [joint * 1.25, Math.atan2(Math.max(0, y - spring), x)];
    const aside = out * Math.cos(turn) * 0.9;
    return [x + aside * Math.cos(outward), y + aside * Math.sin(outward), z + out * Math.sin(turn), 0.7];
  });
  addLimb(builder, wound, 5, mossyBark(builder, IN_THE_WAY[2 - variant]!));
  yield;
  for (const side of SIDE_SIGNS) {
    const tail = [
      [0, 0.3, 0, 1.5],
      [4, -0.2, 2, 1.1],
      [8, -0.1, 1, 0.8],
      [13, -0.6, 4, 0.3],
    ] as const;
    const placed = tail.map(([x, y, z, out]): LimbJoint => [side * (radius + x), y, z, out]);
    addLimb(builder, placed, 6, mossyBark(builder, IN_THE_WAY[variant]!));
    addFern(builder, [side * (radius + 1), 0, 3], 3, 1);
    const [x, y] = arch[5 + side * builder.pick([1, 2])]!;
    addToadstool(
      builder,
      [x, y + girth * 0.9, 0],
      builder.between(1.4, 2.2),
      builder.pick([0xe8402a, FOXFIRE]),
    );
    yield;
  }
  for (const [x, y] of arch.slice(2, 9))
    addCreeper(builder, [x, y + 0.6, girth * 1.25], 1.3, builder.between(1.6, 2.8));
}

/** One length of a fallen giant. Fungi light the way through it. */
export function* hollowLog(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { middle, radius, wall } = logBore(prop);
  const front = prop.size.z / 2;
  const at = (angle: number, out: number, z: number): Triple => [
    out * Math.sin(angle),
    middle - out * Math.cos(angle),
    z,
  ];
  const ring = (out: number, ridges: number, z: number): EdgeLoop =>
    Array.from({ length: LOG_SIDES }, (_, side) =>
      at((2 * Math.PI * side) / LOG_SIDES, out + (side % 2 ? 0 : ridges), z),
    );
  const outer = radius + wall + 0.3;
  addSkin(
    builder,
    [-front, 0, front].map((z) => ring(outer, 0.6, z)),
    mossyBark(builder, IN_THE_WAY[0]!),
  );
  addSkin(
    builder,
    [front, 0, -front].map((z) => ring(radius + 0.25, -0.3, z)),
    {
      colourAt: (_, __, side) => mixedColour(...HEARTWOOD, side % 2 ? 0.05 : builder.between(0.35, 1)),
      channels: { glow: 0.22, nightGlow: 0.15 },
    },
  );
  yield;
  const rings = [
    ring(radius + 0.25, -0.3, front),
    ...[0.25, 0.5, 0.78].map((share) => ring(radius + wall * share, 0, front + 0.1)),
    ring(outer, 0.6, front),
  ];
  for (const [band, colour] of END_GRAIN.entries()) {
    addWalls(builder, [rings[band + 1]!, rings[band]!], { colour, channels: LIT_WOOD });
    yield;
  }
  for (const side of SIDE_SIGNS) {
    const [angle, z] = [side * builder.between(1.2, 2.3), builder.between(-4, 4)];
    for (const shelf of [0, 1])
      addBracket(builder, at(angle + 0.16 * shelf, radius + 0.2, z + shelf), 1.4, FOXFIRE);
    builder.halo(at(angle, radius - 1, z), 4, FOXFIRE, 0.5);
    const top = at(Math.PI + side * builder.between(0.15, 0.55), outer, builder.between(0, front - 1));
    if (builder.chance(0.5)) addToadstool(builder, top, builder.between(1.8, 2.8), 0xe8402a);
    else addShrub(builder, top, [2.6, 1.8], FOLIAGE.lime);
    yield;
  }
  for (let angle = 2.2; angle < 4.1; angle += builder.between(0.15, 0.35))
    addCreeper(builder, at(angle, outer, front + 0.25), 1.8, builder.between(1.5, 3));
}

export function* treeHouse(builder: ChunkBuilder, { size, hole, variant }: StaticProp): BuildSteps {
  const tree = {
    ...IN_THE_WAY[2 * variant]!,
    radius: size.x * 0.21,
    height: size.y,
    flare: 2.3,
    light: LIT_WOOD,
  };
  addTrunk(builder, tree);
  yield;
  yield* treeCrown(builder, tree, size.x / 2, size.y, 11, 2);
  yield* treeHut(builder, tree.radius, hole.top, size.x / 2);
  yield* spiralStair(builder, tree.radius, 1, hole.top - 1);
}

export function* ropeBridge(builder: ChunkBuilder, { size, hole }: StaticProp): BuildSteps {
  yield* plankWalk(builder, size.x, hole.top, size.z);
  for (const side of SIDE_SIGNS) {
    const tree = { ...IN_THE_WAY[1]!, radius: 2.2, height: size.y, flare: 2, light: LIT_WOOD };
    const foot: Triple = [(side * size.x) / 2, 0, 0];
    yield;
    builder.within({ at: foot }, () => addTrunk(builder, tree));
    yield;
    yield* builder.stepsWithin({ at: foot }, treeCrown(builder, tree, 7, size.y, 12, 2));
  }
}

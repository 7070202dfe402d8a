// The forest's floor: a brook, ferns, toadstools and drifts of flowers.

import { Color } from 'three/webgpu';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import type { VergeSite } from '#flyer/view/scenery/world-look.ts';
import { rectangleLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addLimb, topLit } from '#worlds/flyer-parts/skins.ts';
import {
  addFern,
  addFir,
  addFlowers,
  addShrub,
  addToadstool,
  BARK_MOSS,
  FOLIAGE,
  FOXFIRE,
} from './plants.ts';
import { type Grove, groveAt, type Season } from './seasons.ts';

const RIPPLE = { colour: 0xc8f4f0, channels: { glow: 0.1, nightGlow: 0.25 } };
const BOULDER = topLit(new Color(0x788884), new Color(0xc8d0b8));
const FALLEN_WOOD = topLit(new Color(0x4a2814), BARK_MOSS);

export function brookOffset(distance: number): number {
  return 4 * Math.sin(distance / 37) + 1.8 * Math.sin(distance / 16);
}

/** Streaks of light on one half of the brook. */
function addRipples(builder: ChunkBuilder, distance: number, side: number): void {
  for (const z of [builder.between(-6, -2), builder.between(0, 4)]) {
    const across = side * builder.between(0.2, 1.7);
    const at = (aside: number, back: number): Triple => [
      brookOffset(distance - z - back) + across + aside,
      0.12,
      z + back,
    ];
    builder.quad([at(0, 1.7), at(0.2, 0), at(0, -1.7), at(-0.2, 0)], RIPPLE);
  }
}

/** Something lower than 1.5 m, which a plane may skim. */
function addLowGrowth(builder: ChunkBuilder, foot: Triple, { flowers, shrubs }: Grove): void {
  const [x, , z] = foot;
  const roll = builder.between(0, 1);
  if (roll < 0.5) addFern(builder, foot, builder.between(2.4, 3.8), 1.4);
  else if (roll < 0.75) addFlowers(builder, foot, flowers);
  else if (roll < 0.8) addShrub(builder, foot, [builder.between(2, 3.4), 1.3], builder.pick(shrubs));
  else if (roll < 0.94) {
    const colour = builder.pick([0xe8402a, FOXFIRE]);
    addToadstool(builder, foot, 1.45, colour);
    builder.lightPool([x, 0.15, z], 6, 6, colour, 0.35);
  } else {
    const aside = builder.between(-3, 3);
    addLimb(
      builder,
      [
        [x - 3.1, 0.4, z - aside, 0],
        [x - 3, 0.4, z - aside, 0.9],
        [x + 3, 0.3, z + aside, 0.7],
        [x + 3.1, 0.3, z + aside, 0],
      ],
      6,
      FALLEN_WOOD,
    );
  }
}

export function forestVerge(
  builder: ChunkBuilder,
  { side, distance, kerb, inner, isFree }: VergeSite,
  season: Season,
): void {
  const brook = brookOffset(distance);
  const grove = groveAt(season, distance);
  const anywhere = (x: number): Triple => [x, 0, builder.between(-6, 6)];
  addRipples(builder, distance, side);
  if (builder.chance(0.4 * builder.detail)) {
    const [x, z, size] = [
      brook + side * builder.between(1.5, 3.6),
      builder.between(-3, 3),
      builder.between(0.7, 1.4),
    ];
    addLimb(
      builder,
      [
        [x, -0.6, z, size * 1.1],
        [x, size * 0.45, z, size * 0.85],
        [x, size * 0.8, z, 0],
      ],
      6,
      BOULDER,
    );
  }
  const plants = kerb > 45 && !inner ? 3 : 2;
  for (let plant = 0; plant < plants; plant++) {
    const bank = side * brook + 5;
    const x = side * (bank + ((kerb - bank) * (plant + builder.between(0, 1))) / plants);
    if (isFree(x) && builder.chance(0.5 + 0.3 * builder.detail)) addLowGrowth(builder, anywhere(x), grove);
  }
  // A patch of sun that has found its way through the leaves.
  if (builder.chance(0.3)) {
    const [a, b, c, d] = rectangleLoop(
      [side * builder.between(3, kerb), 0.15, 0],
      builder.between(12, 20),
      24,
    );
    builder.sunlight([a!, b!, c!, d!], 0xe8f060, 0.13);
  }
  if (inner) return;
  const edge = anywhere(side * (kerb + 3));
  const roll = builder.between(0, 1);
  if (roll < 0.4) addShrub(builder, edge, [3.4, builder.between(2.5, 4.5)], builder.pick(grove.shrubs));
  else if (roll < 0.52)
    addFir(builder, edge, builder.between(7, 11), builder.pick([FOLIAGE.needles, FOLIAGE.oak]));
  else if (roll < 0.62) {
    const [height, colour] = [builder.between(3, 5.5), builder.pick([0xe8402a, 0xff9c28, FOXFIRE])];
    addToadstool(builder, edge, height, colour);
    builder.halo([edge[0], height * 0.7, edge[2]], height * 1.6, colour, 0.6);
  }
}

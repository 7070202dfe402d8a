// The forest's leaves and undergrowth. Each plant stands on the point that it is given.

import { Color } from 'three/webgpu';
import { CREAM } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { circleLoop, type EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { addLimb, addSkin, mixedColour, topLit } from '#worlds/flyer-parts/skins.ts';

/** Leaves in the heart of a crown, and at its sunlit edge. */
export type Foliage = readonly [shade: Color, light: Color];

function foliageOf(shade: number, light: number): Foliage {
  return [new Color(shade), new Color(light)];
}

export const FOLIAGE = {
  needles: foliageOf(0x0e4030, 0x3aa058),
  oak: foliageOf(0x184c24, 0x7cc034),
  lime: foliageOf(0x24561c, 0xb4cf3a),
  amber: foliageOf(0xb04c10, 0xffc030),
  russet: foliageOf(0x781c14, 0xf05c28),
  blossom: foliageOf(0xe868a0, 0xffd8e8),
};
export const UNDERGROWTH = [FOLIAGE.oak, FOLIAGE.oak, FOLIAGE.needles, FOLIAGE.lime];
export const BARK_MOSS = new Color(0x4f9a2a);
/** What fungi give off by night. */
export const FOXFIRE = 0x5dffc8;
/** Light comes through a leaf, so it is never as dark as wood. */
const TRANSLUCENT = { glow: 0.13 };
const STALK = topLit(new Color(0xb89868), new Color(CREAM), { glow: 0.15 });

/** A level loop whose every second corner is drawn in and lifted, like the edge of a spray of leaves. */
function raggedLoop(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  radius: number,
  sides: number,
  rag: number,
): EdgeLoop {
  return circleLoop([0, 0, 0], radius, sides).map(([east, , south], side) => {
    const notch = rag * (side % 2 ? builder.between(0.7, 1.2) : builder.between(-0.3, 0.2));
    return [x + east * (1 - notch), y + radius * notch * 0.6, z + south * (1 - notch)];
  });
}

/** A body of leaves, turned from (radius, height) shares about `at`. The wider a tier, the lighter it is. */
function addLeaves(
  builder: ChunkBuilder,
  at: Triple,
  [radius, height]: Pair,
  tiers: readonly Pair[],
  sides: number,
  [shade, light]: Foliage,
): void {
  const loops = tiers.map(([out, up]) => raggedLoop(builder, [0, up * height, 0], out * radius, sides, 0.22));
  const tone = builder.between(-0.12, 0.12);
  builder.within({ at, turn: [0, builder.between(0, 6), 0] }, () =>
    addSkin(builder, loops, {
      colourAt(_, loop, side) {
        const [out, up] = tiers[loop]!;
        const inside = loop === 0 || out < (tiers[loop + 1]?.[0] ?? 0);
        return mixedColour(shade, light, inside ? 0.02 : tone + 0.4 + 0.5 * up - (side % 2) * 0.3);
      },
      channels: TRANSLUCENT,
    }),
  );
}

const CLUMP: Pair[] = [
  [0, -0.7],
  [1, -0.35],
  [0.74, 0.55],
  [0, 1],
];
const BUSH: Pair[] = [
  [0.8, -0.3],
  [1, 0.3],
  [0.66, 0.8],
  [0, 1.05],
];
const FIR: Pair[] = [
  [0.1, 0.1],
  [1, 0.08],
  [0.4, 0.42],
  [0.72, 0.38],
  [0.22, 0.7],
  [0.44, 0.66],
  [0, 1],
];

/** Single leaves that point out of an ellipsoid toward the oncoming plane, and break up its outline. */
function addSprigs(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  [radius, height]: Pair,
  arc: number,
  [shade, light]: Foliage,
): void {
  const count = Math.round(Math.min(12, 4 + radius) * builder.detail ** 0.7);
  const length = Math.min(radius * 0.3, height * 0.55, 3);
  for (let leaf = 0; leaf < count; leaf++) {
    const angle = arc * ((2 * (leaf + builder.between(0, 1))) / count - 1);
    const out = leaf % 3 === 1 ? builder.between(0.25, 0.55) : builder.between(0.7, 0.85);
    const [east, up] = [Math.sin(angle), Math.cos(angle)];
    // A crown is flatter underneath.
    const rise = up < 0 ? height * 0.45 : height;
    const at = (along: number, aside: number): Triple => [
      x + east * out * radius + (east * along + up * aside) * length,
      y + up * out * rise + (up * along - east * aside) * length,
      z + radius * Math.sqrt(1 - out * out) * 0.86 - (up * along - east * aside) * length * 0.3,
    ];
    builder.quad([at(-0.7, 0), at(0, 0.5), at(1.1, 0), at(0, -0.5)], {
      colour: mixedColour(shade, light, builder.between(0.45, 1) + 0.15 * up),
      channels: TRANSLUCENT,
    });
  }
}

/** A cloud of leaves about a centre. */
export function addClump(builder: ChunkBuilder, centre: Triple, size: Pair, foliage: Foliage): void {
  addLeaves(builder, centre, size, CLUMP, builder.detail > 0 && size[0] > 3 ? 8 : 6, foliage);
  addSprigs(builder, centre, size, Math.PI, foliage);
}

export function addShrub(builder: ChunkBuilder, foot: Triple, size: Pair, foliage: Foliage): void {
  addLeaves(builder, foot, size, BUSH, 6, foliage);
  addSprigs(builder, foot, size, 1.4, foliage);
}

export function addFir(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  height: number,
  foliage = FOLIAGE.needles,
): void {
  const far = builder.detail === 0;
  addLeaves(builder, [x, y - 0.1 * height, z], [height * 0.3, height], FIR, far ? 6 : 8, foliage);
}

/** A tree of a few faces, for the hills. */
export function addFarTree(builder: ChunkBuilder, foliage: Foliage): void {
  const fir = builder.chance(0.7);
  const size: Pair = fir ? [8, builder.between(24, 40)] : [builder.between(10, 15), builder.between(11, 16)];
  const tiers: Pair[] = [
    [1, -0.1],
    [0.45, 0.55],
    [0, 1],
  ];
  addLeaves(builder, [0, 0, 0], size, fir ? tiers : BUSH, 6, foliage);
}

/** Fronds that arch out from a root, each of two faces. */
export function addFern(builder: ChunkBuilder, [x, y, z]: Triple, reach: number, height: number): void {
  const [shade, light] = builder.pick(UNDERGROWTH);
  const first = builder.between(0, 6);
  for (let frond = 0; frond < 6; frond++) {
    const angle = first + frond * 1.05;
    const [east, south] = [Math.sin(angle) * reach, Math.cos(angle) * reach];
    const at = (out: number, aside: number, up: number): Triple => [
      x + east * out + south * aside,
      y + up * height,
      z + south * out - east * aside,
    ];
    const style = { colour: mixedColour(shade, light, builder.between(0.5, 1)), channels: TRANSLUCENT };
    builder.quad([at(0, 0, 0.1), at(0.45, -0.19, 0.8), at(1, 0, 0.7), at(0.45, 0.19, 1)], style);
  }
}

/** Spikes of flowers that stand in a fern. */
export function addFlowers(builder: ChunkBuilder, foot: Triple, colour: number): void {
  addFern(builder, foot, 2.2, 0.7);
  const style = { colour, channels: { glow: 0.3, nightGlow: 0.9 } };
  for (let spike = 0; spike < 7; spike++) {
    const [x, z] = [foot[0] + builder.between(-1.5, 1.5), foot[2] + builder.between(-1.2, 1.2)];
    const top = builder.between(1.1, 1.5);
    builder.quad(
      [
        [x, 0.2, z],
        [x + 0.22, 0.7, z],
        [x, top, z - 0.3],
        [x - 0.22, 0.7, z],
      ],
      style,
    );
  }
}

/** It glows by night. A large one has spots. */
export function addToadstool(builder: ChunkBuilder, [x, y, z]: Triple, height: number, colour: number): void {
  const [radius, large] = [height * 0.55, height > 2.5];
  const sides = large ? 9 : 6;
  const neck = y + height * 0.62;
  addLimb(
    builder,
    [
      [x, y - 0.3, z, radius * 0.32],
      [x, neck + 0.1, z, radius * 0.2],
    ],
    large ? 6 : 4,
    STALK,
  );
  const tier = (out: number, up: number): EdgeLoop =>
    circleLoop([x, neck + up * radius, z], out * radius, sides);
  addSkin(builder, [tier(0, 0.1), tier(1, 0), tier(0.72, 0.45), tier(0, 0.7)], {
    colourAt: (_, loop) => (loop === 0 ? CREAM : colour),
    channels: { glow: 0.15, nightGlow: 0.9 },
  });
  if (!large) return;
  for (let spot = 0; spot < 5; spot++)
    builder.within({ at: [x, neck, z], turn: [0, (spot - 2) * 0.7, 0], scale: radius }, () => {
      const corners = [
        [0, 0.12, 0.97],
        [0.11, 0.25, 0.89],
        [0, 0.38, 0.81],
        [-0.11, 0.25, 0.89],
      ] as const;
      builder.quad(corners, { colour: CREAM, channels: { glow: 0.3, nightGlow: 1.5 } });
    });
}

/** A bracket fungus, half sunk in the wood that it grows from. */
export function addBracket(builder: ChunkBuilder, [x, y, z]: Triple, radius: number, colour: number): void {
  const tier = (out: number, up: number): EdgeLoop => circleLoop([x, y + up * radius, z], out * radius, 7);
  addSkin(builder, [tier(0, -0.45), tier(1, 0), tier(0, 0.3)], {
    colourAt: (_, loop) => (loop === 1 ? colour : 0xa8501c),
    channels: { glow: 0.3, nightGlow: 1.2 },
  });
}

/** A tapering strand of moss or ivy that hangs flat against a face which looks toward +z. */
export function addCreeper(builder: ChunkBuilder, [x, y, z]: Triple, width: number, drop: number): void {
  const [shade, light] = builder.pick(UNDERGROWTH);
  const waist = y - drop * builder.between(0.15, 0.4);
  builder.quad(
    [
      [x, y - drop, z],
      [x + width / 2, waist, z],
      [x, y + 0.3, z],
      [x - width / 2, waist, z],
    ],
    {
      colour: mixedColour(shade, light, builder.between(0.25, 0.8)),
      channels: TRANSLUCENT,
    },
  );
}

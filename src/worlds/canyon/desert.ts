// What grows and lies about in the canyon.

import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import type { RockColours } from '#flyer/view/scenery/world-look.ts';
import { addLathe, addStrut } from '#platform/model/faces.ts';
import type { LatheProfile } from '#platform/model/primitives.ts';
import type { Triple } from '#platform/model/transform.ts';
import { addRoughStone, type FacetPaint, mottled } from '#worlds/flyer-parts/facets.ts';

export const CANYON_BEDS = [
  0xa05c4c, 0xb86a4c, 0xcf8a54, 0xe0b080, 0xc47450, 0xad6250, 0xdca05a, 0xc87a50, 0xe4b070,
];
const BED_HEIGHT = 3.4;
const CACTUS = 0x4d9a54;
const BUSH: LatheProfile = [
  [0.9, -0.2],
  [1.1, 0.4],
  [0, 1.1],
];

/** Paints facets as level beds of rock. */
export function beddedPaint(builder: ChunkBuilder, { beds, top }: RockColours, light = {}): FacetPaint {
  return ({ at, up }) => ({
    colour: mottled(
      builder,
      up > 0.7 ? top : beds[Math.floor(Math.max(0, at.y) / BED_HEIGHT) % beds.length]!,
    ),
    channels: { rock: 1, ...light },
  });
}

export function addCactus(builder: ChunkBuilder, foot: Triple, height: number): void {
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

export function addBush(builder: ChunkBuilder, foot: Triple, colour: number): void {
  addLathe(builder, foot, BUSH, 5, colour);
}

export function addSandstone(
  builder: ChunkBuilder,
  x: number,
  z: number,
  radius: number,
  beds: readonly number[] = CANYON_BEDS,
): void {
  addRoughStone(builder, [x, z], radius, () => ({
    colour: builder.pick(beds),
    channels: { rock: 1 },
  }));
}

// Signs of life on the canyon's floor.

import { CHARCOAL, CREAM, OFF_WHITE, RED, STEEL_GREY, TEAL, TIMBER, WOOD } from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBlock, addDecal, addLathe, addStrut, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { addSpike } from '#worlds/flyer-parts/facets.ts';

const FLAME = 0xff8a2a;

function addLegs(builder: ChunkBuilder, spread: number, top: number, height: number): void {
  const heads = rectangleLoop([0, height, 0], top, top);
  for (const [corner, foot] of rectangleLoop([0, -0.3, 0], spread, spread).entries())
    addStrut(builder, foot, heads[corner]!, 0.3, TIMBER);
}

function addWindPump(builder: ChunkBuilder): void {
  addLegs(builder, 3, 0.4, 11);
  for (const y of [3.5, 7])
    addWalls(
      builder,
      [y, y + 0.3].map((up) => rectangleLoop([0, up, 0], 3.2 - y * 0.23, 3.2 - y * 0.23)),
      WOOD,
    );
  const blade: Pair[] = [
    [-0.1, 0.4],
    [0.1, 0.4],
    [0.6, 2.8],
    [-0.6, 2.8],
  ];
  builder.within({ at: [0, 11, 0] }, () =>
    builder.around('z', 10, (index) => addDecal(builder, 0.6, blade, index % 2 ? RED : OFF_WHITE)),
  );
}

function addWaterTower(builder: ChunkBuilder): void {
  addLegs(builder, 4, 3, 6);
  const tank: Pair[] = [
    [0, 6],
    [2.4, 6],
    [2.4, 9.4],
    [2.9, 9.4],
    [0, 11.2],
  ];
  addLathe(builder, [0, 0, 0], tank, 8, (band, side) => (band > 1 ? STEEL_GREY : side % 2 ? RED : 0xb8402e));
}

/** Two tents and a fire, which lights the ground by night. */
function addCamp(builder: ChunkBuilder): void {
  for (const z of [-4, 3]) {
    const canvas = { colour: z < 0 ? TEAL : CREAM, channels: { nightGlow: 0.7 } };
    addWalls(builder, [rectangleLoop([0, 0, z], 4, 4), rectangleLoop([0, 3, z], 0.1, 4)], canvas);
    addDecal(
      builder,
      z + 2.05,
      [
        [-0.8, 0],
        [0.8, 0],
        [0, 2.2],
      ],
      CHARCOAL,
    );
  }
  addSpike(builder, [0, 0, 7.5], 0.7, 1.5, { colour: FLAME, channels: { glow: 1.5, nightGlow: 2 } });
  builder.halo([0, 1, 7.5], 5, FLAME);
  builder.lightPool([0, 0.2, 7.5], 7, 7, FLAME, 0.5);
}

/** What may stand at the edge of the way. Each is built at the origin. */
export const RANCH_SIGHTS = [addWindPump, addWaterTower, addCamp];

/** A grazing longhorn, turned any way. */
export function addLonghorn(builder: ChunkBuilder, at: Triple): void {
  builder.within({ at, turn: [0, builder.between(0, 6), 0] }, () => {
    const hide = builder.pick([0x6a3418, 0x3a2420, CREAM]);
    addBlock(builder, [0, 0.55, 0], [2.1, 0.9, 0.9], hide);
    for (const side of SIDE_SIGNS)
      addStrut(builder, [side * 0.8, 0, 0.2], [side * 0.75, 0.6, 0.2], 0.35, hide);
    addStrut(builder, [0.9, 1.2, 0], [1.6, 0.5, 0], 0.55, hide);
    addStrut(builder, [1.1, 1.3, -0.9], [1.5, 1.1, 0.9], 0.14, OFF_WHITE);
  });
}

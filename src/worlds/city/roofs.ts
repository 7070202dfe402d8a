// What stands on the city's flat roofs.

import {
  BRIGHTS,
  CREAM,
  LAWN,
  NAVY,
  OFF_WHITE,
  SKY_BLUE,
  STEEL_GREY,
  TERRACOTTA,
  WOOD,
  YELLOW,
} from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addTree } from '#flyer/view/scenery/details.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import {
  addBlock,
  addCap,
  addLathe,
  addStrut,
  addWalls,
  circleLoop,
  rectangleLoop,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';

type RoofItem = (builder: ChunkBuilder, foot: Triple) => void;

const waterTank: RoofItem = (builder, foot) => {
  addBlock(builder, foot, [2, 1.6, 2], NAVY);
  const profile = [
    [0, 1.6],
    [1.7, 1.6],
    [1.7, 4.4],
    [2, 4.4],
    [0, 5.8],
  ] as const;
  addLathe(builder, foot, profile, 8, (band) => (band < 2 ? WOOD : TERRACOTTA));
};

const coolers: RoofItem = (builder, [x, y, z]) => {
  for (const side of SIDE_SIGNS) {
    addBlock(builder, [x + side * 1.1, y, z], [1.8, 1.5, 2.4], STEEL_GREY, OFF_WHITE);
    addCap(builder, circleLoop([x + side * 1.1, y + 1.56, z], 0.7, 6), NAVY);
  }
};

const stairHead: RoofItem = (builder, [x, y, z]) => {
  addBlock(builder, [x, y, z], [3.4, 2.8, 3], CREAM);
  addBlock(builder, [x, y + 2.8, z], [4, 0.4, 3.6], TERRACOTTA);
  addBlock(builder, [x, y, z + 1.5], [1.2, 2.1, 0.15], NAVY);
};

const aerial: RoofItem = (builder, [x, y, z]) => {
  const foot: Triple = [x, y, z];
  addLathe(
    builder,
    foot,
    [
      [0.5, 0],
      [0.25, 3],
      [0.18, 6],
      [0.1, 9],
    ],
    4,
    (band) => (band === 1 ? OFF_WHITE : TERRACOTTA),
  );
  addBeacon(builder, [x, y + 9, z]);
};

const parasol: RoofItem = (builder, foot) => {
  const colour = builder.pick(BRIGHTS);
  addStrut(builder, foot, [foot[0], foot[1] + 2.6, foot[2]], 0.15, OFF_WHITE);
  addLathe(
    builder,
    foot,
    [
      [0, 2.5],
      [2.1, 2.4],
      [0, 3.3],
    ],
    8,
    (_, side) => (side % 2 === 0 ? colour : OFF_WHITE),
  );
};

const garden: RoofItem = (builder, foot) => {
  addBlock(builder, foot, [4, 0.5, 4], WOOD, LAWN);
  addTree(builder, foot, 1.5);
};

const solarPanels: RoofItem = (builder, [x, y, z]) => {
  for (const row of SIDE_SIGNS)
    addWalls(
      builder,
      [rectangleLoop([x, y, z + row], 4, 1.7), rectangleLoop([x, y + 0.45, z + row - 0.8], 4, 0.05)],
      0x2f55a8,
    );
};

const pool: RoofItem = (builder, foot) => {
  addBlock(builder, foot, [4.4, 0.25, 4.4], OFF_WHITE);
  addBlock(builder, foot, [3.6, 0.32, 3.6], { colour: SKY_BLUE, channels: { glow: 0.2 } });
};

const landingPad: RoofItem = (builder, foot) => {
  addLathe(
    builder,
    foot,
    [
      [2.2, 0],
      [2.2, 0.2],
      [1.7, 0.2],
      [0, 0.2],
    ],
    10,
    (band) => (band < 2 ? YELLOW : NAVY),
  );
};

const TALL = [waterTank, waterTank, coolers, stairHead, aerial, parasol, garden, garden];
/** A plane may skim these roofs, so nothing on them stands high enough to seem solid. */
const FLAT = [solarPanels, pool, landingPad];

/** Scatters things over a flat roof, one to a quarter. */
export function* roofClutter(
  builder: ChunkBuilder,
  y: number,
  width: number,
  depth: number,
  flat: boolean,
): BuildSteps {
  const kinds = flat ? FLAT : TALL;
  if (Math.min(width, depth) < 11) {
    if (Math.min(width, depth) > 5) builder.pick(kinds)(builder, [0, y, 0]);
    return;
  }
  for (const across of SIDE_SIGNS)
    for (const along of SIDE_SIGNS) {
      if (builder.chance(0.35 + 0.5 * builder.detail))
        builder.pick(kinds)(builder, [across * width * 0.24, y, along * depth * 0.24]);
      yield;
    }
}

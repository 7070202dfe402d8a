// The city's props. Towers and billboards have files of their own.

import {
  CHARCOAL,
  CORAL,
  CREAM,
  LAMP_YELLOW,
  LAWN,
  NAVY,
  OFF_WHITE,
  RED,
  SKY_BLUE,
  STEEL_GREY,
  TEAL,
  TERRACOTTA,
  YELLOW,
} from '#flyer/view/palette.ts';
import { type ChunkBuilder, SIDE_SIGNS } from '#flyer/view/scenery/chunk-builder.ts';
import { addBeacon, addHazardBand, addPlinth, addSlotLights } from '#flyer/view/scenery/details.ts';
import { bottomOf, onSolid, plainSolid, topOf } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { PropModels, StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addLathe, addSlab, addStrut, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { billboard } from './billboard.ts';
import { BOLD_WALLS, cityTower, storeyedBlock } from './buildings.ts';
import { roofClutter } from './roofs.ts';

/** A bright frame round the way through, just outside its edges. */
function addPortal(builder: ChunkBuilder, { hole, size }: StaticProp, colour: number): void {
  const style = { colour, channels: { glow: 0.25, nightGlow: 1 } };
  const [depth, bottom] = [size.z + 0.5, Math.max(0, hole.bottom)];
  for (const side of SIDE_SIGNS)
    addBlock(builder, [side * (hole.width / 2 + 0.45), bottom, 0], [1, hole.top - bottom, depth], style);
  addSlab(builder, [0, hole.top - 0.05, 0], [hole.width + 1.9, 1, depth], 0.1, style);
  if (bottom > 1) addBlock(builder, [0, bottom - 0.95, 0], [hole.width + 1.9, 1, depth], style);
}

function* gatehouse(builder: ChunkBuilder, prop: StaticProp): BuildSteps {
  const { solids, size, variant } = prop;
  const wall = windowedWall(builder.pick(BOLD_WALLS), variant === 0 ? WINDOWS.flats : WINDOWS.ribbon);
  for (const solid of solids)
    onSolid(builder, solid, (foot, whole) => addBlock(builder, foot, whole, wall, CREAM));
  addSlab(builder, [0, size.y - 0.6, 0], [size.x + 0.8, 1, size.z + 0.8], 0.25, CREAM, TERRACOTTA);
  yield;
  addPortal(builder, prop, YELLOW);
  yield;
  addPlinth(builder, 0, size.x, size.z);
  yield* roofClutter(builder, size.y + 0.4, size.x, size.z, false);
}

function* arcade(builder: ChunkBuilder, { solids, size, hole }: StaticProp): BuildSteps {
  for (const solid of solids)
    if (solid.part === 'side')
      onSolid(builder, solid, (foot, whole) =>
        addBlock(builder, foot, whole, windowedWall(0xf0b070, WINDOWS.shop), CREAM),
      );
    else
      yield* plainSolid(builder, solid, (band) => ({
        colour: band === 0 ? CREAM : TEAL,
        channels: { glow: 0.12 },
      }));
  const front = size.z / 2;
  addHazardBand(builder, -hole.width / 2, hole.width / 2, hole.top + 0.2, front + 0.05);
  yield;
  const light = { colour: LAMP_YELLOW, channels: { glow: 1.6 } };
  addSlab(builder, [0, hole.top - 0.12, 0], [hole.width, 0.3, 0.8], 0.05, light);
  for (const side of SIDE_SIGNS) {
    addBlock(builder, [side * (hole.width / 2), 0, 0], [0.24, hole.top, 0.8], light);
    addBlock(
      builder,
      [(side * (size.x + hole.width)) / 4, 0, front - 0.6],
      [2.3, size.y + 0.3, 1.6],
      CORAL,
      CREAM,
    );
  }
  addWalls(
    builder,
    [rectangleLoop([0, size.y, 0], 5, front), rectangleLoop([0, size.y + 0.5, 0], 0.1, front)],
    SKY_BLUE,
  );
}

function* skybridge(builder: ChunkBuilder, { solids, variant }: StaticProp): BuildSteps {
  const colour = BOLD_WALLS[variant]!;
  for (const solid of solids.slice(1))
    yield* storeyedBlock(builder, solid, windowedWall(colour, WINDOWS.piers), TERRACOTTA);
  onSolid(builder, solids[0]!, ([, y], [width, height, depth]) => {
    addBlock(
      builder,
      [0, y + 0.9, 0],
      [width, height - 1.6, depth - 0.3],
      windowedWall(colour, { ...WINDOWS.flats, bay: 2.6, storey: 2.4 }),
    );
    addSlab(builder, [0, y, 0], [width, 1.1, depth + 0.2], 0.1, colour);
    addSlab(builder, [0, y + height - 0.8, 0], [width, 0.8, depth + 0.2], 0.25, colour, CREAM);
    addBlock(builder, [0, y + height, 0], [width - 2, 0.12, depth - 2], LAWN);
  });
  yield;
  onSolid(builder, solids[0]!, ([, y], [width, , depth]) =>
    addHazardBand(builder, -width / 2, width / 2, y + 0.1, depth / 2 + 0.15),
  );
}

function* chimney(builder: ChunkBuilder, { solids, size, variant }: StaticProp): BuildSteps {
  const [base, stack, lip] = solids as [PropSolid, PropSolid, PropSolid];
  const stripes = variant === 0 ? [RED, OFF_WHITE] : [TERRACOTTA, TERRACOTTA, CREAM];
  addPlinth(builder, 0, size.x, size.x);
  yield* plainSolid(builder, base, (band) => (band < 2 ? 0xb9573a : CREAM));
  yield* plainSolid(builder, stack, (band) => stripes[band % stripes.length]!, 7);
  yield* plainSolid(builder, lip, (band) => (band < 2 ? NAVY : CHARCOAL));
  addBeacon(builder, [0, size.y - 0.5, lip.half.x]);
}

function* waterTower(builder: ChunkBuilder, { solids, size, variant }: StaticProp): BuildSteps {
  const [stem, tank] = solids as [PropSolid, PropSolid];
  const colour = variant === 0 ? TEAL : CORAL;
  const radius = tank.half.x;
  addPlinth(builder, 0, size.x / 2, size.x / 2);
  yield* plainSolid(builder, stem, (band) => (band % 2 === 0 ? colour : OFF_WHITE), 5);
  yield* plainSolid(builder, tank, (band, side) =>
    (band === 3 || band === 4) && (band + side) % 2 === 0 ? OFF_WHITE : colour,
  );
  addLathe(
    builder,
    [0, topOf(stem) - 2, 0],
    [
      [stem.half.x, 0],
      [radius * 0.6, 2.2],
    ],
    12,
    OFF_WHITE,
  );
  addBeacon(builder, [0, size.y + 0.2, 0]);
}

/** Four chords and their zigzag braces, along a box's longest side. */
function* lattice(builder: ChunkBuilder, solid: PropSolid, colour: number): BuildSteps {
  const { x, y, z } = solid.half;
  const [length, width] = [Math.max(x, y), Math.min(x, y)];
  const bays = Math.ceil(length / (1.3 * width));
  const corners = rectangleLoop([0, 0, 0], 2 * width - 0.3, 2 * z - 0.3);
  const at = (corner: number, bay: number): Triple => {
    const [across, , along] = corners[corner % 4]!;
    const run = length * ((2 * bay) / bays - 1);
    return x > y ? [run, across, along] : [across, run, along];
  };
  for (let corner = 0; corner < 4; corner++) addStrut(builder, at(corner, 0), at(corner, bays), 0.4, colour);
  for (let bay = 0; bay < bays; bay++) {
    for (const face of [0, 2]) {
      const lean = (bay + face / 2) % 2;
      addStrut(builder, at(face + lean, bay), at(face + 1 - lean, bay + 1), 0.3, colour);
    }
    yield;
  }
}

function* crane(builder: ChunkBuilder, { solids, variant }: StaticProp): BuildSteps {
  const colour = variant === 0 ? YELLOW : 0xff8a2a;
  addPlinth(builder, 0, 3, 3);
  for (const solid of solids) {
    if (solid.part === 'mast' || solid.part === 'jib')
      yield* builder.stepsWithin(solid, lattice(builder, solid, colour));
    else yield* plainSolid(builder, solid, { weight: STEEL_GREY, cab: OFF_WHITE }[solid.part] ?? NAVY);
    if (solid.part === 'mast') addBeacon(builder, [0, topOf(solid) + 0.3, 0]);
    if (solid.part === 'cab')
      addBlock(builder, [solid.position.x + 0.2, bottomOf(solid) + 1, 0], [1.9, 1, 2.3], NAVY);
  }
}

/** Two leaning glass towers. */
export function* glassSlot(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  for (const solid of solids) {
    onSolid(builder, solid, (foot, size) =>
      addSlab(builder, foot, size, 0.2, windowedWall(TEAL, WINDOWS.curtain), OFF_WHITE),
    );
    yield;
  }
  addSlotLights(builder, solids);
}

export const CITY_PROPS = {
  tower: cityTower,
  gatehouse,
  arcade,
  skybridge,
  billboard,
  chimney,
  waterTower,
  crane,
} satisfies Partial<PropModels>;

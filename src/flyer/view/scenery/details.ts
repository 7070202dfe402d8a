// Small things that the props of every world share. Each stands on the point that it is given.

import { CHARCOAL, LAMP_YELLOW, OFF_WHITE, PAVING, RED, TIMBER, YELLOW } from '#flyer/view/palette.ts';
import {
  addBlock,
  addDecal,
  addLathe,
  addSlab,
  addStrut,
  addWalls,
  circleLoop,
} from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import type { ChunkBuilder } from './chunk-builder.ts';
import { onSolid } from './solids.ts';

const LEAVES = [0x4fa845, 0x6fc04a, 0x3b9450, 0x8cc94a, 0xf7a6c0];
/** The y of the river and the sea. */
export const WATER_LEVEL = -0.4;

export function addTree(builder: ChunkBuilder, foot: Triple, radius: number): void {
  const [x, y, z] = foot;
  addStrut(builder, foot, [x, y + 1.3 * radius, z], radius * 0.25, TIMBER);
  const crown = [
    [0.35, 1.1],
    [1, 1.65],
    [0.85, 2.5],
    [0, 3.05],
  ].map(([out, up]) => [out! * radius, up! * radius] as const);
  addLathe(builder, foot, crown, 6, builder.pick(LEAVES));
}

/** A small lamp, with its glow by night. */
export function addLamp(builder: ChunkBuilder, at: Triple, size: number, colour = LAMP_YELLOW): void {
  const profile = [[0, -size] as const, [size, 0] as const, [0, size] as const];
  if (builder.detail > 0)
    addLathe(builder, at, profile, 4, { colour, channels: { glow: 0.4, nightGlow: 3 } });
  builder.halo(at, size * 7, colour);
}

export function addBeacon(builder: ChunkBuilder, at: Triple): void {
  addLamp(builder, at, 0.4, RED);
}

/** The long reflection of a light on the water, toward the oncoming plane. */
export function addGleam(
  builder: ChunkBuilder,
  x: number,
  z: number,
  size: number,
  colour = LAMP_YELLOW,
): void {
  builder.lightPool([x, WATER_LEVEL + 0.25, z + size * 2], size, size * 4.5, colour, 0.4);
}

/** White water round something that stands in the sea. */
export function addSurf(builder: ChunkBuilder, [x, , z]: Triple, across: number, along = across): void {
  const ring = (out: number, y: number, ragged: number): Triple[] =>
    circleLoop([0, y, 0], 1, builder.detail > 0 ? 14 : 8).map(([east, , south]) => {
      const reach = out + builder.between(0, ragged);
      return [x + east * (across + reach), y, z + south * (along + reach)];
    });
  const rings = [ring(2.6, WATER_LEVEL, 1.6), ring(1.2, WATER_LEVEL + 0.15, 1), ring(-2, 0, 0)];
  addWalls(builder, rings, (band) => ({
    colour: band === 0 ? 0x58c4c4 : OFF_WHITE,
    channels: { nightGlow: 0.12 },
  }));
}

/** Yellow and black along a level edge, on the face at `z`. It is lit by night. */
export function addHazardBand(
  builder: ChunkBuilder,
  left: number,
  right: number,
  y: number,
  z: number,
): void {
  const count = 2 * Math.round((right - left) / 2.2) + 1;
  const step = (right - left) / count;
  for (let index = 0; index < count; index++) {
    const x = left + index * step;
    const lean = (at: number): number => Math.min(right, at === left ? at : at + 0.5);
    const corners = [
      [x, y],
      [x + step, y],
      [lean(x + step), y + 0.8],
      [lean(x), y + 0.8],
    ] as const;
    addDecal(
      builder,
      z,
      corners,
      index % 2 === 0 ? { colour: YELLOW, channels: { glow: 0.2, nightGlow: 1 } } : CHARCOAL,
    );
  }
}

/** A kerbed island, so that nothing stands straight on the road or in the sea. */
export function addPlinth(builder: ChunkBuilder, x: number, width: number, depth: number): void {
  addSlab(builder, [x, -1, 0], [width + 2.4, 1.3, depth + 2.4], 0.25, PAVING);
}

/** A bright strip up the inner edge of each of a slot's two walls. */
export function addSlotLights(builder: ChunkBuilder, walls: readonly PropSolid[]): void {
  const light = { colour: YELLOW, channels: { glow: 0.3, nightGlow: 1 } };
  for (const [index, wall] of walls.entries())
    onSolid(builder, wall, ([, y], [width, height, depth]) => {
      const x = (index === 0 ? 1 : -1) * (width / 2 + 0.1);
      addBlock(builder, [x, y, depth / 2 + 0.1], [0.9, height, 1], light);
    });
}

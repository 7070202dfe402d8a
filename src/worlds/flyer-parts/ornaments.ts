// Arches, flags, sails and hoops.

import type { ChunkBuilder, SceneryStyle } from '#flyer/view/scenery/chunk-builder.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addCap, addDecal, addStrut, type EdgeLoop } from '#platform/model/faces.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';

export const BRASSWORK = { colour: 0xe0a030, channels: { glow: 0.12, nightGlow: 0.2 } };
/** A dark opening by day, with a lamp behind it by night. The lamp's colour is the paint's, many times brighter. */
export const LIT_OPENING = { colour: 0x3a2616, channels: { nightGlow: 26 } };

/**
 * Builds on the walls of a box about the origin, each in a frame where it is the plane z = 0 and faces +z. The far wall
 * is left out, since a plane never turns back to see it.
 */
export function* onEachWall(
  builder: ChunkBuilder,
  width: number,
  depth: number,
  build: (length: number) => BuildSteps,
): BuildSteps {
  for (const wall of [0, 1, 3]) {
    const yaw = (wall * Math.PI) / 2;
    const at: Triple = [(Math.sin(yaw) * width) / 2, 0, (Math.cos(yaw) * depth) / 2];
    yield* builder.stepsWithin({ at, turn: [0, yaw, 0] }, build(wall % 2 === 0 ? width : depth));
  }
}

/** A round-headed opening that faces +z, given the middle of its sill. */
export function addArchway(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  width: number,
  height: number,
  style: SceneryStyle,
): void {
  const radius = width / 2;
  const head = [0, 1, 2, 3, 4, 5].map((step): Pair => {
    const angle = (Math.PI * step) / 5;
    return [x + radius * Math.cos(angle), y + height - radius + radius * Math.sin(angle)];
  });
  addDecal(builder, z, [[x + radius, y], ...head, [x - radius, y]], style);
}

/** As many arches as fit along a wall of `onEachWall`, about `bay` metres apart. */
export function* archRow(
  builder: ChunkBuilder,
  length: number,
  sill: number,
  height: number,
  bay: number,
  style: () => SceneryStyle,
): BuildSteps {
  const count = Math.max(1, Math.round(length / bay));
  const step = length / count;
  const width = Math.min(step * 0.62, height);
  for (let index = 0; index < count; index++)
    addArchway(builder, [(index + 0.5) * step - length / 2, sill, 0.08], width, height, style());
  yield;
}

/** `addCap` for what is seen from both sides, such as a sail or a leaf. */
export function addTwoSided(builder: ChunkBuilder, loop: EdgeLoop, style: SceneryStyle): void {
  addCap(builder, loop, style);
  addCap(builder, loop.toReversed(), style);
}

/** `addDecal` for what is seen from both sides. */
export function addSheet(
  builder: ChunkBuilder,
  z: number,
  corners: readonly Pair[],
  style: SceneryStyle,
): void {
  addTwoSided(
    builder,
    corners.map(([x, y]): Triple => [x, y, z]),
    style,
  );
}

export function addFlagpole(builder: ChunkBuilder, [x, y, z]: Triple, height: number, colour: number): void {
  const top = y + height;
  addStrut(builder, [x, y, z], [x, top, z], height / 22, BRASSWORK);
  const cloth: Pair[] = [
    [x, top - 0.42 * height],
    [x + 0.5 * height, top - 0.36 * height],
    [x + 1.05 * height, top - 0.14 * height],
    [x, top],
  ];
  addSheet(builder, z, cloth, { colour, channels: { glow: 0.2 } });
}

/** The point at a share of a turn round an upright circle that faces +z, anticlockwise from its right. */
export function onUprightCircle([x, y, z]: Triple, radius: number, turns: number): Triple {
  return [x + radius * Math.cos(2 * Math.PI * turns), y + radius * Math.sin(2 * Math.PI * turns), z];
}

/** An upright ring that faces +z. */
export function addHoop(
  builder: ChunkBuilder,
  at: Triple,
  radius: number,
  tube: number,
  paint: typeof BRASSWORK,
  sides = 20,
): void {
  builder.torus(radius, tube, { ...paint, at, turn: [Math.PI / 2, 0, 0] }, sides);
}

// The city's hillside: an arched retaining wall with streets of houses above it, and the gateposts of a gap.

import { CREAM, LAWN, NAVY, PAVING, RED } from '#flyer/view/palette.ts';
import type { ChunkBuilder } from '#flyer/view/scenery/chunk-builder.ts';
import { addLamp, addTree } from '#flyer/view/scenery/details.ts';
import { bottomOf, topOf } from '#flyer/view/scenery/solids.ts';
import { WINDOWS, windowedWall } from '#flyer/view/scenery/windows.ts';
import type { StaticProp } from '#flyer/view/scenery/world-look.ts';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import { addBlock, addCap, addSlab, addWalls, rectangleLoop } from '#platform/model/faces.ts';
import type { Triple } from '#platform/model/transform.ts';
import type { PropSolid } from '#sim/flyer/index.ts';
import { archRow, LIT_OPENING, onEachWall } from '#worlds/flyer-parts/ornaments.ts';

/** The paints of one quarter of the city. */
export interface Quarter {
  readonly walls: readonly number[];
  readonly tiles: readonly number[];
  readonly stone: number;
  readonly foliage: readonly number[];
}

const HOUSE_WIDTH = 13;
/** The usual height of a street of houses, or of a row of arches. */
const TERRACE_HEIGHT = 16;

/** A house with a hipped roof, in 32 vertices. */
export function addTownHouse(
  builder: ChunkBuilder,
  [x, y, z]: Triple,
  [width, height, depth]: Triple,
  quarter: Quarter,
): void {
  const level = (up: number, out = 0) => rectangleLoop([x, y + up, z], width + out, depth + out);
  addWalls(builder, [level(0), level(height)], windowedWall(builder.pick(quarter.walls), WINDOWS.cottage));
  const ridge = rectangleLoop([x, y + height + 2.8, z], Math.max(0.1, width - depth), 0.1);
  addWalls(builder, [level(height, 0.9), ridge], builder.pick(quarter.tiles));
}

/** Houses side by side along a wall, half sunk in it, each of its own height and colour. */
function* houseRow(
  builder: ChunkBuilder,
  length: number,
  y: number,
  height: number,
  quarter: Quarter,
): BuildSteps {
  const count = Math.max(1, Math.round(length / HOUSE_WIDTH));
  const width = length / count;
  for (let index = 0; index < count; index++) {
    const foot: Triple = [(index + 0.5) * width - length / 2, y, builder.between(-1.4, -0.2)];
    const size: Triple = [width - 0.5, Math.max(4, (height - 3) * builder.between(0.7, 1)), 5];
    if (builder.chance(0.92)) addTownHouse(builder, foot, size, quarter);
    else addTree(builder, [foot[0], y, 0.6], 2.4);
    yield;
  }
}

function* terrace(builder: ChunkBuilder, layer: PropSolid, isFoot: boolean, quarter: Quarter): BuildSteps {
  const [width, height, depth] = [2 * layer.half.x, 2 * layer.half.y, 2 * layer.half.z];
  const bottom = bottomOf(layer);
  addBlock(
    builder,
    [0, bottom - 2, 0],
    [width, height + 2, depth],
    { colour: quarter.stone, channels: { rock: 1 } },
    LAWN,
  );
  const rows = Math.max(1, Math.round(height / TERRACE_HEIGHT));
  const step = height / rows;
  for (let row = 0; row < rows; row++) {
    const y = bottom + row * step;
    if (isFoot && row === 0) {
      yield* onEachWall(builder, width, depth, (length) =>
        archRow(builder, length, y, step * 0.8, 11, () => (builder.chance(0.4) ? LIT_OPENING : NAVY)),
      );
      continue;
    }
    const street = [
      rectangleLoop([0, y - 2.5, 0], width, depth),
      rectangleLoop([0, y, 0], width + 5, depth + 5),
    ];
    addWalls(builder, street, CREAM);
    addCap(builder, street[1]!, PAVING);
    yield* onEachWall(builder, width, depth, (length) => houseRow(builder, length, y, step, quarter));
  }
}

export function* terracedHill(builder: ChunkBuilder, { solids }: StaticProp, quarter: Quarter): BuildSteps {
  for (const [index, layer] of solids.entries()) yield* terrace(builder, layer, index === 0, quarter);
  const summit = solids.at(-1)!;
  const { x, z } = summit.half;
  for (const along of [-0.5, 0.5]) {
    const foot: Triple = [builder.between(-0.3, 0.3) * x, topOf(summit), along * z];
    if (builder.chance(0.6))
      addTownHouse(builder, foot, [Math.min(10, x * 1.2), builder.between(4, 9), 7], quarter);
    else addTree(builder, foot, builder.between(2.6, 3.6));
    yield;
  }
}

/** A park's gateposts: brick with stone courses, under lanterns. */
export function* gateposts(builder: ChunkBuilder, { solids }: StaticProp): BuildSteps {
  const brick = { colour: RED, channels: { nightGlow: 0.5 } };
  const stone = { colour: CREAM, channels: { nightGlow: 0.6 } };
  for (const solid of solids) {
    const { x } = solid.position;
    const [width, depth, top] = [2 * solid.half.x, 2 * solid.half.z, topOf(solid)];
    addBlock(builder, [x, 0, 0], [width, top, depth], brick);
    for (const share of [0.32, 0.58])
      addBlock(builder, [x, top * share, 0], [width + 0.14, 0.5, depth + 0.14], stone);
    yield;
    for (const y of [0, top - 0.7]) addSlab(builder, [x, y, 0], [width + 0.5, 0.8, depth + 0.5], 0.2, stone);
    yield;
    addBlock(builder, [x, top, 0], [0.4, 0.4, 0.4], NAVY);
    addLamp(builder, [x, top + 0.75, 0], 0.5);
  }
}

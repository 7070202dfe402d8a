import { clamp } from '#sim/core/scalar.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole } from '#sim/golf/course/compiled.ts';
import { type Cell, type Hole, hasShapes, LIMITS } from '#sim/golf/course/course.ts';
import { placeTile } from '#sim/golf/course/placement.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import { compiledDraft, drawableHole } from '#sim/golf/edit/load.ts';
import { compileTiles } from '#sim/golf/edit/regions.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { knotSpot } from '#sim/golf/edit/shapes/pick.ts';
import { linePoints, shapeBox } from '#sim/golf/edit/shapes/plan.ts';
import { everyShape, listedShapes } from '#sim/golf/edit/shapes/refs.ts';

const BLOCK = 3;
/** Cells of clear ground about the hole, when the area is laid out. */
const MARGIN = 2;

/** The lawn lies under the lowest floor, rounded down to this, so that it is seldom laid out again. */
const LAWN_STEP = 0.05;

/** The room that each of a hole's tiles and shapes takes. */
export function boundsOfParts(hole: Hole): Bounds[] {
  const shapes = everyShape(hole).map((shape) => {
    const [[west, north, east, south], y] = [shapeBox(shape), knotSpot(hole, shape, 0).y];
    return { min: vec3(west, y, north), max: vec3(east, y, south) };
  });
  return [...hole.tiles.map((tile) => footprintOf(tile).placed.bounds), ...shapes];
}

function blocksAbout(boxes: readonly Bounds[], margin: number): Map<number, readonly [number, number]> {
  const blocks = new Map<number, readonly [number, number]>();
  const block = (metres: number): number => Math.round(clamp(metres, -LIMITS.reach, LIMITS.reach) / BLOCK);
  for (const { min, max } of boxes) {
    for (let x = block(min.x + 0.01 - margin); x <= block(max.x - 0.01 + margin); x++) {
      for (let z = block(min.z + 0.01 - margin); z <= block(max.z - 0.01 + margin); z++)
        blocks.set(x * 1024 + z, [x, z]);
    }
  }
  return blocks;
}

/** What the lawn must hold. Long lanes are followed, since their boxes may be mostly empty. */
function groundUnder(hole: Hole): Bounds[] {
  const { lanes, ...rest } = drawableHole(hole);
  const along = listedShapes({ tiles: [], lanes }, 'lanes').flatMap((lane) => linePoints(knotLineOf(lane)));
  return [...boundsOfParts(rest), ...along.map(([x, z]) => boundsAround(vec3(x, 0, z), vec3(1, 0, 1)))];
}

/** In levels. */
function lowestOf(hole: Hole): number {
  const { tiles } = hole;
  if (hasShapes(drawableHole(hole)))
    return (LAWN_STEP * Math.floor(compiledDraft(hole).bounds.min.y / LAWN_STEP + 0.01)) / LEVEL_HEIGHT;
  return tiles.reduce((lowest, tile) => Math.min(lowest, footprintOf(tile).min[1]), tiles[0]?.at[1] ?? 0);
}

/** Clear ground to build on. The scenery is laid out around it, and so is rebuilt only when the hole outgrows it. */
export class BuildArea {
  /** A hole that fills the area, for the scenery to keep clear of. */
  readonly blank: CompiledHole;
  readonly #blocks: ReadonlyMap<number, unknown>;
  readonly #level: number;

  constructor(hole: Hole) {
    const boxes = groundUnder(hole);
    const blocks = blocksAbout(boxes.length > 0 ? boxes : [boundsAround(vec3(), vec3(1, 0, 1))], MARGIN);
    this.#blocks = blocks;
    this.#level = lowestOf(hole);
    const placed = [...blocks.values()].map(([x, z]) => {
      const at: Cell = [x * BLOCK, this.#level, z * BLOCK];
      const tile = placeTile({ at, tile: 'floor' });
      return { ...tile, bounds: boundsAround(tile.position, vec3(BLOCK, 0, BLOCK)) };
    });
    const bounds = boundsOf(placed.flatMap(({ bounds: { min, max } }) => [min, max]));
    const { x, y, z } = placed.reduce((a, b) => (b.position.z > a.position.z ? b : a)).position;
    this.blank = { ...compileTiles([]), tiles: placed, bounds, tee: vec3(x, y, z + 1) };
  }

  holds(hole: Hole): boolean {
    return (
      lowestOf(hole) === this.#level &&
      [...blocksAbout(groundUnder(hole), 0).keys()].every((key) => this.#blocks.has(key))
    );
  }
}

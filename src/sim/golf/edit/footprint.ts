// The cells that a tile covers (its footprint), the edges at which others can join it (its ports), and cell arithmetic.
import { vec3 } from '#sim/core/vec3.ts';
import { type CompassSide, directionOf, turnSide } from '#sim/golf/course/compass.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { type Cell, LIMITS, type Tile } from '#sim/golf/course/course.ts';
import { shapeOf } from '#sim/golf/course/geometry/shape.ts';
import { placeTile, tileExtentOf, toWorld } from '#sim/golf/course/placement.ts';
import { TILE_KINDS } from '#sim/golf/course/tiles/table.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';

/** Whole cells and levels, both ends included. */
export interface Box {
  readonly min: Cell;
  readonly max: Cell;
}

/** All the room that a tile takes, with what stands on it. */
interface Footprint extends Box {
  readonly placed: PlacedTile;
}

/** A level stretch of a tile's edge, one cell wide, at which a neighbour can join it. */
export interface Port {
  readonly cell: Cell;
  readonly side: CompassSide;
}

// Tiles never change, so what follows from one is worked out once.
const footprints = new WeakMap<Tile, Footprint>();
const ports = new WeakMap<Tile, readonly Port[]>();
const portsByShape = new Map<string, readonly Port[]>();

export function opposite(side: CompassSide): CompassSide {
  return turnSide(side, 'south');
}

export function neighbourCell([x, level, z]: Cell, side: CompassSide): Cell {
  const step = directionOf(side);
  return [x + step.x, level, z + step.z];
}

export function shifted([x, level, z]: Cell, [east, up, south]: Cell): Cell {
  return [x + east, level + up, z + south];
}

export function offsetBetween(from: Cell, to: Cell): Cell {
  return [to[0] - from[0], to[1] - from[1], to[2] - from[2]];
}

export function sameColumn(a: Cell, b: Cell): boolean {
  return a[0] === b[0] && a[2] === b[2];
}

export function inBounds([x, level, z]: Cell): boolean {
  const { reach, lowestLevel, highestLevel } = LIMITS;
  return Math.abs(x) <= reach && Math.abs(z) <= reach && level >= lowestLevel && level <= highestLevel;
}

export function overlap(a: Box, b: Box): boolean {
  return [0, 1, 2].every((axis) => a.min[axis]! <= b.max[axis]! && b.min[axis]! <= a.max[axis]!);
}

export function boxAround(boxes: readonly Box[]): Box {
  const end = (pick: (...values: number[]) => number, key: keyof Box): Cell =>
    [0, 1, 2].map((axis) => pick(...boxes.map((box) => box[key][axis]!))) as unknown as Cell;
  return { min: end(Math.min, 'min'), max: end(Math.max, 'max') };
}

export function footprintOf(tile: Tile): Footprint {
  if (!footprints.has(tile)) {
    const placed = placeTile(tile);
    const { below, rise, above } = tileExtentOf(placed);
    const { min, max } = placed.bounds;
    footprints.set(tile, {
      placed,
      min: [min.x + 0.5, tile.at[1] - below, min.z + 0.5],
      max: [max.x - 0.5, tile.at[1] + Math.max(rise, above), max.z - 0.5],
    });
  }
  return footprints.get(tile)!;
}

/** In the tile's own frame. They are read off its real floor, so a new kind needs no entry here. */
function findPorts(placed: PlacedTile): Port[] {
  const { piece, outlines } = shapeOf(TILE_KINDS[placed.kind].build(placed.options), tileExtentOf(placed));
  return outlines.flat().flatMap(({ side, points }): Port[] => {
    const corners = points.map((index) => piece.floor.points[index]!);
    const [from, to] = [corners[0]!, corners.at(-1)!];
    const level = Math.round(from.y / LEVEL_HEIGHT);
    const isLevel = corners.every(({ y }) => Math.abs(y - level * LEVEL_HEIGHT) < 1e-4);
    if (!side || !isLevel || Math.abs(to.x - from.x) + Math.abs(to.z - from.z) < 0.999) return [];
    const out = directionOf(side);
    return [{ side, cell: [(from.x + to.x - out.x) / 2, level, (from.z + to.z - out.z) / 2] }];
  });
}

export function portsOf(tile: Tile): readonly Port[] {
  if (!ports.has(tile)) {
    const { placed } = footprintOf(tile);
    const shape = JSON.stringify([placed.kind, placed.options]);
    if (!portsByShape.has(shape)) portsByShape.set(shape, findPorts(placed));
    const inWorld = portsByShape.get(shape)!.map(({ cell: [x, level, z], side }): Port => {
      const at = toWorld(placed, vec3(x, 0, z));
      const cell: Cell = [Math.round(at.x) + 0, tile.at[1] + level, Math.round(at.z) + 0];
      return { cell, side: turnSide(placed.facing, side) };
    });
    ports.set(tile, inWorld);
  }
  return ports.get(tile)!;
}

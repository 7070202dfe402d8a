// Where a tile of a course file lies in the world.
import { rotate } from '#sim/core/quat.ts';
import { add, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { boundsOf } from './bounds.ts';
import { rotationOf, turnTo } from './compass.ts';
import type { Bounds, PlacedTile } from './compiled.ts';
import type { Cell, OptionValue, Piece, Tile } from './course.ts';
import { snap } from './geometry/floor-builder.ts';
import type { Extent } from './tiles/kind.ts';
import { TILE_KINDS, type TileName } from './tiles/table.ts';

const ONE_CELL: Extent = { left: 0, right: 0, ahead: 0, behind: 0, below: 0, rise: 0, above: 0 };

export function centreOf([x, level, z]: Cell): Vec3 {
  return vec3(x, level * LEVEL_HEIGHT, z);
}

export function tileExtentOf({ kind, options }: Pick<PlacedTile, 'kind' | 'options'>): Extent {
  return { ...ONE_CELL, ...TILE_KINDS[kind].extent?.(options) };
}

type Frame = Pick<PlacedTile, 'position' | 'facing'> & Partial<Pick<PlacedTile, 'rotation' | 'piece'>>;

/** A direction in a tile's own frame, in the world's. On the grid it is exact. */
export function turnedBy({ facing, rotation, piece }: Frame, direction: Readonly<Vec3>): Vec3 {
  return piece ? rotate(vec3(), direction, rotation!) : turnTo(facing, direction);
}

export function toWorld(frame: Frame, point: Vec3): Vec3 {
  const turned = turnedBy(frame, point);
  return snap(add(turned, turned, frame.position));
}

/** A tile's or a piece's options, with every default filled in. */
export function filledOptions(tile: Tile | Piece): PlacedTile['options'] {
  const defaults = Object.entries(TILE_KINDS[tile.tile as TileName].options);
  return Object.fromEntries(defaults.map(([key, { value }]) => [key, (tile[key] as OptionValue) ?? value]));
}

/** Fills in a tile's defaults and finds the cells that it covers, without building it. */
export function placeTile(tile: Tile): PlacedTile {
  const kind = tile.tile as TileName;
  const { facing = 'north', surface = 'green', open = [] } = tile;
  const options = filledOptions(tile);
  const position = centreOf(tile.at);
  const { left, right, ahead, behind, below, rise } = tileExtentOf({ kind, options });
  const corners = [
    vec3(-left - 0.5, -below * LEVEL_HEIGHT, behind + 0.5),
    vec3(right + 0.5, rise * LEVEL_HEIGHT, -ahead - 0.5),
  ];
  const bounds = boundsOf(corners.map((corner) => toWorld({ position, facing }, corner)));
  return { kind, options, surface, facing, open, position, rotation: rotationOf(facing), bounds };
}

export function cellsOf({ min, max }: Bounds): [x: number, z: number][] {
  const cells: [number, number][] = [];
  for (let x = min.x + 0.5; x < max.x; x++) for (let z = min.z + 0.5; z < max.z; z++) cells.push([x, z]);
  return cells;
}

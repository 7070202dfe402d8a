// Edits to several tiles at once: moving, turning, mirroring and pasting.
import { vec3 } from '#sim/core/vec3.ts';
import { COMPASS_SIDES, type CompassSide, turnSide, turnTo } from '#sim/golf/course/compass.ts';
import type { Cell, Piece, PlanPoint, Tile } from '#sim/golf/course/course.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { boxAround, footprintOf, portsOf } from './footprint.ts';
import { TileGrid } from './grid.ts';
import { replace } from './replace.ts';
import { checkedEdit } from './shapes/check.ts';
import { moveShape, type ShapeMotion, withMotion, withTheirLoad } from './shapes/motion.ts';
import { pivotOfShape } from './shapes/pick.ts';
import { boxMiddle, boxOfShapes } from './shapes/plan.ts';
import {
  contentsOf,
  type EditedShape,
  everyShape,
  type HoleContents,
  type ShapeRef,
  withShapes,
} from './shapes/refs.ts';
import {
  type EditRefusal,
  type HoleEdit,
  isOnGrid,
  mirroredOptions,
  movedBy,
  type Placeable,
  placeablesOf,
  tileKindOf,
  withFields,
  withKind,
} from './tiles.ts';
import { withOwnSignals } from './wires.ts';

const MIRRORED_SIDES = { north: 'north', east: 'west', south: 'south', west: 'east' } as const;

/** The anchor of the tile nearest the middle. Turning keeps it there, so that four turns change nothing. */
export function pivotOf(tiles: readonly Tile[]): Cell {
  const [east, south] = [0, 2].map((axis) => tiles.reduce((sum, { at }) => sum + at[axis]!, 0));
  const away = ({ at }: Tile): number =>
    Math.abs(at[0] * tiles.length - east!) + Math.abs(at[2] * tiles.length - south!);
  return tiles.reduce((best, tile) => (away(tile) < away(best) ? tile : best)).at;
}

function openAfter({ open }: Tile, change: (side: CompassSide) => CompassSide): CompassSide[] {
  return COMPASS_SIDES.filter((side) => open?.some((old) => change(old) === side));
}

/** A quarter turn to the right. */
export function turnTiles(tiles: readonly Tile[]): Tile[] {
  const [x, , z] = pivotOf(tiles);
  const right = (side: CompassSide): CompassSide => turnSide(side, 'east');
  return tiles.map((tile) => {
    const arm = turnTo('east', vec3(tile.at[0] - x, 0, tile.at[2] - z));
    const at: Cell = [x + arm.x, tile.at[1], z + arm.z];
    return withFields(tile, { at, facing: right(tile.facing ?? 'north'), open: openAfter(tile, right) });
  });
}

/** Swaps east and west within the tiles' bounding box. */
export function mirrorTiles(tiles: readonly Tile[]): Tile[] {
  const { min, max } = boxAround(tiles.map(footprintOf));
  return tiles.map((tile) => {
    const facing = MIRRORED_SIDES[tile.facing ?? 'north'];
    // A corner only bends right, and its mirror image is the same corner taken from its other end.
    const bends =
      !tileKindOf(tile).options.turn && portsOf(tile).every(({ side }) => side !== (tile.facing ?? 'north'));
    return withFields(tile, {
      ...mirroredOptions(tile),
      at: [min[0] + max[0] - tile.at[0], tile.at[1], tile.at[2]],
      facing: bends ? turnSide(facing, 'east') : facing,
      open: openAfter(tile, (side) => MIRRORED_SIDES[side]),
    });
  });
}

/** One flat piece that is moved along the floor leaves floor behind it. */
export function moveTiles(grid: TileGrid, tiles: readonly Tile[], offset: Cell): HoleEdit | EditRefusal {
  const made = tiles.map((tile) => movedBy(tile, offset));
  const [tile] = tiles as [Tile];
  const slides = tiles.length === 1 && portsOf(tile).length === 4 && tile.tile !== 'floor';
  const onFloor = slides && grid.at(made[0]!.at)?.tile === 'floor';
  const result = replace(grid, tiles, onFloor ? [...made, withKind(tile, 'floor')] : made);
  return 'hole' in result ? { ...result, made } : result;
}

/** A hole has one tee, so a copy of it is floor, or nothing off the grid. */
export function paste(
  grid: TileGrid,
  copies: readonly Tile[],
  offset: Cell,
  shapes: Omit<HoleContents, 'tiles'> = {},
): HoleEdit | EditRefusal {
  const others = placeablesOf(grid.hole);
  const isSecondTee = ({ tile }: Placeable): boolean =>
    tile === 'tee' && others.some((other) => other.tile === 'tee');
  const tiles = copies.map((tile) => movedBy(isSecondTee(tile) ? withKind(tile, 'floor') : tile, offset));
  const pieces = shapes.pieces?.filter((piece) => !isSecondTee(piece));
  const wired = withOwnSignals(others, placeablesOf({ tiles, pieces }));
  const result = replace(grid, [], wired.filter(isOnGrid));
  const added = everyShape({ ...shapes, tiles, pieces: wired.slice(tiles.length) as Piece[] });
  if ('refused' in result || added.length === 0) return result;
  const placed = added.map((shape) => {
    const moved = moveShape(shape, { offset: [offset[0], offset[1] * LEVEL_HEIGHT, offset[2]] });
    return { ...moved, index: shape.index + (result.hole[shape.list as 'greens']?.length ?? 0) };
  });
  return checkedEdit(grid.hole, { ...result, hole: withShapes(result.hole, placed), shapes: placed });
}

/** Some of a hole's tiles and shapes. */
export interface HoleParts {
  readonly tiles: readonly Tile[];
  readonly shapes: readonly ShapeRef[];
}

/** One rearrangement, as it is done to tiles and to shapes. */
export interface Arrangement {
  tiles(tiles: readonly Tile[]): Tile[];
  readonly motion: ShapeMotion;
}

function middleOf(shapes: readonly EditedShape[]): PlanPoint {
  return shapes.length === 1 ? pivotOfShape(shapes[0]!) : boxMiddle(boxOfShapes(shapes));
}

/** Shapes by themselves turn by `degrees`, and with tiles by a quarter. */
export function turning(
  tiles: readonly Tile[],
  shapes: readonly EditedShape[],
  degrees: number,
): Arrangement {
  const cell = tiles.length > 0 && pivotOf(tiles);
  return {
    tiles: turnTiles,
    motion: cell ? { pivot: [cell[0], cell[2]], turn: 90 } : { pivot: middleOf(shapes), turn: degrees },
  };
}

export function mirroring(tiles: readonly Tile[], shapes: readonly EditedShape[]): Arrangement {
  const box = tiles.length > 0 && boxAround(tiles.map(footprintOf));
  return {
    tiles: mirrorTiles,
    motion: { pivot: box ? [(box.min[0] + box.max[0]) / 2, 0] : middleOf(shapes), mirrors: true },
  };
}

/** Moves shapes, and all that the parts carry, along with an edit to the tiles. */
export function carry(
  grid: TileGrid,
  { tiles, shapes }: HoleParts,
  motion: ShapeMotion,
  editTiles?: (grid: TileGrid) => HoleEdit | EditRefusal,
): HoleEdit | EditRefusal {
  const moved = withMotion(grid.hole, withTheirLoad(grid.hole, shapes, tiles), motion);
  const result =
    editTiles && tiles.length > 0
      ? editTiles(moved === grid.hole ? grid : new TileGrid(moved))
      : { hole: moved, made: [] };
  return 'refused' in result || moved === grid.hole ? result : checkedEdit(grid.hole, { ...result, shapes });
}

export function moveParts(grid: TileGrid, parts: HoleParts, offset: Cell): HoleEdit | EditRefusal {
  const [east, levels, south] = offset;
  return carry(grid, parts, { offset: [east, levels * LEVEL_HEIGHT, south] }, (moved) =>
    moveTiles(moved, parts.tiles, offset),
  );
}

export function rearranged(contents: HoleContents, { tiles, motion }: Arrangement): HoleContents {
  const moved = everyShape(contents).map((shape) => moveShape(shape, motion));
  return contentsOf(contents.tiles.length > 0 ? tiles(contents.tiles) : [], moved);
}

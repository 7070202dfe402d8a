// Edits to several tiles at once: moving, turning, mirroring and pasting.
import { vec3 } from '#sim/core/vec3.ts';
import { COMPASS_SIDES, type CompassSide, turnSide, turnTo } from '#sim/golf/course/compass.ts';
import type { Cell, Tile } from '#sim/golf/course/course.ts';
import { boxAround, footprintOf, portsOf } from './footprint.ts';
import type { TileGrid } from './grid.ts';
import { replace } from './replace.ts';
import {
  type EditRefusal,
  movedBy,
  type TileChanges,
  type TileEdit,
  tileKindOf,
  withFields,
  withKind,
} from './tiles.ts';
import { withOwnSignals } from './wires.ts';

const MIRRORED_SIDES = { north: 'north', east: 'west', south: 'south', west: 'east' } as const;
const MIRRORED_WORDS: Readonly<Record<string, string>> = { left: 'right', right: 'left' };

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

function mirroredOptions(tile: Tile): TileChanges {
  const entries = Object.entries(footprintOf(tile).placed.options).map(([key, value]) => {
    if (key === 'x') return [key, 0 - Number(value)];
    return [key, key === 'reverse' ? !value : (MIRRORED_WORDS[String(value)] ?? value)];
  });
  return Object.fromEntries(entries);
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
export function moveTiles(grid: TileGrid, tiles: readonly Tile[], offset: Cell): TileEdit | EditRefusal {
  const made = tiles.map((tile) => movedBy(tile, offset));
  const [tile] = tiles as [Tile];
  const slides = tiles.length === 1 && portsOf(tile).length === 4 && tile.tile !== 'floor';
  const onFloor = slides && grid.at(made[0]!.at)?.tile === 'floor';
  const result = replace(grid, tiles, onFloor ? [...made, withKind(tile, 'floor')] : made);
  return 'hole' in result ? { ...result, made } : result;
}

/** A hole has one tee, so a copy of it is floor. */
export function paste(grid: TileGrid, copies: readonly Tile[], offset: Cell): TileEdit | EditRefusal {
  const { tee } = grid;
  const tiles = copies.map((tile) =>
    movedBy(tile.tile === 'tee' && tee ? withKind(tile, 'floor') : tile, offset),
  );
  return replace(grid, [], withOwnSignals(grid.hole.tiles, tiles));
}

// The results of an edit, and small changes to tiles. Tiles are never modified: each change makes a new one.
import type { Fault } from '#sim/files/faults.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import type { Cell, FloorSurface, Hole, OptionValue, Tile } from '#sim/golf/course/course.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import type { TileKind } from '#sim/golf/course/tiles/kind.ts';
import { TILE_KINDS, type TileName } from '#sim/golf/course/tiles/table.ts';
import { footprintOf, shifted } from './footprint.ts';

export interface TileChanges {
  readonly at?: Cell;
  readonly facing?: CompassSide;
  readonly open?: readonly CompassSide[];
  readonly surface?: FloorSurface;
  readonly [option: string]: OptionValue | Cell | readonly CompassSide[] | undefined;
}

/** A changed hole, and the tiles of it that the change made. */
export interface TileEdit {
  readonly hole: Hole;
  readonly made: readonly Tile[];
}

export type EditRefusalReason =
  | { readonly code: 'out-of-bounds' | 'no-headroom' | 'no-room-for-partner' }
  | { readonly code: 'under-water' | 'blocked'; readonly kind: TileName }
  | { readonly code: 'too-heavy' }
  | { readonly code: 'too-many-tiles'; readonly limit: number }
  | { readonly code: 'cannot-wire'; readonly kind: TileName; readonly other: TileName }
  /** The tile's options do not go together. */
  | { readonly code: 'invalid'; readonly tile: Tile; readonly fault: Fault };

/** A change that cannot be made. */
export interface EditRefusal {
  readonly refused: EditRefusalReason;
}

export function tileKindOf({ tile }: Pick<Tile, 'tile'>): TileKind {
  return TILE_KINDS[tile as TileName];
}

export function holdsCup(tile: Tile): boolean {
  return tileKindOf(tile).hasCup?.(footprintOf(tile).placed.options) ?? false;
}

/** Leaves out whatever is the default, which keeps files and links short. */
export function withFields(tile: Tile, fields: TileChanges): Tile {
  const { options } = tileKindOf(tile);
  const defaults: TileChanges = {
    facing: /^(floor|cup)$/.test(tile.tile) ? (fields.facing ?? tile.facing) : 'north',
    surface: 'green',
  };
  const kept = Object.entries({ ...tile, ...fields }).filter(([key, value]) => {
    const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
    return !isEmpty && value !== (defaults[key] ?? options[key]?.value);
  });
  return Object.fromEntries(kept) as Tile;
}

export function movedBy(tile: Tile, offset: Cell): Tile {
  return { ...tile, at: shifted(tile.at, offset) };
}

/** Another kind in a tile's place, with its surface and open sides. */
export function withKind({ at, open, surface }: Tile, kind: TileName): Tile {
  return withFields({ at, tile: kind }, { open, surface });
}

/** Plain floor for each cell of a tile, at a level. */
export function floorUnder(tile: Tile, level = tile.at[1]): Tile[] {
  const cells = cellsOf(footprintOf(tile).placed.bounds);
  return cells.map(([x, z]) => withKind({ ...tile, at: [x, level, z] }, 'floor'));
}

/** Tiles that are not replaced stay the same objects, so that the view can tell what to draw again. */
export function withTiles(hole: Hole, removed: readonly Tile[], added: readonly Tile[]): Hole {
  if (removed.length + added.length === 0) return hole;
  const gone = new Set(removed);
  const tiles = [...hole.tiles.filter((tile) => !gone.has(tile)), ...added];
  if (!hole.coins) return { ...hole, tiles };
  const covers = (tile: Tile, [x, level, z]: Cell): boolean => {
    const { min, max } = footprintOf(tile);
    return [x, level, z].every((value, axis) => value >= min[axis]! - 0.5 && value <= max[axis]! + 0.5);
  };
  // A coin goes with the floor that it lay on.
  const coins = hole.coins.filter(
    ({ at }) => !removed.some((tile) => covers(tile, at)) || tiles.some((tile) => covers(tile, at)),
  );
  return { ...hole, tiles, coins };
}

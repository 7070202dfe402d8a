// The results of an edit, and small changes to tiles. Tiles are never modified: each change makes a new one.
import type { Fault } from '#sim/files/faults.ts';
import type { Cell, Hole, Piece, Tile } from '#sim/golf/course/course.ts';
import { cellsOf, filledOptions } from '#sim/golf/course/placement.ts';
import type { OptionValues, TileKind } from '#sim/golf/course/tiles/kind.ts';
import { TILE_KINDS, TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';
import { footprintOf, shifted } from './footprint.ts';
import type { ShapeRef } from './shapes/refs.ts';

/** A tile on the grid, or a piece off it. Both have a kind and its options. */
export type Placeable = Tile | Piece;

export type TileChanges = Partial<Tile>;

/** A changed hole, and the tiles and shapes of it that the change made. */
export interface HoleEdit {
  readonly hole: Hole;
  readonly made: readonly Tile[];
  readonly shapes?: readonly ShapeRef[];
  /** The point of its one shape that the change was about. */
  readonly knot?: number;
}

export type EditRefusalReason =
  | { readonly code: 'out-of-bounds' | 'no-headroom' | 'no-room-for-partner' }
  | { readonly code: 'under-water' | 'blocked'; readonly kind: TileName }
  | { readonly code: 'too-heavy' | 'no-loop' | 'too-short' | 'needs-green' | 'needs-floor' | 'needs-point' }
  | { readonly code: 'nowhere-level' }
  | { readonly code: 'too-many-tiles' | 'too-many-shapes'; readonly limit: number }
  | { readonly code: 'cannot-wire'; readonly kind: TileName; readonly other: TileName }
  /** A file with this change would be refused. */
  | { readonly code: 'invalid'; readonly tile?: Tile; readonly fault: Fault };

/** A change that cannot be made. */
export interface EditRefusal {
  readonly refused: EditRefusalReason;
}

const MIRRORED_WORDS: Readonly<Record<string, string>> = { left: 'right', right: 'left' };

export function tileKindOf({ tile }: Pick<Tile, 'tile'>): TileKind {
  return TILE_KINDS[tile as TileName];
}

export function isPieceOnly({ tile }: Pick<Tile, 'tile'>): boolean {
  return !TILE_NAMES.includes(tile as TileName);
}

export function isOnGrid(item: Placeable): item is Tile {
  return 'at' in item;
}

export function placeablesOf({ tiles, pieces }: Pick<Hole, 'tiles' | 'pieces'>): readonly Placeable[] {
  return pieces ? [...tiles, ...pieces] : tiles;
}

/** Its options, with every default filled in. */
export function settingsOf(item: Placeable): OptionValues {
  return isOnGrid(item) ? footprintOf(item).placed.options : filledOptions(item);
}

export function holdsCup(item: Placeable): boolean {
  return tileKindOf(item).hasCup?.(settingsOf(item)) ?? false;
}

/** Leaves out whatever is the default, which keeps files and links short. */
export function withFields<Item extends Placeable>(tile: Item, fields: TileChanges): Item {
  const { options } = tileKindOf(tile);
  const defaults: TileChanges = {
    facing: /^(floor|cup)$/.test(tile.tile) ? (fields.facing ?? (tile as Tile).facing) : 'north',
    heading: 0,
    surface: 'green',
  };
  const kept = Object.entries({ ...tile, ...fields }).filter(([key, value]) => {
    const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0);
    return !isEmpty && value !== (defaults[key] ?? options[key]?.value);
  });
  return Object.fromEntries(kept) as Item;
}

export function mirroredOptions(item: Placeable): TileChanges {
  const entries = Object.entries(settingsOf(item)).map(([key, value]) => {
    if (key === 'x') return [key, 0 - Number(value)];
    return [key, key === 'reverse' ? !value : (MIRRORED_WORDS[String(value)] ?? value)];
  });
  return Object.fromEntries(entries);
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

/** Puts each of `changed` in the place of the same one of `old`. Nothing moves. */
export function withChanged(hole: Hole, old: readonly Placeable[], changed: readonly Placeable[]): HoleEdit {
  const made = changed.filter(isOnGrid);
  const edited = withTiles(hole, old.filter(isOnGrid), made);
  if (made.length === changed.length) return { hole: edited, made };
  const pieces = hole.pieces!.map((piece) => (changed[old.indexOf(piece)] as Piece | undefined) ?? piece);
  const indices = changed.flatMap((item) => (isOnGrid(item) ? [] : [pieces.indexOf(item)]));
  return { hole: { ...edited, pieces }, made, shapes: indices.map((index) => ({ list: 'pieces', index })) };
}

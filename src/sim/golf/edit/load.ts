// How near a hole is to the limit on heavy holes, and what the editor draws of one that is past it.
import { LIMITS, type Tile } from '#sim/golf/course/course.ts';
import { tileWeight } from '#sim/golf/course/weight.ts';
import { footprintOf } from './footprint.ts';

/** A hole past the limit has this share of it drawn in full, so that it opens quickly. */
const DRAWN_SHARE = 0.05;

const standIns = new WeakMap<Tile, Tile>();
const drawable = new WeakMap<readonly Tile[], readonly Tile[]>();

function shareOf(tile: Tile): number {
  return tileWeight(footprintOf(tile).placed) / LIMITS.triangles;
}

/** 1 at the limit. */
export function loadOf(tiles: readonly Tile[]): number {
  return tiles.reduce((sum, tile) => sum + tileWeight(footprintOf(tile).placed), 0) / LIMITS.triangles;
}

function asFloor(tile: Tile): Tile {
  if (!standIns.has(tile)) standIns.set(tile, tile.tile === 'floor' ? tile : { at: tile.at, tile: 'floor' });
  return standIns.get(tile)!;
}

function lighten(tiles: readonly Tile[]): Tile[] {
  let drawn = 0;
  return tiles.map((tile) => {
    drawn += shareOf(tile);
    return drawn <= DRAWN_SHARE || tile.tile === 'tee' || tile.tile === 'cup' ? tile : asFloor(tile);
  });
}

/**
 * The tiles themselves, unless they are past the limit, as a draft from before it may be. Then plain floor stands
 * for most of them. The same list always gives the same list, so that a view can tell that nothing changed.
 */
export function drawableTiles(tiles: readonly Tile[]): readonly Tile[] {
  if (!drawable.has(tiles)) drawable.set(tiles, loadOf(tiles) > 1 ? lighten(tiles) : tiles);
  return drawable.get(tiles)!;
}

// How near a hole is to the limit on heavy holes, and what the editor draws of one that is past it or misdrawn.
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { type Hole, hasShapes, LIMITS, SHAPE_LISTS, type Tile } from '#sim/golf/course/course.ts';
import { shapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { holeWeight, tileWeight, weightLimit } from '#sim/golf/course/weight.ts';
import { footprintOf } from './footprint.ts';

/** A hole past the limit has this share of it drawn in full, so that it opens quickly. */
const DRAWN_SHARE = 0.05;

const standIns = new WeakMap<Tile, Tile>();
const drawable = new WeakMap<readonly Tile[], readonly Tile[]>();

const loads = new WeakMap<Hole, number>();
const drawableHoles = new WeakMap<Hole, Hole>();
/** The undo history keeps every state of a hole, so only the latest is kept compiled. */
let latest: { readonly hole: Hole; readonly compiled: CompiledHole } | undefined;

function shareOf(tile: Tile): number {
  return tileWeight(footprintOf(tile).placed) / LIMITS.triangles;
}

/** 1 at the limit. */
function loadOf(tiles: readonly Tile[]): number {
  return tiles.reduce((sum, tile) => sum + tileWeight(footprintOf(tile).placed), 0) / LIMITS.triangles;
}

export function holeLoad(hole: Hole): number {
  if (!hasShapes(hole)) return loadOf(hole.tiles);
  if (!loads.has(hole)) loads.set(hole, holeWeight(hole) / weightLimit(hole));
  return loads.get(hole)!;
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

function withSoundShapes(hole: Hole): Hole {
  const { sizeOfShapes, drawingFaults } = shapeCompiler();
  const tooMuch = sizeOfShapes(hole).fault !== undefined || holeLoad(hole) > 1;
  const faults = tooMuch ? [] : [...drawingFaults(hole)];
  if (!tooMuch && faults.length === 0) return hole;
  const lists = SHAPE_LISTS.map((list) => [
    list,
    hole[list]?.filter(
      (_, index) => !tooMuch && !faults.some((fault) => fault.list === list && fault.index === index),
    ),
  ]);
  return { ...hole, ...Object.fromEntries(lists) };
}

/** The hole itself, unless it came from a file with shapes that cannot be built. Those are left out. */
export function drawableHole(hole: Hole): Hole {
  if (!drawableHoles.has(hole)) {
    const tiles = drawableTiles(hole.tiles);
    const lighter = tiles === hole.tiles ? hole : { ...hole, tiles };
    drawableHoles.set(hole, hasShapes(hole) ? withSoundShapes(lighter) : lighter);
  }
  return drawableHoles.get(hole)!;
}

/** The picture and the warnings share one compilation. */
export function compiledDraft(hole: Hole): CompiledHole {
  if (latest?.hole !== hole) latest = { hole, compiled: compileHole(drawableHole(hole)) };
  return latest.compiled;
}

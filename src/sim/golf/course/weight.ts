// How much a hole costs to draw and to collide with, estimated without building it.
import type { PlacedTile } from './compiled.ts';
import { type Hole, type HoleShapes, hasShapes, LIMITS, shapesIn } from './course.ts';
import { filledOptions, placeTile } from './placement.ts';
import { shapeCompiler } from './shape-compiler.ts';
import { shapeFor } from './site.ts';
import { TILE_KINDS, type TileName } from './tiles/table.ts';

/** The triangles drawn for each point of a rail, and for the model of whatever stands on a tile. */
const TRIANGLES_PER_RAIL_POINT = 30;
const TRIANGLES_PER_MODEL = 1200;
/** The options that change how many triangles a tile has. The others only move them. */
const COUNTED_OPTIONS = ['length', 'centre'];

const weights = new Map<string, number>();

export function tileWeight({ kind, options }: Pick<PlacedTile, 'kind' | 'options'>): number {
  const name = `${kind} ${options.length} ${options.centre}`;
  if (!weights.has(name)) {
    const plain = Object.entries(TILE_KINDS[kind].options).map(([key, { value }]) => [
      key,
      COUNTED_OPTIONS.includes(key) ? options[key] : value,
    ]);
    const { piece, outlines } = shapeFor({ kind, options: Object.fromEntries(plain) });
    const railPoints = outlines.flat().reduce((sum, { points }) => sum + points.length - 1, 0);
    const hasModel = piece.solids ?? piece.movers ?? piece.fields ?? piece.sensors ?? piece.cup;
    const floor = 2 * piece.floor.floor.length;
    weights.set(name, floor + TRIANGLES_PER_RAIL_POINT * railPoints + (hasModel ? TRIANGLES_PER_MODEL : 0));
  }
  return weights.get(name)!;
}

export function totalWeight(tiles: readonly PlacedTile[]): number {
  return tiles.reduce((sum, tile) => sum + tileWeight(tile), 0);
}

/** A patch's edge has no rail, but takes about as long to build as one. */
function shapesWeight(shapes: HoleShapes): number {
  const { triangles, facetCount } = shapeCompiler().sizeOfShapes(shapes);
  return (shapes.pieces ?? []).reduce(
    (sum, piece) => sum + tileWeight({ kind: piece.tile as TileName, options: filledOptions(piece) }),
    triangles + TRIANGLES_PER_RAIL_POINT * facetCount,
  );
}

/** About how many triangles a hole is drawn with. */
export function holeWeight(hole: Pick<Hole, 'tiles'> & HoleShapes, shapes = shapesIn(hole)): number {
  return totalWeight(hole.tiles.map(placeTile)) + (shapes ? shapesWeight(shapes) : 0);
}

export function weightLimit(hole: HoleShapes): number {
  return hasShapes(hole) ? LIMITS.shapedTriangles : LIMITS.triangles;
}

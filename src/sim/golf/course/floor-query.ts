// What floor there is at a point, whether tiles or shapes made it.
import { normalize, set, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from './compiled.ts';
import type { FloorSurface } from './course.ts';
import { addTileFloors } from './geometry/tile-floors.ts';
import { shapeCompiler } from './shape-compiler.ts';
import { siteOf } from './site.ts';

/** A floor this little above a height still counts as under it. */
const TOLERANCE = 0.01;

/** A height, and how much it rises in a metre to the east and to the south. */
export interface HeightSample {
  y: number;
  dx: number;
  dz: number;
}

/** The exact, smooth surface that a shape's triangles follow to within about a millimetre. */
export interface HeightField {
  /** Allocates nothing. It also answers a little beyond the floor's edge. */
  sample(out: HeightSample, x: number, z: number): HeightSample;
  /** Whether this floor, and not a neighbour or a cup, is at a point. */
  covers(x: number, z: number): boolean;
  surfaceAt(x: number, z: number): FloorSurface;
}

export interface FloorPoint {
  readonly y: number;
  /** Exact on shapes, and interpolated on tiles. Where the floor is level, its `y` is exactly 1. */
  readonly normal: Vec3;
  readonly surface: FloorSurface;
  /** Whether a cup or drain is cut here. `y` is then the height of its rim. */
  readonly isCut: boolean;
  /** Set on a green or a lane. */
  readonly field?: HeightField;
  /** Set elsewhere: an index into the hole's tiles. */
  readonly tile?: number;
}

type Floors = Pick<CompiledHole, 'tiles' | 'shapes'>;

/** Every floor over or under a point, the lowest first. Movers' decks are not floors. */
export function floorsAt(hole: Floors, x: number, z: number): FloorPoint[] {
  if (hole.shapes) return shapeCompiler().planOf(hole).floorsAt(x, z);
  const site = siteOf(hole.tiles);
  const found: FloorPoint[] = [];
  for (const tile of site.column(x, z)) addTileFloors(found, site.tiles[tile]!, site.shape(tile), tile, x, z);
  return found.sort((a, b) => a.y - b.y);
}

const sample: HeightSample = { y: 0, dx: 0, dz: 0 };

/** Gives the exact height of one of a mesh's `reliefs`, and writes its unit normal. Allocates nothing. */
export function reliefAt(out: Vec3, hole: Floors, relief: number, x: number, z: number): number {
  const { y, dx, dz } = shapeCompiler().planOf(hole).sheets[relief]!.sample(sample, x, z);
  normalize(out, set(out, 0 - dx, 1, 0 - dz));
  return y;
}

/** The highest floor that is not above `y`. */
export function floorAt(hole: Floors, x: number, z: number, y: number = Infinity): FloorPoint | undefined {
  return floorsAt(hole, x, z).findLast((floor) => floor.y <= y + TOLERANCE);
}

export function heightAt(hole: Floors, x: number, z: number, y?: number): number | undefined {
  return floorAt(hole, x, z, y)?.y;
}

// What floor there is at a point, whether tiles or shapes made it.
import type { Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from './compiled.ts';
import type { FloorSurface } from './course.ts';
import { tileFloorsAt } from './geometry/tile-floors.ts';
import { siteOf } from './site.ts';

/** A floor this little above a height still counts as under it. */
const TOLERANCE = 0.01;

/** A height, and how much it rises in a metre to the east and to the south. */
export interface HeightSample {
  y: number;
  dx: number;
  dz: number;
}

/** The exact, smooth surface that a shape's triangles follow to within about half a millimetre. */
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
  return tileFloorsAt(siteOf(hole.tiles), x, z).sort((a, b) => a.y - b.y);
}

/** The highest floor that is not above `y`. */
export function floorAt(hole: Floors, x: number, z: number, y: number = Infinity): FloorPoint | undefined {
  return floorsAt(hole, x, z).findLast((floor) => floor.y <= y + TOLERANCE);
}

export function heightAt(hole: Floors, x: number, z: number, y?: number): number | undefined {
  return floorAt(hole, x, z, y)?.y;
}

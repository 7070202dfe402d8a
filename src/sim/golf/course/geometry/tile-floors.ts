// Finds a tile's floor over a point, from its triangles.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { addScaled, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import type { FloorPoint } from '#sim/golf/course/floor-query.ts';
import type { Triangle } from './floor-builder.ts';
import { PlanGrid } from './plan-grid.ts';
import type { Shape } from './shape.ts';

/** Two triangles that give heights this close are one floor, met on their shared edge. */
const SAME_FLOOR = 1e-3;

const grids = new WeakMap<Shape, PlanGrid<number>>();

/** The floor's triangles are numbered first, and then the liner's. */
function gridOf(shape: Shape): PlanGrid<number> {
  if (!grids.has(shape)) {
    const { points, floor, liner } = shape.piece.floor;
    const grid = new PlanGrid<number>(0.125);
    for (const [index, triangle] of [...floor, ...liner].entries()) {
      const [xs, zs] = [triangle.map((i) => points[i]!.x), triangle.map((i) => points[i]!.z)];
      grid.add(index, Math.min(...xs), Math.min(...zs), Math.max(...xs), Math.max(...zs));
    }
    grids.set(shape, grid);
  }
  return grids.get(shape)!;
}

/** The shares of a triangle's corners in a point, if it faces up and lies over the point. */
function sharesIn(points: readonly Vec3[], triangle: Triangle, { x, z }: Vec3): number[] | undefined {
  const [a, b, c] = [points[triangle[0]]!, points[triangle[1]]!, points[triangle[2]]!];
  const area = (b.x - a.x) * (c.z - a.z) - (c.x - a.x) * (b.z - a.z);
  if (area > -1e-12) return undefined;
  const ofB = ((x - a.x) * (c.z - a.z) - (c.x - a.x) * (z - a.z)) / area;
  const ofC = ((b.x - a.x) * (z - a.z) - (x - a.x) * (b.z - a.z)) / area;
  return Math.min(ofB, ofC, 1 - ofB - ofC) < -1e-6 ? undefined : [1 - ofB - ofC, ofB, ofC];
}

/** Adds the floors of one tile to `found`. */
export function addTileFloors(
  found: FloorPoint[],
  { position, rotation, surface }: PlacedTile,
  shape: Shape,
  tile: number,
  x: number,
  z: number,
): void {
  const { points, floor, liner } = shape.piece.floor;
  const local = unrotate(vec3(), vec3(x - position.x, 0, z - position.z), rotation);
  for (const index of gridOf(shape).at(local.x, local.z)) {
    const isCut = index >= floor.length;
    const triangle = isCut ? liner[index - floor.length]! : floor[index]!;
    const shares = sharesIn(points, triangle, local);
    if (!shares) continue;
    const normal = vec3(0, isCut ? 1 : 0, 0);
    let y = position.y;
    if (isCut) y += Math.max(...liner.flat().map((corner) => points[corner]!.y));
    else {
      const base = points[triangle[0]]!.y;
      y += base;
      for (const [i, corner] of triangle.entries()) {
        y += shares[i]! * (points[corner]!.y - base);
        addScaled(normal, normal, shape.normals[corner]!, shares[i]!);
      }
    }
    if (found.some((other) => Math.abs(other.y - y) < SAME_FLOOR)) continue;
    if (normal.x === 0 && normal.z === 0) normal.y = 1;
    else normalize(normal, rotate(normal, normal, rotation));
    found.push({ y, normal, surface, isCut, tile });
  }
}

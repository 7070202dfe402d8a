// Spreads points evenly over floors, whatever their triangles and however many levels they have.
import { Vector3 } from 'three/webgpu';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { Mesh } from '#sim/golf/course/compiled.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';

export interface FloorFace {
  readonly corners: readonly [Vec3, Vec3, Vec3];
  readonly normal: Vector3;
  /** As seen from above. */
  readonly area: number;
}

/** The triangles that face up. */
export function floorFacesOf(mesh: Mesh): FloorFace[] {
  return trianglesOf(mesh).flatMap((corners) => {
    const [a, b, c] = corners;
    const normal = new Vector3().subVectors(b, a).cross(new Vector3().subVectors(c, a));
    return normal.y > 0 ? [{ corners, area: normal.y / 2, normal: normal.normalize() }] : [];
  });
}

export function areaOfFaces(faces: readonly FloorFace[]): number {
  return faces.reduce((sum, { area }) => sum + area, 0);
}

/** The points of a staggered grid that lie over a triangle, at its height. */
export function gridOver({ corners: [a, b, c], normal }: FloorFace, spacing: number): Vector3[] {
  const leftOf = (from: Vec3, to: Vec3, x: number, z: number): boolean =>
    (to.z - from.z) * (x - from.x) >= (to.x - from.x) * (z - from.z);
  const [lastRow, lastColumn] = [Math.max(a.z, b.z, c.z) / spacing, Math.max(a.x, b.x, c.x) / spacing];
  const points: Vector3[] = [];
  for (let row = Math.floor(Math.min(a.z, b.z, c.z) / spacing); row <= lastRow; row++) {
    for (let column = Math.floor(Math.min(a.x, b.x, c.x) / spacing); column <= lastColumn; column++) {
      // The odd offsets keep the grid off the triangles' edges.
      const [x, z] = [(column + 0.219 + (row & 1) / 2) * spacing, (row + 0.437) * spacing];
      if (leftOf(a, b, x, z) && leftOf(b, c, x, z) && leftOf(c, a, x, z))
        points.push(new Vector3(x, a.y - (normal.x * (x - a.x) + normal.z * (z - a.z)) / normal.y, z));
    }
  }
  return points;
}

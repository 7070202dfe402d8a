import { Vector3 } from 'three/webgpu';
import { gridIndices } from './primitives.ts';

interface SheetPoint {
  readonly at: Readonly<Vector3>;
  readonly normal?: Readonly<Vector3>;
}

const [face, side] = [new Vector3(), new Vector3()];

/**
 * The triangles through a grid of points, less those with no area. If the points bring no normals, each takes the sum
 * of its faces', which is not of unit length.
 */
export function sheetOf(
  points: readonly SheetPoint[],
  rows: number,
): { indices: number[]; normals: Readonly<Vector3>[] } {
  const grid = gridIndices(rows, points.length / rows);
  const sums = points[0]!.normal ? undefined : points.map(() => new Vector3());
  const indices: number[] = [];
  for (let i = 0; i < grid.length; i += 3) {
    const [a, b, c] = [grid[i]!, grid[i + 1]!, grid[i + 2]!];
    face.subVectors(points[b]!.at, points[a]!.at).cross(side.subVectors(points[c]!.at, points[a]!.at));
    if (face.lengthSq() <= 1e-20) continue;
    indices.push(a, b, c);
    if (sums) for (const corner of [a, b, c]) sums[corner]!.add(face);
  }
  return { indices, normals: sums ?? points.map(({ normal }) => normal!) };
}

// The room that a hole's floors take, as boxes, whether tiles or shapes made them.
import { Box3, Vector3 } from 'three/webgpu';
import { gridKey } from '#golf/view/course/floor-finder.ts';
import type { Bounds, CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';

/** Floors this far apart in height, in one square, get a box each. */
const STOREY = 0.3;
const MAX_SQUARES = 6000;
const MAX_DIVISIONS = 200;
const [a, b, c, point] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

/** Visits points all over some triangles, at most about `spacing` apart. The point is reused. */
export function sampleTriangles(
  positions: ArrayLike<number>,
  indices: ArrayLike<number>,
  spacing: number,
  visit: (point: Vector3) => void,
): void {
  for (let i = 0; i < indices.length; i += 3) {
    a.fromArray(positions, 3 * indices[i]!);
    b.fromArray(positions, 3 * indices[i + 1]!).sub(a);
    c.fromArray(positions, 3 * indices[i + 2]!).sub(a);
    const rows = Math.min(MAX_DIVISIONS, Math.ceil(Math.max(b.length(), c.length()) / spacing) || 1);
    const width = b.distanceTo(c) / spacing;
    for (let row = 0; row <= rows; row++) {
      const steps = Math.min(MAX_DIVISIONS, Math.ceil((width * row) / rows));
      for (let step = 0; step <= steps; step++)
        visit(
          point
            .lerpVectors(b, c, step / (steps || 1))
            .multiplyScalar(row / rows)
            .add(a),
        );
    }
  }
}

/** Boxes that cover some meshes, each within a square of about this side. A vast hole has larger squares. */
export function boxesOver(meshes: readonly Mesh[], { min, max }: Bounds, least: number): Box3[] {
  const side = Math.max(least, Math.min(1, Math.sqrt(((max.x - min.x) * (max.z - min.z)) / MAX_SQUARES)));
  const squares = new Map<number, Box3[]>();
  for (const { positions, indices } of meshes) {
    sampleTriangles(positions, indices, side / 3, (at) => {
      const key = gridKey(Math.floor(at.x / side), Math.floor(at.z / side));
      const boxes = squares.get(key) ?? squares.set(key, []).get(key)!;
      const near = boxes.find((box) => at.y > box.min.y - STOREY && at.y < box.max.y + STOREY);
      if (near) near.expandByPoint(at);
      else boxes.push(new Box3(at.clone(), at.clone()));
    });
  }
  return [...squares.values()].flat();
}

/** Its tiles and pieces, and the floors of its shapes in squares of about this side. */
export function footprintBoxes(hole: CompiledHole, side: number): Bounds[] {
  const boxes = hole.tiles.map(({ bounds }) => bounds);
  return hole.shapes ? [...boxes, ...boxesOver(Object.values(hole.floors), hole.bounds, side)] : boxes;
}

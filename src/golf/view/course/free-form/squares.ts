import { gridKey } from '#golf/view/course/floor-finder.ts';
import { partOfMesh } from '#golf/view/course/ground.ts';
import type { Mesh } from '#sim/golf/course/compiled.ts';

const SIDE = 1.5;

/** A shape's triangles come in no order. In squares they are built a few at a time, and culled together. */
export function* squaresOf(mesh: Mesh): Generator<Mesh> {
  const squares = new Map<number, number[]>();
  for (let first = 0; first < mesh.indices.length; first += 3) {
    const at = 3 * mesh.indices[first]!;
    const key = gridKey(Math.floor(mesh.positions[at]! / SIDE), Math.floor(mesh.positions[at + 2]! / SIDE));
    squares.get(key)?.push(first) ?? squares.set(key, [first]);
  }
  for (const triangles of squares.values()) yield partOfMesh(mesh, triangles);
}

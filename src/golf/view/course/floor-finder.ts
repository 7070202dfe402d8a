import { Triangle, Vector3 } from 'three/webgpu';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';

/** A step to each of the four neighbouring cells, as (x, z). */
export const COMPASS: readonly Pair[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

const CELLS_PER_METRE = 2;

function keyOf(column: number, row: number): number {
  return column * 4096 + row;
}

function cellOf(metres: number): number {
  return Math.floor(metres * CELLS_PER_METRE);
}

/** Finds the floor under a point, for whatever is laid on it: the aim, wires, a ball's shade. */
export class FloorFinder {
  /** Of the floor last found. */
  readonly normal = new Vector3();
  readonly #cells = new Map<number, Triangle[]>();

  constructor({ floors }: Pick<CompiledHole, 'floors'>) {
    for (const corners of Object.values(floors).flatMap(trianglesOf))
      this.#file(new Triangle(...corners.map((corner) => new Vector3().copy(corner))));
  }

  /** The height of the highest floor at (x, z) that is below `ceiling`. */
  heightAt(x: number, z: number, ceiling = Infinity): number | undefined {
    let best: number | undefined;
    for (const triangle of this.#cells.get(keyOf(cellOf(x), cellOf(z))) ?? []) {
      const { a, b, c } = triangle;
      const area = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
      const towardB = ((z - a.z) * (c.x - a.x) - (x - a.x) * (c.z - a.z)) / area;
      const towardC = ((b.z - a.z) * (x - a.x) - (b.x - a.x) * (z - a.z)) / area;
      if (area <= 0 || towardB < -1e-6 || towardC < -1e-6 || towardB + towardC > 1 + 1e-6) continue;
      const height = a.y + towardB * (b.y - a.y) + towardC * (c.y - a.y);
      if (height >= ceiling || (best !== undefined && height <= best)) continue;
      best = height;
      triangle.getNormal(this.normal);
    }
    return best;
  }

  #file(triangle: Triangle): void {
    const { a, b, c } = triangle;
    for (let column = cellOf(Math.min(a.x, b.x, c.x)); column <= cellOf(Math.max(a.x, b.x, c.x)); column++) {
      for (let row = cellOf(Math.min(a.z, b.z, c.z)); row <= cellOf(Math.max(a.z, b.z, c.z)); row++) {
        const key = keyOf(column, row);
        if (!this.#cells.has(key)) this.#cells.set(key, []);
        this.#cells.get(key)!.push(triangle);
      }
    }
  }
}

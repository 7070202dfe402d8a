import { Vector3 } from 'three/webgpu';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';

/** A step to each of the four neighbouring cells, as (x, z). */
export const COMPASS: readonly Pair[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

const CELLS_PER_METRE = 2;
const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];

export function gridKey(column: number, row: number): number {
  return column * 4096 + row;
}

function cellOf(metres: number): number {
  return Math.floor(metres * CELLS_PER_METRE);
}

/** Finds the floor under a point, for whatever is laid on it: the aim, wires, a ball's shade. */
export class FloorFinder {
  /** Of the floor last found. */
  readonly normal = new Vector3();
  readonly #meshes: readonly Mesh[];
  /** For each cell, the triangles over it: a mesh's number, and the place of the triangle's first index. */
  readonly #cells = new Map<number, number[]>();

  constructor({ floors }: Pick<CompiledHole, 'floors'>) {
    this.#meshes = Object.values(floors);
    this.#meshes.forEach((mesh, number) => {
      for (let first = 0; first < mesh.indices.length; first += 3) this.#file(number, first);
    });
  }

  /** The height of the highest floor at (x, z) that is below `ceiling`. */
  heightAt(x: number, z: number, ceiling = Infinity): number | undefined {
    let best: number | undefined;
    const filed = this.#cells.get(gridKey(cellOf(x), cellOf(z))) ?? [];
    for (let i = 0; i < filed.length; i += 2) {
      this.#read(filed[i]!, filed[i + 1]!);
      const area = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
      const towardB = ((z - a.z) * (c.x - a.x) - (x - a.x) * (c.z - a.z)) / area;
      const towardC = ((b.z - a.z) * (x - a.x) - (b.x - a.x) * (z - a.z)) / area;
      if (area <= 0 || towardB < -1e-6 || towardC < -1e-6 || towardB + towardC > 1 + 1e-6) continue;
      const height = a.y + towardB * (b.y - a.y) + towardC * (c.y - a.y);
      if (height >= ceiling || (best !== undefined && height <= best)) continue;
      best = height;
      this.normal.crossVectors(b.sub(a), c.sub(a)).normalize();
    }
    return best;
  }

  #read(mesh: number, first: number): void {
    const { positions, indices } = this.#meshes[mesh]!;
    a.fromArray(positions, 3 * indices[first]!);
    b.fromArray(positions, 3 * indices[first + 1]!);
    c.fromArray(positions, 3 * indices[first + 2]!);
  }

  #file(mesh: number, first: number): void {
    this.#read(mesh, first);
    for (let column = cellOf(Math.min(a.x, b.x, c.x)); column <= cellOf(Math.max(a.x, b.x, c.x)); column++) {
      for (let row = cellOf(Math.min(a.z, b.z, c.z)); row <= cellOf(Math.max(a.z, b.z, c.z)); row++) {
        const key = gridKey(column, row);
        if (!this.#cells.has(key)) this.#cells.set(key, []);
        this.#cells.get(key)!.push(mesh, first);
      }
    }
  }
}

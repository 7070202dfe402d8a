import { Vector3 } from 'three/webgpu';
import type { Pair } from '#platform/model/transform.ts';
import type { CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';

/** A step to each of the four neighbouring cells, as (x, z). */
export const COMPASS: readonly Pair[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Cells to a metre. Small triangles, as a sculpted floor has, are filed in the finer grid. */
const GRIDS = [2, 8] as const;
const SMALL = 0.4;
const NONE: readonly number[] = [];
const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];

export function gridKey(column: number, row: number): number {
  return column * 4096 + row;
}

/** Finds the floor under a point, for whatever is laid on it: the aim, wires, a ball's shade. */
export class FloorFinder {
  /** Of the floor last found. */
  readonly normal = new Vector3();
  surface: FloorSurface = 'green';
  readonly #meshes: readonly Mesh[];
  /** For each cell of each grid, the triangles over it: a surface's number, and the place of the first index. */
  readonly #grids = GRIDS.map(() => new Map<number, number[]>());

  constructor({ floors }: Pick<CompiledHole, 'floors'>) {
    this.#meshes = SURFACES.map((surface) => floors[surface]);
    this.#meshes.forEach((mesh, number) => {
      for (let first = 0; first < mesh.indices.length; first += 3) this.#file(number, first);
    });
  }

  /** The height of the highest floor at (x, z) that is below `ceiling`. */
  heightAt(x: number, z: number, ceiling = Infinity): number | undefined {
    return this.#find(x, z, ceiling, ceiling === Infinity ? 1e6 : ceiling, Infinity);
  }

  /** The height of the floor at (x, z) that is nearest to `y`, if any is within `reach` of it. */
  heightNear(x: number, z: number, y: number, reach: number): number | undefined {
    return this.#find(x, z, Infinity, y, reach);
  }

  #find(x: number, z: number, ceiling: number, wanted: number, reach: number): number | undefined {
    let best: number | undefined;
    let least = reach;
    for (let grid = 0; grid < GRIDS.length; grid++) {
      const key = gridKey(Math.floor(x * GRIDS[grid]!), Math.floor(z * GRIDS[grid]!));
      const filed = this.#grids[grid]!.get(key) ?? NONE;
      for (let i = 0; i < filed.length; i += 2) {
        this.#read(filed[i]!, filed[i + 1]!);
        const area = (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z);
        const towardB = ((z - a.z) * (c.x - a.x) - (x - a.x) * (c.z - a.z)) / area;
        const towardC = ((b.z - a.z) * (x - a.x) - (b.x - a.x) * (z - a.z)) / area;
        if (area <= 0 || towardB < -1e-6 || towardC < -1e-6 || towardB + towardC > 1 + 1e-6) continue;
        const height = a.y + towardB * (b.y - a.y) + towardC * (c.y - a.y);
        if (height >= ceiling || Math.abs(height - wanted) >= least) continue;
        best = height;
        least = Math.abs(height - wanted);
        this.normal.crossVectors(b.sub(a), c.sub(a)).normalize();
        this.surface = SURFACES[filed[i]!]!;
      }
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
    const west = Math.min(a.x, b.x, c.x);
    const east = Math.max(a.x, b.x, c.x);
    const north = Math.min(a.z, b.z, c.z);
    const south = Math.max(a.z, b.z, c.z);
    const grid = Number(Math.max(east - west, south - north) < SMALL);
    const cells = this.#grids[grid]!;
    const scale = GRIDS[grid]!;
    for (let column = Math.floor(west * scale); column <= east * scale; column++) {
      for (let row = Math.floor(north * scale); row <= south * scale; row++) {
        const key = gridKey(column, row);
        const filed = cells.get(key);
        if (filed) filed.push(mesh, first);
        else cells.set(key, [mesh, first]);
      }
    }
  }
}

import { length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Mesh } from '#sim/golf/course/compiled.ts';
import type { Triangle } from './floor-builder.ts';
import { areaNormal } from './shape.ts';

function doubled(array: Float32Array): Float32Array<ArrayBuffer> {
  const larger = new Float32Array(2 * array.length);
  larger.set(array);
  return larger;
}

function write(array: Float32Array, at: number, { x, y, z }: Vec3): void {
  array[at] = x;
  array[at + 1] = y;
  array[at + 2] = z;
}

export class HoleMeshBuilder {
  #positions = new Float32Array(3 * 64);
  #normals = new Float32Array(3 * 64);
  #vertices = 0;
  readonly #indices: number[] = [];

  /** Triangles that share points and normals. Points that none of them uses are left out. */
  smooth(points: readonly Vec3[], normals: readonly Vec3[], triangles: readonly Triangle[]): void {
    const added: number[] = [];
    for (const triangle of triangles) {
      for (const corner of triangle) {
        added[corner] ??= this.#vertex(points[corner]!, normals[corner]!);
        this.#indices.push(added[corner]);
      }
    }
  }

  /** A flat, convex face. A corner given twice is harmless. */
  face(...corners: Vec3[]): void {
    for (let i = 2; i < corners.length; i++) {
      const triangle = [corners[0]!, corners[i - 1]!, corners[i]!] as const;
      const normal = areaNormal(...triangle);
      if (length(normal) < 1e-9) continue;
      normalize(normal, normal);
      for (const corner of triangle) this.#indices.push(this.#vertex(corner, normal));
    }
  }

  mesh(): Mesh {
    return {
      positions: this.#positions.slice(0, 3 * this.#vertices),
      normals: this.#normals.slice(0, 3 * this.#vertices),
      indices: new Uint32Array(this.#indices),
    };
  }

  #vertex(point: Vec3, normal: Vec3): number {
    const at = 3 * this.#vertices;
    if (at === this.#positions.length) {
      this.#positions = doubled(this.#positions);
      this.#normals = doubled(this.#normals);
    }
    write(this.#positions, at, point);
    write(this.#normals, at, normal);
    return this.#vertices++;
  }
}

export function trianglesOf({ positions, indices }: Mesh): [Vec3, Vec3, Vec3][] {
  const corner = (at: number): Vec3 => {
    const start = 3 * indices[at]!;
    return vec3(positions[start], positions[start + 1], positions[start + 2]);
  };
  return Array.from({ length: indices.length / 3 }, (_, at) => [
    corner(3 * at),
    corner(3 * at + 1),
    corner(3 * at + 2),
  ]);
}

import { length, normalize, type Vec3 } from '../../../core/vec3.ts';
import type { Mesh } from '../compiled.ts';
import { areaNormal } from './shape.ts';
import type { Triangle } from './sheet.ts';

export class MeshBuilder {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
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
      positions: Float32Array.from(this.#positions),
      normals: Float32Array.from(this.#normals),
      indices: Uint32Array.from(this.#indices),
    };
  }

  #vertex(point: Vec3, normal: Vec3): number {
    this.#normals.push(normal.x, normal.y, normal.z);
    return this.#positions.push(point.x, point.y, point.z) / 3 - 1;
  }
}

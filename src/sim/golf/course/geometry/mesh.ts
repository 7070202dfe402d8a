import { length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Bounds, Mesh } from '#sim/golf/course/compiled.ts';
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

  get triangles(): number {
    return this.#indices.length / 3;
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

/** The triangle that starts at `at` in the mesh's indices. */
export function triangleOf({ positions, indices }: Mesh, at: number): [Vec3, Vec3, Vec3] {
  const corner = (index: number): Vec3 =>
    vec3(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
  return [corner(indices[at]!), corner(indices[at + 1]!), corner(indices[at + 2]!)];
}

export function trianglesOf(mesh: Mesh): [Vec3, Vec3, Vec3][] {
  return Array.from({ length: mesh.indices.length / 3 }, (_, index) => triangleOf(mesh, 3 * index));
}

/** That triangle's extent along x, y or z, which are axes 0, 1 and 2. */
export function cornerRange(
  { positions, indices }: Mesh,
  at: number,
  axis: number,
): [min: number, max: number] {
  const a = positions[3 * indices[at]! + axis]!;
  const b = positions[3 * indices[at + 1]! + axis]!;
  const c = positions[3 * indices[at + 2]! + axis]!;
  return [Math.min(a, b, c), Math.max(a, b, c)];
}

/** The triangles whose bounds touch a box. They keep the whole mesh's points. */
export function meshWithin(mesh: Mesh, { min, max }: Bounds): Mesh {
  const touches = (at: number, axis: number, from: number, to: number): boolean => {
    const [low, high] = cornerRange(mesh, at, axis);
    return high >= from && low <= to;
  };
  const kept: number[] = [];
  for (let at = 0; at < mesh.indices.length; at += 3) {
    if (touches(at, 0, min.x, max.x) && touches(at, 2, min.z, max.z) && touches(at, 1, min.y, max.y))
      kept.push(at, at + 1, at + 2);
  }
  const { indices, reliefs } = mesh;
  return {
    ...mesh,
    indices: Uint32Array.from(kept, (at) => indices[at]!),
    ...(reliefs && {
      reliefs: Int32Array.from({ length: kept.length / 3 }, (_, i) => reliefs[kept[3 * i]! / 3]!),
    }),
  };
}

import { length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Bounds, Mesh } from '#sim/golf/course/compiled.ts';
import type { Triangle } from './floor-builder.ts';
import { areaNormal } from './shape.ts';

/** The orders in which a triangle's corners are taken. */
const FORWARD: Triangle = [0, 1, 2];
export const BACKWARD: Triangle = [0, 2, 1];

function copiedInto<Values extends Float32Array | Uint32Array>(larger: Values, values: Values): Values {
  larger.set(values);
  return larger;
}

/** A full array is never written to again, so it needs no copy. */
function trimmed<Values extends Float32Array | Uint32Array>(values: Values, count: number): Values {
  return values.length === count ? values : (values.slice(0, count) as Values);
}

function write(array: Float32Array, at: number, { x, y, z }: Vec3): void {
  array[at] = x;
  array[at + 1] = y;
  array[at + 2] = z;
}

export class HoleMeshBuilder {
  #positions = new Float32Array(3 * 64);
  #normals = new Float32Array(3 * 64);
  #indices = new Uint32Array(3 * 64);
  #vertices = 0;
  #corners = 0;

  /** Makes room for so many more vertices and triangles. A large mesh that asks once is not copied as it grows. */
  reserve(vertices: number, triangles: number): void {
    const [values, corners] = [3 * (this.#vertices + vertices), this.#corners + 3 * triangles];
    if (values > this.#positions.length) {
      const length = Math.max(values, 2 * this.#positions.length);
      this.#positions = copiedInto(new Float32Array(length), this.#positions);
      this.#normals = copiedInto(new Float32Array(length), this.#normals);
    }
    if (corners > this.#indices.length)
      this.#indices = copiedInto(new Uint32Array(Math.max(corners, 2 * this.#indices.length)), this.#indices);
  }

  /** Triangles that share points and normals. Points that none of them uses are left out. */
  smooth(points: readonly Vec3[], normals: readonly Vec3[], triangles: readonly Triangle[]): void {
    this.indexed(points, triangles, (point, index) => this.vertex(point, normals[index]!));
  }

  /** The same for any kind of point. `addVertex` is called once for each that is used. */
  indexed<Point>(
    points: readonly Point[],
    triangles: readonly Triangle[],
    addVertex: (point: Point, index: number) => number,
    order = FORWARD,
  ): void {
    const added = new Array<number>(points.length).fill(-1);
    this.reserve(points.length, triangles.length);
    for (const triangle of triangles) {
      for (let i = 0; i < 3; i++) {
        const corner = triangle[order[i]!]!;
        if (added[corner]! < 0) added[corner] = addVertex(points[corner]!, corner);
        this.#indices[this.#corners++] = added[corner]!;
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
      this.reserve(3, 1);
      for (const corner of triangle) this.#indices[this.#corners++] = this.vertex(corner, normal);
    }
  }

  /** There must be room for it. It gives the vertex's number. */
  vertex(point: Vec3, normal: Vec3): number {
    write(this.#positions, 3 * this.#vertices, point);
    write(this.#normals, 3 * this.#vertices, normal);
    return this.#vertices++;
  }

  get triangles(): number {
    return this.#corners / 3;
  }

  mesh(): Mesh {
    return {
      positions: trimmed(this.#positions, 3 * this.#vertices),
      normals: trimmed(this.#normals, 3 * this.#vertices),
      indices: trimmed(this.#indices, this.#corners),
    };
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

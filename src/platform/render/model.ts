import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  type ColorRepresentation,
  Euler,
  LatheGeometry,
  Matrix3,
  Matrix4,
  Quaternion,
  Vector2,
  Vector3,
} from 'three/webgpu';

export type Triple = readonly [x: number, y: number, z: number];

/** A part is scaled, then turned (radians: about z, x, then y), then moved. */
export interface Placement {
  readonly at?: Triple;
  readonly turn?: Triple;
  readonly scale?: Triple | number;
}

export interface Part extends Placement {
  /** One colour, or one for each vertex by its place and normal in the part. Without it a part keeps its own. */
  readonly colour?: ColorRepresentation | ((position: Vector3, normal: Vector3) => ColorRepresentation);
  /** The `traits` attribute: up to four numbers that the material gives a meaning, such as sway or glow. */
  readonly trait?: readonly number[];
}

const position = new Vector3();
const normal = new Vector3();
const colour = new Color();
const normalMatrix = new Matrix3();

export function matrixOf({ at = [0, 0, 0], turn = [0, 0, 0], scale = 1 }: Placement): Matrix4 {
  const size = typeof scale === 'number' ? new Vector3(scale, scale, scale) : new Vector3(...scale);
  return new Matrix4().compose(
    new Vector3(...at),
    new Quaternion().setFromEuler(new Euler(...turn, 'YXZ')),
    size,
  );
}

/** @deprecated Use `MeshBuilder` from `#platform/model/mesh-builder.ts`. */
export class Model {
  readonly #attributes = {
    position: [] as number[],
    normal: [] as number[],
    color: [] as number[],
    // The singular is a reserved word in WGSL.
    traits: [] as number[],
  };
  readonly #indices: number[] = [];
  #frame = new Matrix4();

  get empty(): boolean {
    return this.#indices.length === 0;
  }

  /** The geometry is only read, so one may serve many parts. It may be another model's. */
  add(geometry: BufferGeometry, part: Part = {}): this {
    const matrix = matrixOf(part).premultiply(this.#frame);
    const from = geometry.attributes;
    const to = this.#attributes;
    const first = to.position.length / 3;
    normalMatrix.getNormalMatrix(matrix);
    if (typeof part.colour !== 'function') colour.set(part.colour ?? 0xffffff);
    for (let vertex = 0; vertex < from.position!.count; vertex++) {
      position.fromBufferAttribute(from.position!, vertex);
      normal.fromBufferAttribute(from.normal!, vertex);
      if (typeof part.colour === 'function') colour.set(part.colour(position, normal));
      else if (part.colour === undefined && from.color) colour.fromBufferAttribute(from.color, vertex);
      position.applyMatrix4(matrix);
      normal.applyNormalMatrix(normalMatrix);
      to.position.push(position.x, position.y, position.z);
      to.normal.push(normal.x, normal.y, normal.z);
      to.color.push(colour.r, colour.g, colour.b);
      for (let i = 0; i < 4; i++)
        to.traits.push(part.trait?.[i] ?? from.traits?.getComponent(vertex, i) ?? 0);
    }
    // A mirrored part would be inside out, so its triangles are taken backwards.
    const count = geometry.index?.count ?? from.position!.count;
    const mirrored = matrix.determinant() < 0;
    for (let i = 0; i < count; i++) {
      const corner = mirrored ? count - 1 - i : i;
      this.#indices.push(first + (geometry.index?.getX(corner) ?? corner));
    }
    return this;
  }

  /** Parts added by `build` are placed relative to `placement`. */
  within(placement: Placement | Matrix4, build: () => void): this {
    const outer = this.#frame;
    this.#frame = outer.clone().multiply(placement instanceof Matrix4 ? placement : matrixOf(placement));
    build();
    this.#frame = outer;
    return this;
  }

  /** A centred box with bevelled edges: 108 triangles. */
  box(size: Triple, bevel: number, part?: Part): this {
    return this.add(new RoundedBoxGeometry(...size, 1, bevel), part);
  }

  /** A profile of (radius, height) points, from the bottom up, turned about the y axis. */
  lathe(
    profile: readonly (readonly [radius: number, height: number])[],
    segments: number,
    part?: Part,
  ): this {
    const points = profile.map(([radius, height]) => new Vector2(radius, height));
    return this.add(new LatheGeometry(points, segments), part);
  }

  build(): BufferGeometry {
    const geometry = new BufferGeometry().setIndex(this.#indices);
    for (const [name, values] of Object.entries(this.#attributes)) {
      geometry.setAttribute(name, new BufferAttribute(new Float32Array(values), name === 'traits' ? 4 : 3));
    }
    return geometry;
  }
}

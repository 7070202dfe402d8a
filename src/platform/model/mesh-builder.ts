// The builder of every model in both games. It merges placed, coloured parts into one geometry, so that a whole
// model, or a whole town, is one draw call.
import {
  type BufferGeometry,
  Color,
  type ColorRepresentation,
  ConeGeometry,
  Matrix3,
  Matrix4,
  Vector3,
} from 'three/webgpu';
import type { ChannelLayout, Channels } from '#shaders/channels.ts';
import { channelAt, layoutOf, MeshBuffers, type MeshCapacity } from './mesh-buffers.ts';
import * as primitives from './primitives.ts';
import { sheetOf } from './sheet.ts';
import { matrixOf, type Pair, type Placement, TransformStack, type Triple } from './transform.ts';

/** The functions are given each vertex in the part's own frame. What a part leaves out, its geometry supplies. */
export interface MeshPart<Name extends string = never> extends Placement {
  readonly colour?: ColorRepresentation | ((position: Vector3, normal: Vector3) => ColorRepresentation);
  readonly channels?: Channels<Name> | ((position: Vector3) => Channels<Name>);
  /** UVs are in metres, so that one image tiles alike on every part. Without any, they are box-projected. */
  readonly uv?: (position: Vector3) => Pair;
}

interface RoundPart<Name extends string> extends MeshPart<Name> {
  readonly sides?: number;
}

/** One point of a lofted sheet. */
export interface LoftPoint<Name extends string = never> {
  readonly at: Readonly<Vector3>;
  readonly colour: ColorRepresentation;
  readonly normal?: Readonly<Vector3>;
  readonly channels?: Channels<Name>;
  readonly uv?: Pair;
}

/** Four corners, anticlockwise from the bottom left as seen from outside. */
export type QuadCorners = readonly [Triple, Triple, Triple, Triple];

export interface QuadStyle<Name extends string = never> {
  readonly colour: ColorRepresentation;
  readonly channels?: Channels<Name>;
  /** The UVs of the left, bottom, right and top edges. Without them, UVs are box-projected. */
  readonly uv?: readonly [left: number, bottom: number, right: number, top: number];
}

interface BuilderOptions {
  readonly transform?: TransformStack;
  /** Allocates once, for streaming: see `MeshBuffers`. */
  readonly capacity?: MeshCapacity;
}

const position = new Vector3();
const normal = new Vector3();
const diagonal = new Vector3();
const corners = [new Vector3(), new Vector3(), new Vector3(), new Vector3()] as const;
const colour = new Color();
const matrix = new Matrix4();
const normalMatrix = new Matrix3();

/** Decoding a hexadecimal colour takes three powers, and a model asks for the same one many times running. */
const decoded = { hex: 0, colour: new Color(0) };

function setColour(given: ColorRepresentation): void {
  if (typeof given === 'number' && given !== decoded.hex) {
    decoded.hex = given;
    decoded.colour.setHex(given);
  }
  colour.set(typeof given === 'number' ? decoded.colour : given);
}

/** `Name` is the names of the channels that the model's material reads. */
export class MeshBuilder<Name extends string = never> {
  readonly transform: TransformStack;
  readonly buffers: MeshBuffers;
  readonly #layout: ChannelLayout<string>;
  /** The channels of the vertex being written, in the layout's order. */
  readonly #channels: Float32Array;

  constructor(layout: ChannelLayout<Name> = [], { transform, capacity }: BuilderOptions = {}) {
    this.transform = transform ?? new TransformStack();
    this.buffers = new MeshBuffers(layout, capacity);
    this.#layout = layout;
    this.#channels = new Float32Array(layout.length);
  }

  get empty(): boolean {
    return this.buffers.indexCount === 0;
  }

  build(): BufferGeometry {
    return this.buffers.toGeometry();
  }

  /** Parts added by `build` are placed relative to `placement`. */
  within(placement: Placement | Matrix4, build: () => void): this {
    this.transform.within(placement, build);
    return this;
  }

  /** Builds the right side (1), and then its mirror image (-1). */
  mirrored(build: (side: number) => void): this {
    for (const side of [1, -1]) this.within({ scale: [side, 1, 1] }, () => build(side));
    return this;
  }

  /** Builds `count` times, in even steps about an axis. */
  around(axis: 'y' | 'z', count: number, build: (index: number) => void): this {
    for (let index = 0; index < count; index++) {
      const angle = (2 * Math.PI * index) / count;
      this.within({ turn: axis === 'y' ? [0, angle, 0] : [0, 0, angle] }, () => build(index));
    }
    return this;
  }

  /** The geometry is only read, so one may serve many parts. It may be another builder's. */
  add(geometry: BufferGeometry, part: MeshPart<Name> = {}): this {
    const { index, attributes } = geometry;
    const vertices = attributes.position!.count;
    const indices = index?.count ?? vertices;
    if (!this.buffers.reserve(vertices, indices)) return this;
    this.#useMatrix(matrixOf(part, matrix).premultiply(this.transform.matrix));
    this.#pushTriangles(indices, (i) => index?.getX(i) ?? i);
    const uvScale = matrix.getMaxScaleOnAxis();
    const inherited = layoutOf(geometry).length > 0 ? geometry : undefined;
    if (typeof part.colour !== 'function') setColour(part.colour ?? 0xffffff);
    for (let vertex = 0; vertex < vertices; vertex++) {
      position.fromBufferAttribute(attributes.position!, vertex);
      normal.fromBufferAttribute(attributes.normal!, vertex);
      if (typeof part.colour === 'function') setColour(part.colour(position, normal));
      else if (part.colour === undefined && attributes.color)
        colour.fromBufferAttribute(attributes.color, vertex);
      if (typeof part.channels === 'function') this.#setChannels(part.channels(position), inherited, vertex);
      else if (inherited || vertex === 0) this.#setChannels(part.channels, inherited, vertex);
      const uv = part.uv?.(position);
      position.applyMatrix4(matrix);
      normal.applyNormalMatrix(normalMatrix);
      if (uv) this.#pushVertex(position, uv[0], uv[1]);
      else if (!attributes.uv) this.#pushProjected(position);
      else
        this.#pushVertex(
          position,
          attributes.uv.getX(vertex) * uvScale,
          attributes.uv.getY(vertex) * uvScale,
        );
    }
    return this;
  }

  /** One face, flat unless it is given normals. It allocates nothing, for streaming, and its frame must not mirror. */
  quad(points: QuadCorners, style: QuadStyle<Name>, normals?: QuadCorners): this {
    const { buffers, transform } = this;
    if (!buffers.reserve(4, 6)) return this;
    const first = buffers.vertexCount;
    buffers.pushTriangle(first, first + 1, first + 2);
    buffers.pushTriangle(first, first + 2, first + 3);
    for (let i = 0; i < 4; i++) corners[i]!.fromArray(points[i]!).applyMatrix4(transform.matrix);
    normal.subVectors(corners[2], corners[0]).cross(diagonal.subVectors(corners[3], corners[1])).normalize();
    setColour(style.colour);
    this.#setChannels(style.channels);
    const { uv } = style;
    for (let i = 0; i < 4; i++) {
      if (normals) normal.fromArray(normals[i]!).transformDirection(transform.matrix);
      if (uv) this.#pushVertex(corners[i]!, uv[i === 1 || i === 2 ? 2 : 0], uv[i < 2 ? 1 : 3]);
      else this.#pushProjected(corners[i]!);
    }
    return this;
  }

  /** A sheet through rows of equal length. Seen from its face, each runs left to right, ahead of the last. */
  loft(rows: readonly (readonly LoftPoint<Name>[])[]): this {
    const points = rows.flat();
    const { indices, normals } = sheetOf(points, rows.length);
    if (!this.buffers.reserve(points.length, indices.length)) return this;
    this.#useMatrix(this.transform.matrix);
    this.#pushTriangles(indices.length, (i) => indices[i]!);
    for (const [i, point] of points.entries()) {
      position.copy(point.at).applyMatrix4(matrix);
      normal.copy(normals[i]!).applyNormalMatrix(normalMatrix);
      setColour(point.colour);
      this.#setChannels(point.channels);
      if (point.uv) this.#pushVertex(position, point.uv[0], point.uv[1]);
      else this.#pushProjected(position);
    }
    return this;
  }

  /** Centred. It is 12 triangles with no bevel, and 44 with one. */
  box(size: Triple, part?: MeshPart<Name>, bevel = Math.min(0.012, Math.min(...size) / 4)): this {
    return this.add(primitives.boxGeometry(size, bevel), part);
  }

  /** Centred, with plump edges: 108 triangles. */
  roundedBox(size: Triple, radius: number, part?: MeshPart<Name>): this {
    return this.add(primitives.roundedBoxGeometry(size, radius), part);
  }

  lathe(profile: primitives.LatheProfile, sides: number, part?: MeshPart<Name>): this {
    return this.add(primitives.latheGeometry(profile, sides), part);
  }

  /** It stands on its place, and its top edge is bevelled. */
  cylinder(radius: number, height: number, part?: MeshPart<Name>, sides = 16): this {
    return this.lathe(primitives.cylinderProfile(radius, height), sides, part);
  }

  /** Its edges are sharp. `taper` is the top's radius as a share of the bottom's. */
  centredCylinder(radius: number, height: number, part: RoundPart<Name> & { taper?: number } = {}): this {
    return this.lathe(
      primitives.frustumProfile(radius, radius * (part.taper ?? 1), height),
      part.sides ?? 8,
      part,
    );
  }

  /** Scale it for an ellipsoid. */
  sphere(radius: number, part?: MeshPart<Name>, sides = 10, bands = Math.ceil(sides * 0.6)): this {
    return this.add(primitives.sphereGeometry(radius, sides, bands), part);
  }

  /** A centred box with sharp edges. */
  cuboid(size: Triple, part?: MeshPart<Name>): this {
    return this.box(size, part, 0);
  }

  ellipsoid(radii: Triple | number, { sides = 12, ...part }: Omit<RoundPart<Name>, 'scale'> = {}): this {
    return this.sphere(1, { ...part, scale: radii }, sides);
  }

  /** It stands on its place, and its base is open. */
  cone(radius: number, height: number, part: RoundPart<Name> = {}): this {
    const shape = new ConeGeometry(radius, height, part.sides ?? 6, 1, true);
    return this.add(shape.translate(0, height / 2, 0).deleteAttribute('uv'), part);
  }

  /** It lies flat. `arc` is the radians of it that are built, from +x toward -z. */
  torus(radius: number, tube: number, part?: MeshPart<Name>, sides = 20, arc = 2 * Math.PI): this {
    return this.add(primitives.torusGeometry(radius, tube, sides, arc), part);
  }

  /** An open tube between two points. */
  rod(from: Triple, to: Triple, radius: number, part?: MeshPart<Name>, sides = 6): this {
    return this.add(primitives.rodGeometry(from, to, radius, sides), part);
  }

  #useMatrix(placed: Matrix4): void {
    normalMatrix.getNormalMatrix(matrix.copy(placed));
  }

  /** A mirrored part would be inside out, so its triangles are wound backwards. */
  #pushTriangles(count: number, indexAt: (i: number) => number): void {
    const first = this.buffers.vertexCount;
    const flip = matrix.determinant() < 0 ? 2 : 0;
    for (let i = 0; i < count; i += 3)
      this.buffers.pushTriangle(
        first + indexAt(i + flip),
        first + indexAt(i + 1),
        first + indexAt(i + 2 - flip),
      );
  }

  #setChannels(given: Channels<string> | undefined, source?: BufferGeometry, vertex = 0): void {
    for (let slot = 0; slot < this.#layout.length; slot++) {
      const name = this.#layout[slot]!;
      this.#channels[slot] =
        given?.[name] ?? this.transform.channels[name] ?? (source ? channelAt(source, name, vertex) : 0);
    }
  }

  #pushVertex(at: Vector3, u: number, v: number): void {
    this.buffers.pushVertex(at, normal, colour, u, v, this.#channels);
  }

  /** Box projection: the UVs are the vertex's place as seen along the axis that it most nearly faces. */
  #pushProjected(at: Vector3): void {
    const east = Math.abs(normal.x);
    const south = Math.abs(normal.z);
    if (Math.abs(normal.y) >= Math.max(east, south)) this.#pushVertex(at, at.x, -at.z * Math.sign(normal.y));
    else this.#pushVertex(at, east > south ? -at.z * Math.sign(normal.x) : at.x * Math.sign(normal.z), at.y);
  }
}

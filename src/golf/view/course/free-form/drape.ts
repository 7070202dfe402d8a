// A piece is modelled for a flat floor that has no end. This fits it to the floor that it has: markings bend with
// the floor and stop at its edge, and feet reach down to it. All that stands higher stays where the ball meets it.
import { type BufferGeometry, Color, Matrix4, Plane, Vector2, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { MODEL_SURFACES } from '#golf/view/model/surfaces.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { channelAttribute } from '#shaders/channels.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';

/** Whatever lies within this height of the flat floor is a marking or a foot. */
const LOW = 0.0125;
/** A marking's edge is halved until the floor strays less than `SAG` from it, or it is this short. */
const SHORTEST = 0.035;
const SAG = 0.0005;
/** Once a hole's pieces cover more square metres than this, they are cut more coarsely, which bounds the work. */
const FINE_AREA = 80;
/** An edge this long could pass over a whole hill or an island, unseen from its middle. */
const LONGEST = 0.35;
/** Beside an edge that needs no cut, slivers that need one could follow each other for ever. */
const MAX_CUTS = 14;

interface Vertex {
  readonly at: Vector3;
  readonly normal: Vector3;
  readonly colour: Color;
  readonly uv: Vector2;
  readonly channels: Float32Array;
  /** Whether it is a marking's or a foot's. */
  readonly low: boolean;
  /** From the flat floor up to the real one, if there is any. */
  readonly rise: number | undefined;
  readonly floorNormal: Vector3 | undefined;
}

type Triangle = readonly [Vertex, Vertex, Vertex];

class Drape {
  readonly #floor: FloorFinder;
  readonly #flat: Plane;
  readonly #origin: Vector3;
  readonly #shortest: number;
  readonly #middles = new Map<Vertex, Map<Vertex, Vertex | undefined>>();

  constructor({ floor, hole }: CourseContext, frame: Matrix4) {
    const area = hole.tiles.reduce(
      (sum, { piece, bounds: { min, max } }) =>
        sum + (piece && !piece.path ? (max.x - min.x) * (max.z - min.z) : 0),
      0,
    );
    this.#shortest = SHORTEST * Math.sqrt(Math.max(1, area / FINE_AREA));
    this.#floor = floor;
    this.#origin = new Vector3().setFromMatrixPosition(frame);
    this.#flat = new Plane().setFromNormalAndCoplanarPoint(
      new Vector3().setFromMatrixColumn(frame, 1),
      this.#origin,
    );
  }

  /** The triangles of a part that ride on one joint, in the world's frame. */
  trianglesOf(geometry: BufferGeometry, joint: number, rest: Matrix4): Triangle[] {
    const read = new Map<number, Vertex>();
    const vertexAt = (i: number): Vertex => read.get(i) ?? read.set(i, this.#read(geometry, i, rest)).get(i)!;
    const { array } = geometry.index!;
    const joints = geometry.attributes[channelAttribute(0)]!;
    const triangles: Triangle[] = [];
    for (let i = 0; i < array.length; i += 3) {
      if (joints.getX(array[i]!) === joint)
        triangles.push([vertexAt(array[i]!), vertexAt(array[i + 1]!), vertexAt(array[i + 2]!)]);
    }
    return triangles;
  }

  /** Cuts markings as finely as the floor needs, lays them and the feet on it, and leaves out what has no floor. */
  fit(triangles: readonly Triangle[]): Triangle[] {
    const kept: Triangle[] = [];
    for (const triangle of triangles) {
      if (!triangle.every(({ low }) => low)) kept.push(triangle);
      else if (triangle.some(({ normal }) => normal.dot(this.#flat.normal) > -0.9))
        this.#cut(kept, triangle, 0);
    }
    const lying = new Set<Vertex>();
    for (const triangle of kept) for (const vertex of triangle) if (vertex.low) lying.add(vertex);
    for (const { at, normal, rise = 0, floorNormal } of lying) {
      at.y += rise;
      if (floorNormal && normal.dot(this.#flat.normal) > 0.99) normal.copy(floorNormal);
    }
    return kept;
  }

  /** The longest side that needs it is halved first. */
  #cut(kept: Triangle[], triangle: Triangle, depth: number): void {
    const lengthOf = (side: number): number =>
      triangle[side]!.at.distanceToSquared(triangle[(side + 1) % 3]!.at);
    for (const side of depth < MAX_CUTS ? [0, 1, 2].sort((a, b) => lengthOf(b) - lengthOf(a)) : []) {
      const [a, b, c] = [triangle[side]!, triangle[(side + 1) % 3]!, triangle[(side + 2) % 3]!];
      const middle = this.#middleOf(a, b);
      if (!middle) continue;
      this.#cut(kept, [a, middle, c], depth + 1);
      this.#cut(kept, [middle, b, c], depth + 1);
      return;
    }
    if (triangle.every(({ rise }) => rise !== undefined)) kept.push(triangle);
  }

  #read(geometry: BufferGeometry, i: number, rest: Matrix4): Vertex {
    const { attributes } = geometry;
    const { array, itemSize } = attributes[channelAttribute(0)]!;
    return this.#placed({
      at: new Vector3().fromBufferAttribute(attributes.position!, i).applyMatrix4(rest),
      normal: new Vector3().fromBufferAttribute(attributes.normal!, i).transformDirection(rest),
      colour: new Color().fromBufferAttribute(attributes.color!, i),
      uv: new Vector2(attributes.uv!.getX(i), attributes.uv!.getY(i)),
      channels: (array as Float32Array).subarray(i * itemSize, (i + 1) * itemSize),
    });
  }

  #placed({ at, normal, colour, uv, channels }: Omit<Vertex, 'low' | 'rise' | 'floorNormal'>): Vertex {
    const above = this.#flat.distanceToPoint(at) / this.#flat.normal.y;
    const low = Math.abs(above) < LOW;
    const rise = low ? this.#riseAt(at, at.y - above) : undefined;
    const floorNormal = rise === undefined ? undefined : this.#floor.normal.clone();
    return { at, normal, colour, uv, channels, low, rise, floorNormal };
  }

  #riseAt(at: Vector3, flat: number): number | undefined {
    const out = at.clone().sub(this.#origin).setY(0);
    const reach = 0.05 + 0.6 * out.length();
    let height = this.#floor.heightNear(at.x, at.z, flat, reach);
    // A cup's rim overhangs its hole, and so takes the height of the floor beside it.
    if (height === undefined && out.length() < CUP_RADIUS + 0.002) {
      const beside = out.setLength(CUP_RADIUS + 0.002).add(this.#origin);
      height = this.#floor.heightNear(beside.x, beside.z, flat, reach);
    }
    return height === undefined ? undefined : height - flat;
  }

  /** Two triangles that share an edge get the same answer, and so stay joined. */
  #middleOf(a: Vertex, b: Vertex): Vertex | undefined {
    if (a.at.distanceTo(b.at) < this.#shortest) return undefined;
    if (this.#middles.get(b)?.has(a)) return this.#middles.get(b)!.get(a);
    const known = this.#middles.get(a) ?? this.#middles.set(a, new Map()).get(a)!;
    if (!known.has(b)) known.set(b, this.#split(a, b));
    return known.get(b);
  }

  #split(a: Vertex, b: Vertex): Vertex | undefined {
    const length = a.at.distanceTo(b.at);
    const middle = this.#placed({
      at: a.at.clone().lerp(b.at, 0.5),
      normal: a.normal.clone().lerp(b.normal, 0.5),
      colour: a.colour.clone().lerp(b.colour, 0.5),
      uv: a.uv.clone().lerp(b.uv, 0.5),
      channels: a.channels.map((value, slot) => (value + b.channels[slot]!) / 2),
    });
    const floored = [a, b, middle].filter(({ rise }) => rise !== undefined).length;
    const sags = floored === 3 ? Math.abs(middle.rise! - (a.rise! + b.rise!) / 2) > SAG : floored > 0;
    return sags || length > LONGEST ? middle : undefined;
  }
}

/** Adds triangles in the builder's present frame and joint. `toFrame` takes them there from the world. */
function addTriangles(
  { buffers, transform }: MeshBuilder<string>,
  triangles: readonly Triangle[],
  toFrame: Matrix4,
): void {
  const vertices = new Map<Vertex, number>();
  for (const triangle of triangles) for (const vertex of triangle) vertices.set(vertex, 0);
  if (!buffers.reserve(vertices.size, 3 * triangles.length)) return;
  const matrix = toFrame.clone().premultiply(transform.matrix);
  for (const vertex of vertices.keys()) {
    const { at, normal, colour, uv, channels } = vertex;
    vertices.set(vertex, buffers.vertexCount);
    channels[0] = transform.channels.joint ?? 0;
    buffers.pushVertex(
      at.applyMatrix4(matrix),
      normal.transformDirection(matrix),
      colour,
      uv.x,
      uv.y,
      channels,
    );
  }
  for (const [a, b, c] of triangles)
    buffers.pushTriangle(vertices.get(a)!, vertices.get(b)!, vertices.get(c)!);
}

/** Draws a piece that stands at `frame`, fitted to the floor. What moves keeps its shape, but a lamp's joint is `seldom`, and bends. */
export function drawDraped(
  course: CourseContext,
  frame: Matrix4,
  draw: (course: CourseContext) => void,
): void {
  const { model } = course;
  const flat = new GolfModelBuilder();
  draw({ ...course, model: flat });
  const parts = MODEL_SURFACES.filter((surface) => !flat[surface].empty).map((surface) => ({
    surface,
    geometry: flat[surface].build(),
  }));
  const drape = new Drape(course, frame);
  const add = (joint: number, rest: Matrix4, bends: boolean): void => {
    for (const part of parts) {
      let triangles = drape.trianglesOf(part.geometry, joint, rest);
      if (bends) triangles = drape.fit(triangles);
      addTriangles(model[part.surface] as MeshBuilder<string>, triangles, rest.clone().invert());
    }
  };
  add(0, new Matrix4(), true);
  flat.joints.forEach(({ rest, animate, seldom }, i) => {
    const matrix = new Matrix4().compose(rest.position, rest.quaternion, rest.scale);
    model.within(matrix, () => model.moving({}, animate, () => add(i + 1, matrix, seldom), seldom));
  });
}

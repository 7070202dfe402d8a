// A piece is modelled for a flat floor that has no end. This fits it to the floor that it has: markings bend with
// the floor and stop at its edge, and feet reach down to it. All that stands higher stays where the ball meets it.
import { type BufferGeometry, Color, Matrix4, Plane, Vector2, Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { ModelPart } from '#golf/view/model/model-data.ts';
import type { CourseContext } from '#golf/view/tiles/tile-context.ts';
import { channelAt, layoutOf } from '#platform/model/mesh-buffers.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';

/** Whatever lies within this height of the flat floor is a marking or a foot. */
const LOW = 0.0125;
/** A marking's edge is halved until the floor strays less than `SAG` from it, or it is this short. */
const SHORTEST = 0.035;
const SAG = 0.0003;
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
  readonly #middles = new Map<Vertex, Map<Vertex, Vertex | undefined>>();

  constructor(floor: FloorFinder, frame: Matrix4) {
    this.#floor = floor;
    this.#origin = new Vector3().setFromMatrixPosition(frame);
    this.#flat = new Plane().setFromNormalAndCoplanarPoint(
      new Vector3().setFromMatrixColumn(frame, 1),
      this.#origin,
    );
  }

  /** The triangles of a part that ride on one joint, in the world's frame. */
  trianglesOf({ geometry }: ModelPart, joint: number, rest: Matrix4): Triangle[] {
    const read = new Map<number, Vertex>();
    const vertexAt = (i: number): Vertex => read.get(i) ?? read.set(i, this.#read(geometry, i, rest)).get(i)!;
    const { array } = geometry.index!;
    const triangles: Triangle[] = [];
    for (let i = 0; i < array.length; i += 3) {
      if (channelAt(geometry, 'joint', array[i]!) === joint)
        triangles.push([vertexAt(array[i]!), vertexAt(array[i + 1]!), vertexAt(array[i + 2]!)]);
    }
    return triangles;
  }

  /** Cuts a marking as finely as the floor needs, and leaves out what has no floor under it. */
  cut(triangle: Triangle, depth = 0): Triangle[] {
    if (!triangle.every(({ low }) => low)) return [triangle];
    if (triangle.every(({ normal }) => normal.dot(this.#flat.normal) < -0.9)) return [];
    const turns = [0, 1, 2]
      .map((first) => [0, 1, 2].map((i) => triangle[(first + i) % 3]!) as unknown as Triangle)
      .sort(([a, b], [c, d]) => d.at.distanceTo(c.at) - b.at.distanceTo(a.at));
    for (const [a, b, c] of depth < MAX_CUTS ? turns : []) {
      const middle = this.#middleOf(a, b);
      if (middle) return [...this.cut([a, middle, c], depth + 1), ...this.cut([middle, b, c], depth + 1)];
    }
    return triangle.every(({ rise }) => rise !== undefined) ? [triangle] : [];
  }

  /** Lays a marking's vertex on the floor. */
  lay({ at, normal, rise = 0, floorNormal }: Vertex): void {
    at.y += rise;
    if (floorNormal && normal.dot(this.#flat.normal) > 0.99) normal.copy(floorNormal);
  }

  #read(geometry: BufferGeometry, i: number, rest: Matrix4): Vertex {
    const { attributes } = geometry;
    return this.#placed({
      at: new Vector3().fromBufferAttribute(attributes.position!, i).applyMatrix4(rest),
      normal: new Vector3().fromBufferAttribute(attributes.normal!, i).transformDirection(rest),
      colour: new Color().fromBufferAttribute(attributes.color!, i),
      uv: new Vector2(attributes.uv!.getX(i), attributes.uv!.getY(i)),
      channels: Float32Array.from(layoutOf(geometry), (name) => channelAt(geometry, name, i)),
    });
  }

  #placed(vertex: Omit<Vertex, 'low' | 'rise' | 'floorNormal'>): Vertex {
    const above = this.#flat.distanceToPoint(vertex.at) / this.#flat.normal.y;
    const low = Math.abs(above) < LOW;
    if (!low) return { ...vertex, low, rise: undefined, floorNormal: undefined };
    const out = vertex.at.clone().sub(this.#origin).setY(0);
    const [flat, reach] = [vertex.at.y - above, 0.05 + 0.6 * out.length()];
    let height = this.#floor.heightNear(vertex.at.x, vertex.at.z, flat, reach);
    // A cup's rim overhangs its hole, and so takes the height of the floor beside it.
    if (height === undefined && out.length() < CUP_RADIUS + 0.002) {
      const beside = out.setLength(CUP_RADIUS + 0.002).add(this.#origin);
      height = this.#floor.heightNear(beside.x, beside.z, flat, reach);
    }
    if (height === undefined) return { ...vertex, low, rise: undefined, floorNormal: undefined };
    return { ...vertex, low, rise: height - flat, floorNormal: this.#floor.normal.clone() };
  }

  /** Two triangles that share an edge get the same answer, and so stay joined. */
  #middleOf(a: Vertex, b: Vertex): Vertex | undefined {
    if (this.#middles.get(b)?.has(a)) return this.#middles.get(b)!.get(a);
    const known = this.#middles.get(a) ?? this.#middles.set(a, new Map()).get(a)!;
    if (!known.has(b)) known.set(b, this.#split(a, b));
    return known.get(b);
  }

  #split(a: Vertex, b: Vertex): Vertex | undefined {
    const length = a.at.distanceTo(b.at);
    if (length < SHORTEST) return undefined;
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
  const vertices = new Map(triangles.flat().map((vertex) => [vertex, 0]));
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
  const { parts, joints } = flat.build(false);
  const drape = new Drape(course.floor, frame);
  const add = (joint: number, rest: Matrix4, bends: boolean): void => {
    for (const part of parts) {
      let triangles = drape.trianglesOf(part, joint, rest);
      if (bends) {
        triangles = triangles.flatMap((triangle) => drape.cut(triangle));
        for (const vertex of new Set(triangles.flat())) if (vertex.low) drape.lay(vertex);
      }
      addTriangles(model[part.surface] as MeshBuilder<string>, triangles, rest.clone().invert());
    }
  };
  add(0, new Matrix4(), true);
  joints.forEach(({ rest, animate, seldom }, i) => {
    const matrix = new Matrix4().compose(rest.position, rest.quaternion, rest.scale);
    model.within(matrix, () => model.moving({}, animate, () => add(i + 1, matrix, seldom), seldom));
  });
}

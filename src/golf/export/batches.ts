// The game gives each vertex its own colour, metal and glow, and glTF gives them to a material. So the triangles
// of a model are sorted into batches that share them.
import { type BufferGeometry, Color, LinearSRGBColorSpace, MathUtils, Vector3 } from 'three/webgpu';
import type { ModelPart } from '#golf/view/model/model-data.ts';
import type { ModelSurface } from '#golf/view/model/surfaces.ts';
import { channelAt, layoutOf } from '#platform/model/mesh-buffers.ts';

/** These are shaded with the lie of the land, and would fall apart if they were sorted by colour. */
const SHADED: readonly ModelSurface[] = ['felt', 'rough', 'sand', 'ice', 'water', 'foliage'];

export interface Batch {
  readonly surface: ModelSurface;
  /** The joint that it rides on, counted from 1, or 0 if it is fixed. */
  readonly joint: number;
  readonly metal: number;
  readonly glow: number;
  readonly geometry: BufferGeometry;
  /** Three of the geometry's vertices for each triangle. */
  readonly corners: number[];
}

export interface BatchVertices {
  readonly indices: Uint16Array<ArrayBuffer> | Uint32Array<ArrayBuffer>;
  readonly positions: Float32Array<ArrayBuffer>;
  readonly normals: Float32Array<ArrayBuffer>;
  /** In metres, for whoever adds textures. */
  readonly uvs: Float32Array<ArrayBuffer>;
  /** The greatest red, green, blue and opacity among them. */
  readonly colour: readonly number[];
  /** Each one's four shares of `colour`, unless they are all alike. */
  readonly shades: Float32Array<ArrayBuffer> | undefined;
}

/** The mean of a channel over a triangle, in tenths, so that near values share a material. */
function channelReader(geometry: BufferGeometry, name: string): (corners: readonly number[]) => number {
  if (!layoutOf(geometry).includes(name)) return () => 0;
  const values = Array.from({ length: geometry.attributes.position!.count }, (_, vertex) =>
    channelAt(geometry, name, vertex),
  );
  return (corners) => Math.round((10 / 3) * corners.reduce((sum, at) => sum + values[at]!, 0)) / 10;
}

export function batchesOf({ surface, geometry }: ModelPart): Batch[] {
  const batches = new Map<string, Batch>();
  const { array } = geometry.index!;
  const readers = ['joint', 'metal', 'glow'].map((name) => channelReader(geometry, name));
  const colour = new Color();
  const hexOf = (vertex: number): number =>
    colour.fromBufferAttribute(geometry.attributes.color!, vertex).getHex(LinearSRGBColorSpace);
  for (let first = 0; first < array.length; first += 3) {
    const corners = [array[first]!, array[first + 1]!, array[first + 2]!];
    const [joint = 0, metal = 0, glow = 0] = readers.map((read) => read(corners));
    const [a, b, c] = SHADED.includes(surface) ? [] : corners.map(hexOf);
    const key = `${joint} ${metal} ${glow} ${a === b && b === c && a}`;
    if (!batches.has(key)) batches.set(key, { surface, joint, metal, glow, geometry, corners: [] });
    batches.get(key)!.corners.push(...corners);
  }
  return [...batches.values()];
}

/** As the decal's shader has it. */
function opacityAt({ surface, geometry }: Batch, vertex: number): number {
  if (surface !== 'decal') return 1;
  const coverage = MathUtils.smoothstep(channelAt(geometry, 'coverage', vertex), 0, 2);
  return Math.min(1, 2 * coverage * channelAt(geometry, 'opacity', vertex));
}

/** Only the vertices that the batch uses, about an origin. */
export function verticesOf(batch: Batch, origin: Readonly<Vector3>): BatchVertices {
  const { geometry, corners } = batch;
  const { position, normal, uv, color } = geometry.attributes;
  const numbers = new Map<number, number>();
  const indices = corners.map((vertex) => numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1);
  const column = (size: number): Float32Array<ArrayBuffer> => new Float32Array(size * numbers.size);
  const [positions, normals, uvs, colours] = [column(3), column(3), column(2), column(4)];
  const point = new Vector3();
  for (const [vertex, at] of numbers) {
    point
      .fromBufferAttribute(position!, vertex)
      .sub(origin)
      .toArray(positions, 3 * at);
    // glTF wants unit normals, even at the tip of a cone.
    if (point.fromBufferAttribute(normal!, vertex).lengthSq() === 0) point.y = 1;
    point.normalize().toArray(normals, 3 * at);
    point.fromBufferAttribute(color!, vertex).toArray(colours, 4 * at);
    colours[4 * at + 3] = opacityAt(batch, vertex);
    uvs[2 * at] = uv!.getX(vertex);
    uvs[2 * at + 1] = uv!.getY(vertex);
  }
  const colour = [0, 0, 0, 0];
  for (let at = 0; at < colours.length; at++) colour[at % 4] = Math.max(colour[at % 4]!, colours[at]!);
  const shades = colours.map((value, at) => (colour[at % 4]! > 0 ? value / colour[at % 4]! : 1));
  return {
    indices: numbers.size < 0xffff ? new Uint16Array(indices) : new Uint32Array(indices),
    positions,
    normals,
    uvs,
    colour,
    shades: shades.every((share) => share === 1) ? undefined : shades,
  };
}

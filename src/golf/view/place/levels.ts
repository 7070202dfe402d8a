// Levels of detail. A model is cut into pieces, and each piece is simplified again and again. Every level uses the
// vertices of the one before, so a level is only a list of indices.
import { type Flags, MeshoptSimplifier } from 'meshoptimizer/simplifier';
import type { Sphere } from 'three/webgpu';
import type { Cluster } from '#golf/view/model/clusters.ts';
import { type MergedCluster, type ModelData, mergeModels } from '#golf/view/model/model-data.ts';
import { isSolid } from '#golf/view/model/surfaces.ts';

/** The most metres by which each level strays from the model. */
const LEVEL_ERRORS = [0, 0.006, 0.016, 0.035, 0.07, 0.13, 0.24, 0.45, 0.9] as const;

/** The attributes of golf's merged meshes, and their sizes. */
export const VERTEX_SIZES = { position: 3, normal: 3, color: 3, uv: 2, channels0: 4, channels1: 1 } as const;
export type VertexArrays = Record<keyof typeof VERTEX_SIZES, Float32Array>;
export const VERTEX_ATTRIBUTES = Object.keys(VERTEX_SIZES) as (keyof VertexArrays)[];

/** Triangles of one surface and one joint, with vertices of their own. */
export interface ModelPiece extends Omit<MergedCluster, 'firstVertex' | 'placed'> {
  readonly vertices: VertexArrays;
}

export interface Level {
  readonly indices: Cluster['indices'];
  /** It uses only the first so many of its piece's vertices. */
  readonly vertexCount: number;
}

export interface DetailedPiece extends ModelPiece {
  readonly levels: readonly Level[];
}

/** A piece ends with a primitive, once it has so many triangles or has spread over this radius. */
const PIECE = { triangles: 1500, radius: 2.2 };
/** The error, in metres, that a whole unit's change of a colour or of a normal counts as. */
const COLOUR_ERROR = 0.5;
const LAND_COLOUR_ERROR = 1.5;
const NORMAL_ERROR = 0.06;
/** Past this share of its radius a thing would lose its shape. It keeps that until it is small enough to leave out. */
const MOST_ERROR = 0.16;
/** From this error on, leaves are merged on a grid, whose cells are at most this share of their size. */
const LUMP_ERROR = 0.13;
const LUMP_SHARE = 0.4;
/** What cannot be simplified is dropped, once its radius is under so many times a level's error. */
const LEAST_OVERLAY = 6;

export const simplifierReady: Promise<void> = MeshoptSimplifier.ready;

export function vertexArrays(count: number): VertexArrays {
  const entries = VERTEX_ATTRIBUTES.map((name) => [name, new Float32Array(count * VERTEX_SIZES[name])]);
  return Object.fromEntries(entries);
}

/** The coarsest level that strays by no more than this. */
export function levelWithin(error: number): number {
  let level = LEVEL_ERRORS.length - 1;
  while (level > 0 && LEVEL_ERRORS[level]! > error) level--;
  return level;
}

function extent(indices: Cluster['indices']): { least: number; most: number } {
  let [least, most] = [Infinity, 0];
  for (const index of indices) {
    if (index < least) least = index;
    if (index > most) most = index;
  }
  return { least, most };
}

export function piecesOf(model: ModelData): ModelPiece[] {
  const { geometry, clusters } = mergeModels([model]);
  const runs: { clusters: MergedCluster[]; bounds: Sphere; least: number; most: number; size: number }[] = [];
  for (const cluster of clusters) {
    const { least, most } = extent(cluster.indices);
    const run = runs.at(-1);
    const bounds = run?.bounds.clone().union(cluster.bounds);
    const alike = run && run.clusters[0]!.part === cluster.part && run.clusters[0]!.joint === cluster.joint;
    const hasRoom = alike && run.size < 3 * PIECE.triangles && bounds!.radius < PIECE.radius;
    // A sheet would crack where it was cut, and its two parts could not be simplified.
    if (alike && (hasRoom || least <= run.most)) {
      run.clusters.push(cluster);
      const span = { least: Math.min(least, run.least), most: Math.max(most, run.most) };
      Object.assign(run, span, { bounds, size: run.size + cluster.indices.length });
    } else
      runs.push({ clusters: [cluster], bounds: cluster.bounds, least, most, size: cluster.indices.length });
  }
  return runs.map(({ clusters: own, bounds, least, most, size }) => {
    const { part, material, joint, firstVertex } = own[0]!;
    const indices = new Uint32Array(size);
    let at = 0;
    for (const cluster of own) for (const index of cluster.indices) indices[at++] = index - least;
    const vertices = Object.fromEntries(
      VERTEX_ATTRIBUTES.map((name) => {
        const [from, to] = [least, most + 1].map((vertex) => (firstVertex + vertex) * VERTEX_SIZES[name]);
        return [name, geometry.attributes[name]!.array.slice(from, to)];
      }),
    ) as VertexArrays;
    const coarseness = Math.max(...own.map((cluster) => cluster.coarseness));
    const marked = own.some((cluster) => cluster.marked);
    return { part, material, joint, indices, vertices, bounds, coarseness, marked, upward: [-1, 1] };
  });
}

/** Makes one vertex of those that look alike. On an open edge, the simplifier cannot move one that is repeated. */
function welded(indices: Uint32Array, { position, normal, color, uv }: VertexArrays): Uint32Array {
  const firstThere = MeshoptSimplifier.generatePositionRemap(position, 3);
  const gap = (values: Float32Array, size: number, a: number, b: number): number => {
    let most = 0;
    for (let i = 0; i < size; i++)
      most = Math.max(most, Math.abs(values[size * a + i]! - values[size * b + i]!));
    return most;
  };
  return indices.map((own) => {
    const first = firstThere[own]!;
    const alike =
      gap(normal, 3, own, first) < 0.3 && gap(color, 3, own, first) + gap(uv, 2, own, first) < 0.03;
    return alike ? first : own;
  });
}

function simplified({ part, indices, vertices, bounds }: ModelPiece): Uint32Array[] {
  const whole = indices as Uint32Array;
  // The two faces of cloth would fold into nothing, and the wind needs its vertices.
  if (!isSolid(part.surface) || part.surface === 'cloth')
    return LEVEL_ERRORS.map((error) =>
      part.surface === 'water' || bounds.radius > LEAST_OVERLAY * error ? whole : new Uint32Array(),
    );
  const { position, normal, color } = vertices;
  const looks = new Float32Array(2 * position.length);
  for (let i = 0; i < position.length; i++) {
    looks[2 * i - (i % 3)] = color[i]!;
    looks[2 * i - (i % 3) + 3] = normal[i]!;
  }
  // The simplifier weighs attributes against the piece's size.
  const size = MeshoptSimplifier.getScale(position, 3) || 1;
  const weights = [part.surface === 'land' ? LAND_COLOUR_ERROR : COLOUR_ERROR, NORMAL_ERROR].flatMap(
    (error) => [error, error, error].map((each) => each / size),
  );
  const flags: Flags[] = part.surface === 'land' ? ['LockBorder'] : ['Prune', 'Permissive'];
  let last = welded(whole, vertices);
  return LEVEL_ERRORS.map((error) => {
    if (error === 0) return whole;
    if (error > bounds.radius) return new Uint32Array();
    // A crown of many balls merges into one lump, where they would each shrink to a speck.
    if (part.surface === 'foliage' && error >= LUMP_ERROR)
      return MeshoptSimplifier.simplifySloppy(
        whole,
        position,
        3,
        null,
        0,
        Math.min(LUMP_SHARE, (2.2 * error) / size),
      )[0];
    if (error > MOST_ERROR * bounds.radius) return last;
    if (last.length > 0)
      [last] = MeshoptSimplifier.simplifyWithAttributes(
        last,
        position,
        3,
        looks,
        6,
        weights,
        null,
        0,
        error,
        ['ErrorAbsolute', 'Sparse', ...flags],
      );
    return last;
  });
}

/** Its vertices are put in the order in which the levels need them, from the coarsest. */
export function withLevels(piece: ModelPiece): DetailedPiece {
  const numbers = new Int32Array(piece.vertices.position.length / 3).fill(-1);
  const order: number[] = [];
  const renumbered = (index: number): number => {
    if (numbers[index]! < 0) numbers[index] = order.push(index) - 1;
    return numbers[index]!;
  };
  const levels = simplified(piece)
    .reverse()
    .map((indices) => ({ indices: indices.map(renumbered), vertexCount: order.length }))
    .reverse();
  const vertices = vertexArrays(order.length);
  for (const name of VERTEX_ATTRIBUTES) {
    const [size, from, to] = [VERTEX_SIZES[name], piece.vertices[name], vertices[name]];
    for (let vertex = 0; vertex < order.length; vertex++)
      for (let i = 0; i < size; i++) to[size * vertex + i] = from[size * order[vertex]! + i]!;
  }
  return { ...piece, indices: levels[0]!.indices, vertices, levels };
}

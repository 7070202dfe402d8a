// A model as it comes from its builder, and the merging of models into one set of vertices.
import { BufferAttribute, BufferGeometry, Sphere } from 'three/webgpu';
import { CHANNELS_PER_ATTRIBUTE, channelAttribute } from '#shaders/channels.ts';
import type { Cluster } from './clusters.ts';
import type { MovingPart } from './rig.ts';
import {
  type GolfMaterial,
  MERGED_CHANNELS,
  MODEL_SURFACES,
  type ModelSurface,
  materialOf,
} from './surfaces.ts';

export interface ModelPart {
  readonly surface: ModelSurface;
  readonly geometry: BufferGeometry;
  readonly castsShadow: boolean;
  readonly clusters: readonly Cluster[];
}

export interface ModelData {
  /** One for each surface that it has. */
  readonly parts: readonly ModelPart[];
  /** Its vertices count these from 1. */
  readonly joints: readonly MovingPart[];
}

export interface MergedCluster extends Cluster {
  readonly part: Pick<ModelPart, 'surface' | 'castsShadow'>;
  readonly material: GolfMaterial;
  /** Added to each of its indices. */
  readonly firstVertex: number;
  /** Its bounds in the world, as of its joint's latest pose. */
  readonly placed: Sphere;
}

export interface MergedMesh {
  /** It has no index: each pass draws its own choice of clusters. */
  readonly geometry: BufferGeometry;
  readonly clusters: readonly MergedCluster[];
}

const COPIED = { position: 3, normal: 3, color: 3, uv: 2 };

/** The models' joints are counted on from one to the next. */
export function mergeModels(models: readonly ModelData[]): MergedMesh {
  const count = models
    .flatMap(({ parts }) => parts)
    .reduce((sum, { geometry }) => sum + geometry.attributes.position!.count, 0);
  const geometry = new BufferGeometry();
  const column = (name: string, size: number): Float32Array => {
    const values = new Float32Array(count * size);
    geometry.setAttribute(name, new BufferAttribute(values, size));
    return values;
  };
  const copied = Object.entries(COPIED).map(([name, size]) => ({ name, size, values: column(name, size) }));
  const channels = column(channelAttribute(0), CHANNELS_PER_ATTRIBUTE);
  const numbers = column(channelAttribute(MERGED_CHANNELS.indexOf('surface')), 1);
  const clusters: MergedCluster[] = [];
  let [firstVertex, jointsBefore] = [0, 0];
  for (const model of models) {
    for (const part of model.parts) {
      const { attributes } = part.geometry;
      const { array, itemSize, count: vertices } = attributes[channelAttribute(0)]!;
      for (const { name, size, values } of copied) values.set(attributes[name]!.array, size * firstVertex);
      numbers.fill(MODEL_SURFACES.indexOf(part.surface), firstVertex, firstVertex + vertices);
      for (let vertex = 0; vertex < vertices; vertex++) {
        const at = CHANNELS_PER_ATTRIBUTE * (firstVertex + vertex);
        for (let slot = 0; slot < itemSize; slot++) channels[at + slot] = array[itemSize * vertex + slot]!;
        if (channels[at]! > 0) channels[at]! += jointsBefore;
      }
      const material = materialOf(part.surface);
      for (const { indices, joint, bounds, coarseness, marked, upward } of part.clusters) {
        const [merged, placed] = joint > 0 ? [joint + jointsBefore, bounds.clone()] : [0, bounds];
        const shape = { indices, bounds, coarseness, marked, upward };
        clusters.push(Object.assign(shape, { joint: merged, placed, part, material, firstVertex }));
      }
      firstVertex += vertices;
    }
    jointsBefore += model.joints.length;
  }
  geometry.userData.channels = MERGED_CHANNELS;
  return { geometry, clusters };
}

export function indexCountOf(clusters: readonly Cluster[]): number {
  return clusters.reduce((sum, { indices }) => sum + indices.length, 0);
}

/** Lists the clusters' triangles at the start of `list`, and says how many indices that took. */
export function listIndices(clusters: readonly MergedCluster[], list: Uint32Array): number {
  let at = 0;
  for (const { indices, firstVertex } of clusters)
    for (let i = 0; i < indices.length; i++) list[at++] = indices[i]! + firstVertex;
  return at;
}

/** A geometry that draws all these clusters, for a model that is instanced. It shares the mesh's vertices. */
export function wholeGeometry({ geometry: { attributes, userData }, clusters }: MergedMesh): BufferGeometry {
  const list = new Uint32Array(indexCountOf(clusters));
  listIndices(clusters, list);
  const boundingSphere = clusters.reduce((whole, { bounds }) => whole.union(bounds), new Sphere());
  return Object.assign(new BufferGeometry(), { attributes, userData, boundingSphere }).setIndex(
    new BufferAttribute(list, 1),
  );
}

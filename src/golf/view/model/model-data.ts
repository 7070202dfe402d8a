// A model as it comes from its builder, and the merging of models into one set of vertices for each material.
import { BufferAttribute, BufferGeometry, Sphere } from 'three/webgpu';
import { CHANNELS_PER_ATTRIBUTE, channelAttribute } from '#shaders/channels.ts';
import type { Cluster } from './clusters.ts';
import type { MovingPart } from './rig.ts';
import { type GolfMaterial, MATERIAL_SURFACES, MERGED_CHANNELS, type ModelSurface } from './surfaces.ts';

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
  readonly part: ModelPart;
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

/** All that one material draws of these models. Their joints are counted on from one model to the next. */
export function mergeModels(models: readonly ModelData[], material: GolfMaterial): MergedMesh {
  const surfaces: readonly ModelSurface[] = MATERIAL_SURFACES[material];
  const own = ({ parts }: ModelData): ModelPart[] =>
    parts.filter(({ surface }) => surfaces.includes(surface));
  const count = models
    .flatMap(own)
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
    for (const part of own(model)) {
      const { attributes } = part.geometry;
      const { array, itemSize, count: vertices } = attributes[channelAttribute(0)]!;
      for (const { name, size, values } of copied) values.set(attributes[name]!.array, size * firstVertex);
      numbers.fill(surfaces.indexOf(part.surface), firstVertex, firstVertex + vertices);
      for (let vertex = 0; vertex < vertices; vertex++) {
        const at = CHANNELS_PER_ATTRIBUTE * (firstVertex + vertex);
        for (let slot = 0; slot < itemSize; slot++) channels[at + slot] = array[itemSize * vertex + slot]!;
        if (channels[at]! > 0) channels[at]! += jointsBefore;
      }
      for (const { indices, joint, bounds } of part.clusters) {
        const placed = joint > 0 ? bounds.clone() : bounds;
        clusters.push({ indices, joint: joint && joint + jointsBefore, bounds, placed, part, firstVertex });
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

/** With every triangle, for a model that is instanced. */
export function wholeGeometry({ geometry, clusters }: MergedMesh): BufferGeometry {
  const list = new Uint32Array(indexCountOf(clusters));
  listIndices(clusters, list);
  geometry.boundingSphere = clusters.reduce((whole, { bounds }) => whole.union(bounds), new Sphere());
  return geometry.setIndex(new BufferAttribute(list, 1));
}

import { BufferAttribute, type BufferGeometry, type Material, Mesh, Vector3 } from 'three/webgpu';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { indexCountOf, listIndices, type MergedCluster } from './model-data.ts';
import type { Viewpoint } from './viewpoint.ts';

/** A new list also holds what is out of sight by this share of its distance, so that it lasts some frames. */
const SLACK = 0.05;
/** The list is made again once this share of it is well out of sight, or the eye has moved this many metres. */
const MAX_WASTE = 0.1;
const MAX_TRAVEL = 1;
/** Land is drawn after all else, since most other things hide part of it. */
const LAND_LAST = 1000;

/** One draw call over any choice of a merged mesh's clusters. It starts with all of them. */
export class ClusterMesh {
  readonly mesh: Mesh;
  readonly #clusters: readonly MergedCluster[];
  readonly #listed: Uint8Array;
  readonly #index: BufferAttribute;
  readonly #listedFrom = new Vector3().setScalar(Infinity);

  constructor(
    vertices: BufferGeometry,
    clusters: readonly MergedCluster[],
    material: Material,
    firstJoint: number,
  ) {
    this.#clusters = clusters;
    this.#listed = new Uint8Array(clusters.length).fill(1);
    this.#index = new BufferAttribute(new Uint32Array(indexCountOf(clusters)), 1);
    this.mesh = new Mesh(singleCopyOf(vertices, firstJoint).setIndex(this.#index), material);
    this.mesh.frustumCulled = false;
    this.#list(clusters);
  }

  /** Draws only what is in view: nearest first, so that hidden pixels are not shaded, or last if it is see-through. */
  cull(view: Viewpoint): void {
    if (!this.#isStale(view)) return;
    const way = (this.mesh.material as Material).transparent ? -1 : 1;
    const wanted: { readonly cluster: MergedCluster; readonly rank: number }[] = [];
    this.#clusters.forEach((cluster, i) => {
      const distance = view.eye.distanceTo(cluster.placed.center);
      this.#listed[i] = Number(view.missBy(cluster.placed) <= SLACK * distance);
      const rank = way * distance + (cluster.part.surface === 'land' ? LAND_LAST : 0);
      if (this.#listed[i]) wanted.push({ cluster, rank });
    });
    this.#listedFrom.copy(view.eye);
    this.#list(wanted.sort((a, b) => a.rank - b.rank).map(({ cluster }) => cluster));
  }

  #isStale(view: Viewpoint): boolean {
    if (view.eye.distanceTo(this.#listedFrom) > MAX_TRAVEL) return true;
    let waste = 0;
    for (let i = 0; i < this.#clusters.length; i++) {
      const { placed, indices } = this.#clusters[i]!;
      const miss = view.missBy(placed);
      if (miss <= 0 && !this.#listed[i]) return true;
      if (miss > 0 && this.#listed[i] && miss > SLACK * view.eye.distanceTo(placed.center))
        waste += indices.length;
    }
    return waste > MAX_WASTE * this.mesh.geometry.drawRange.count;
  }

  #list(clusters: readonly MergedCluster[]): void {
    const count = listIndices(clusters, this.#index.array as Uint32Array);
    this.mesh.geometry.setDrawRange(0, count);
    this.mesh.visible = count > 0;
    if (count === 0) return;
    this.#index.clearUpdateRanges();
    this.#index.addUpdateRange(0, count);
    this.#index.needsUpdate = true;
  }
}

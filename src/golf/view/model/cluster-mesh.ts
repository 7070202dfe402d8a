import { BufferAttribute, type Material, Mesh } from 'three/webgpu';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { indexCountOf, listIndices, type MergedCluster, type MergedMesh } from './model-data.ts';

/** One draw call over any choice of some clusters. It starts with all of them, unless it holds only `most` indices. */
export class ClusterMesh {
  readonly mesh: Mesh;
  readonly #index: BufferAttribute;

  constructor({ geometry, clusters }: MergedMesh, material: Material, firstJoint: number, most?: number) {
    this.#index = new BufferAttribute(new Uint32Array(Math.min(indexCountOf(clusters), most ?? Infinity)), 1);
    this.mesh = new Mesh(singleCopyOf(geometry, firstJoint).setIndex(this.#index), material);
    this.mesh.frustumCulled = false;
    this.mesh.geometry.setDrawRange(0, 3);
    this.list(most === undefined ? clusters : []);
  }

  list(clusters: readonly MergedCluster[]): void {
    this.mesh.visible = clusters.length > 0;
    if (!this.mesh.visible) return;
    const count = listIndices(clusters, this.#index.array as Uint32Array);
    this.mesh.geometry.setDrawRange(0, count);
    this.#index.clearUpdateRanges();
    this.#index.addUpdateRange(0, count);
    this.#index.needsUpdate = true;
  }
}

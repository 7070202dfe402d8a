import { type Material, Mesh, Sphere, Vector3 } from 'three/webgpu';
import type { MeshBuffers } from '#platform/model/mesh-buffers.ts';

/** A chunk runs to the horizon on both sides, so frustum culling is no use. `FlyerScenery` culls by distance. */
const BOUNDING_RADIUS = 2000;
const ONE_QUAD = 6;

/** A mesh over a builder's reusable buffers, which can be uploaded a slice at a time before it is shown. */
export class StreamedMesh extends Mesh {
  readonly buffers: MeshBuffers;

  constructor(name: string, buffers: MeshBuffers, material: Material) {
    super(buffers.liveGeometry, material);
    this.name = name;
    this.buffers = buffers;
    this.geometry.boundingSphere = new Sphere(new Vector3(), BOUNDING_RADIUS);
    this.show(false);
  }

  /** A hidden mesh keeps one quad in its draw range, for `upload` and the shader warm-up. */
  show(shown: boolean): void {
    this.visible = shown && this.buffers.indexCount > 0;
    this.geometry.setDrawRange(0, this.visible ? this.buffers.indexCount : ONE_QUAD);
    if (shown) this.buffers.flush();
  }

  /** three.js uploads only what it draws, so a hidden mesh draws its one quad, far off in the fog, for this frame. */
  upload(): void {
    this.visible = true;
    this.buffers.flush();
  }
}

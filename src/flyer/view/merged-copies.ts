import { type BufferGeometry, type Material, Matrix4, Mesh, Quaternion, Sphere, Vector3 } from 'three/webgpu';
import { type InstancePose, singleCopyOf } from '#platform/model/instanced-model.ts';
import { MeshBuffers } from '#platform/model/mesh-buffers.ts';
import type { ChannelLayout } from '#shaders/channels.ts';

const NO_SCALE = new Vector3(1, 1, 1);
const NO_SHIFT = new Vector3();
const matrix = new Matrix4();
const turn = new Quaternion();
const size = new Vector3();

function transformPoints(points: Float32Array, from: number, to: number, { elements: m }: Matrix4): void {
  for (let at = 3 * from; at < 3 * to; at += 3) {
    const x = points[at]!;
    const y = points[at + 1]!;
    const z = points[at + 2]!;
    points[at] = m[0] * x + m[4] * y + m[8] * z + m[12];
    points[at + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    points[at + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
}

/**
 * Copies of different small models in one draw call, where instancing would take one for each model. The script
 * moves their vertices, so it suits a few thousand. `add` each copy, then `commit`.
 */
export class MergedCopies {
  readonly mesh: Mesh;
  readonly #buffers: MeshBuffers;

  /** Every model must have these channels. A copy that does not fit in so many vertices is dropped. */
  constructor(name: string, channels: ChannelLayout<string>, material: Material, vertices: number) {
    this.#buffers = new MeshBuffers(channels, { vertices, indices: 4 * vertices });
    const geometry = Object.assign(singleCopyOf(this.#buffers.liveGeometry), {
      boundingSphere: new Sphere(),
    });
    this.mesh = Object.assign(new Mesh(geometry, material), { name, frustumCulled: false });
    this.commit();
  }

  add(model: BufferGeometry | MeshBuffers, { position, rotation }: InstancePose, scale = 1): void {
    const buffers = this.#buffers;
    const streamed = model instanceof MeshBuffers;
    const source = streamed ? model.liveGeometry : model;
    const vertices = streamed ? model.vertexCount : source.attributes.position!.count;
    const indices = streamed ? model.indexCount : source.index!.count;
    if (!buffers.reserve(vertices, indices)) return;
    const { attributes, index } = buffers.liveGeometry;
    const first = buffers.vertexCount;
    for (const name in attributes) {
      const { array, itemSize } = attributes[name]!;
      array.set(source.attributes[name]!.array.subarray(0, vertices * itemSize), first * itemSize);
    }
    const [from, to] = [source.index!.array, index!.array];
    for (let at = 0; at < indices; at++) to[buffers.indexCount++] = first + from[at]!;
    buffers.vertexCount += vertices;
    turn.set(rotation.x, rotation.y, rotation.z, rotation.w);
    matrix.compose(NO_SHIFT, turn, NO_SCALE);
    if (turn.w !== 1)
      transformPoints(attributes.normal!.array as Float32Array, first, buffers.vertexCount, matrix);
    matrix.scale(size.setScalar(scale)).setPosition(position.x, position.y, position.z);
    transformPoints(attributes.position!.array as Float32Array, first, buffers.vertexCount, matrix);
  }

  /** Draws the copies added since the last call, and starts a new list. */
  commit(): void {
    const buffers = this.#buffers;
    this.mesh.visible = buffers.indexCount > 0;
    // The warm-up shows hidden meshes, and needs a triangle to build the shader.
    this.mesh.geometry.setDrawRange(0, Math.max(3, buffers.indexCount));
    buffers.flush();
    buffers.clear();
  }
}

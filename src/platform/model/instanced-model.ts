// GPU instancing with levels of detail and culling. Its material reads each copy with `readInstance`.
import {
  type BufferGeometry,
  type Camera,
  Color,
  Frustum,
  Group,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  type Material,
  Matrix4,
  Mesh,
  type QuaternionLike,
  Sphere,
  Vector3,
  type Vector3Like,
} from 'three/webgpu';
import { INSTANCE_ATTRIBUTES } from '#shaders/instance.ts';

export interface DetailLevel {
  readonly geometry: BufferGeometry;
  /** The distance from the camera up to which it is used. A copy beyond the last level's is not drawn. */
  readonly maxDistance?: number;
}

interface InstancedModelOptions {
  readonly name: string;
  /** From the nearest to the farthest. Each level in use is one draw call. */
  readonly levels: readonly DetailLevel[];
  readonly material: Material;
  /** The most copies at each level. Any more are dropped, so add the nearest first. */
  readonly capacity: number;
  /** Metres outside the view within which a copy is kept: for its shadow, or for what its shader moves. */
  readonly cullMargin?: number;
}

export interface InstancePose {
  readonly position: Vector3Like;
  readonly rotation: QuaternionLike;
}

/** What sets a copy apart. The material decides what each does. */
export interface InstanceStyle {
  readonly tint?: number;
  readonly glow?: number;
  /** Sets its animation apart: radians by which that is ahead, or the first of its joints. */
  readonly phase?: number;
}

interface Batch {
  readonly mesh: Mesh<InstancedBufferGeometry>;
  readonly buffer: InstancedInterleavedBuffer;
  readonly maxDistance: number;
  count: number;
}

const STRIDE = 4 * INSTANCE_ATTRIBUTES.length;
const PLAIN: InstanceStyle = {};
const colour = new Color();
const size = new Vector3();
const bounds = new Sphere();
const matrix = new Matrix4();

function instancedGeometry(
  model: BufferGeometry,
  copies: InstancedInterleavedBuffer,
): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry().setIndex(model.index);
  for (const [key, values] of Object.entries(model.attributes)) geometry.setAttribute(key, values);
  for (const [i, key] of INSTANCE_ATTRIBUTES.entries())
    geometry.setAttribute(key, new InterleavedBufferAttribute(copies, 4, 4 * i));
  geometry.userData = model.userData;
  // It is never culled whole, and without this three.js would measure it to sort it.
  geometry.boundingSphere = new Sphere();
  return geometry;
}

/** Room for so many copies of a model, for a caller that writes their attributes itself. */
export function copiesOf(model: BufferGeometry, capacity: number): InstancedBufferGeometry {
  return instancedGeometry(
    model,
    new InstancedInterleavedBuffer(new Float32Array(capacity * STRIDE), STRIDE),
  );
}

/** A model where it was built, for a material that is written for copies. It shares the model's vertices. */
export function singleCopyOf(model: BufferGeometry, phase = 0): InstancedBufferGeometry {
  const copy = Float32Array.of(0, 0, 0, phase, 0, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1, 0);
  return Object.assign(instancedGeometry(model, new InstancedInterleavedBuffer(copy, STRIDE)), {
    instanceCount: 1,
  });
}

/** Copies of one model, listed afresh each frame: `cull`, then `add` each copy, then `commit`. */
export class InstancedModel {
  readonly group = new Group();
  /** One for each level. */
  readonly meshes: readonly Mesh<InstancedBufferGeometry>[];
  readonly #batches: readonly Batch[];
  readonly #radius: number;
  readonly #cullMargin: number;
  /** What each camera sees, in the group's frame. */
  readonly #views: { readonly frustum: Frustum; readonly eye: Vector3 }[] = [];
  #viewCount = 0;

  constructor({ name, levels, material, capacity, cullMargin = 0 }: InstancedModelOptions) {
    this.#batches = levels.map(({ geometry: model, maxDistance = Infinity }) => {
      const buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * STRIDE), STRIDE);
      const geometry = instancedGeometry(model, buffer);
      const mesh = Object.assign(new Mesh(geometry, material), { name, frustumCulled: false });
      return { mesh, buffer, maxDistance, count: 0 };
    });
    this.meshes = this.#batches.map(({ mesh }) => mesh);
    this.#radius = Math.max(...levels.map(({ geometry }) => radiusAboutOrigin(geometry)));
    this.#cullMargin = cullMargin;
    this.group.add(...this.meshes).name = name;
    this.commit();
  }

  /**
   * Judges the copies added before the next `commit` from these cameras: a copy takes the level for the nearest
   * camera that sees it. With no cameras, every copy is drawn at the first level.
   */
  cull(cameras: readonly Camera[]): void {
    const { group } = this;
    group.updateWorldMatrix(true, false);
    for (const [i, camera] of cameras.entries()) {
      this.#views[i] ??= { frustum: new Frustum(), eye: new Vector3() };
      const { frustum, eye } = this.#views[i];
      camera.updateWorldMatrix(true, false);
      eye.setFromMatrixPosition(camera.matrixWorld).applyMatrix4(matrix.copy(group.matrixWorld).invert());
      matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse).multiply(group.matrixWorld);
      frustum.setFromProjectionMatrix(matrix, camera.coordinateSystem, camera.reversedDepth);
    }
    this.#viewCount = cameras.length;
  }

  add({ position, rotation }: InstancePose, scale: number | Vector3Like = 1, style = PLAIN): void {
    const { x, y, z } = typeof scale === 'number' ? size.setScalar(scale) : scale;
    const batch = this.#batchFor(position, Math.max(Math.abs(x), Math.abs(y), Math.abs(z)));
    if (!batch || batch.count === batch.buffer.count) return;
    const at = STRIDE * batch.count++;
    const floats = batch.buffer.array as Float32Array;
    colour.setHex(style.tint ?? 0xffffff);
    write4(floats, at, position.x, position.y, position.z, style.phase ?? 0);
    write4(floats, at + 4, rotation.x, rotation.y, rotation.z, rotation.w);
    write4(floats, at + 8, x, y, z, 0);
    write4(floats, at + 12, colour.r, colour.g, colour.b, style.glow ?? 0);
  }

  /** Draws the copies added since the last call, and starts a new list. */
  commit(): void {
    for (const batch of this.#batches) {
      const { mesh, buffer, count } = batch;
      mesh.visible = count > 0;
      // The warm-up shows hidden meshes, and needs one copy to build the shader.
      mesh.geometry.instanceCount = Math.max(1, count);
      batch.count = 0;
      if (count === 0) continue;
      buffer.clearUpdateRanges();
      buffer.addUpdateRange(0, count * STRIDE);
      buffer.needsUpdate = true;
    }
    this.#viewCount = 0;
  }

  #batchFor(position: Vector3Like, scale: number): Batch | undefined {
    if (this.#viewCount === 0) return this.#batches[0];
    bounds.center.copy(position);
    bounds.radius = this.#radius * scale + this.#cullMargin;
    let distance = Infinity;
    for (let i = 0; i < this.#viewCount; i++) {
      const { frustum, eye } = this.#views[i]!;
      if (frustum.intersectsSphere(bounds)) distance = Math.min(distance, eye.distanceTo(bounds.center));
    }
    if (distance === Infinity) return undefined;
    for (const batch of this.#batches) if (distance <= batch.maxDistance) return batch;
    return undefined;
  }
}

/** A copy may be turned any way, so its bounds are a sphere about the model's origin. */
function radiusAboutOrigin(geometry: BufferGeometry): number {
  if (!geometry.boundingSphere) geometry.computeBoundingSphere();
  return geometry.boundingSphere!.center.length() + geometry.boundingSphere!.radius;
}

function write4(array: Float32Array, at: number, x: number, y: number, z: number, w: number): void {
  array[at] = x;
  array[at + 1] = y;
  array[at + 2] = z;
  array[at + 3] = w;
}

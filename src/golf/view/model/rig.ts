import { texture } from 'three/tsl';
import { DataTexture, FloatType, type Matrix4, Object3D, RGBAFormat } from 'three/webgpu';
import { JOINTS_PER_ROW, TEXELS_PER_JOINT } from '#shaders/joint.ts';
import type { FrameState } from './frame-state.ts';

export class Joint extends Object3D {
  /** Scales the glow of the parts on it, or the opacity of its decals. */
  power = 1;
}

/** Moves a joint from its place of rest. */
export type JointAnimation = (joint: Joint, frame: FrameState) => void;

/** The joint of every part that does not move. */
const FIXED = 0;

const FLOATS = TEXELS_PER_JOINT * 4;

function createTable(rows: number): DataTexture {
  const floats = new Float32Array(rows * JOINTS_PER_ROW * FLOATS);
  return new DataTexture(floats, JOINTS_PER_ROW * TEXELS_PER_JOINT, rows, RGBAFormat, FloatType);
}

/**
 * The poses of every moving part, as a texture that the vertex shaders read (rigid skinning). Sails, gates and gulls
 * thus share the static meshes, and a hole's draw calls do not grow with its movers.
 */
export class Rig {
  #table = createTable(2);
  readonly poses = texture(this.#table);
  readonly #joints = new Map<number, { readonly rest: Joint; readonly animate: JointAnimation }>();
  readonly #free: number[] = [];
  readonly #posed = new Joint();

  constructor() {
    this.#write(FIXED, this.#posed);
  }

  get count(): number {
    return this.#joints.size;
  }

  claim(frame: Matrix4, animate: JointAnimation): number {
    const index = this.#free.pop() ?? this.#joints.size + 1;
    const rest = new Joint();
    frame.decompose(rest.position, rest.quaternion, rest.scale);
    if (index >= this.#table.image.height * JOINTS_PER_ROW) this.#grow();
    this.#joints.set(index, { rest, animate });
    this.#write(index, rest);
    return index;
  }

  release(index: number): void {
    if (this.#joints.delete(index)) this.#free.push(index);
  }

  update(frame: FrameState): void {
    const posed = this.#posed;
    for (const [index, { rest, animate }] of this.#joints) {
      posed.position.copy(rest.position);
      posed.quaternion.copy(rest.quaternion);
      posed.scale.copy(rest.scale);
      posed.power = 1;
      animate(posed, frame);
      this.#write(index, posed);
    }
  }

  dispose(): void {
    this.#table.dispose();
  }

  #write(index: number, { position, power, quaternion, scale }: Joint): void {
    const floats = this.#table.image.data as Float32Array;
    const at = index * FLOATS;
    position.toArray(floats, at);
    floats[at + 3] = power;
    quaternion.toArray(floats, at + 4);
    scale.toArray(floats, at + 8);
    this.#table.needsUpdate = true;
  }

  #grow(): void {
    const larger = createTable(this.#table.image.height * 2);
    larger.image.data!.set(this.#table.image.data!);
    this.#table.dispose();
    this.poses.value = this.#table = larger;
  }
}

import {
  DataTexture,
  FloatType,
  type Matrix4,
  Object3D,
  Quaternion,
  RGBAFormat,
  Vector3,
} from 'three/webgpu';
import { JOINTS_PER_ROW, TEXELS_PER_JOINT } from '#shaders/joint.ts';
import { rawTexture } from '#shaders/raw-texture.ts';
import type { FrameState } from './frame-state.ts';

export class Joint extends Object3D {
  /** Scales the glow of the parts on it, or the opacity of its decals. */
  power = 1;
}

/** Moves a joint from its place of rest. */
export type JointAnimation = (joint: Joint, frame: FrameState) => void;

export interface JointPose {
  readonly position: Vector3;
  readonly quaternion: Quaternion;
  readonly scale: Vector3;
}

export interface MovingPart {
  readonly rest: JointPose;
  readonly animate: JointAnimation;
  /** Whether it is nearly always at rest, so that its shadow may be kept with the fixed ones. */
  readonly seldom: boolean;
}

const FLOATS = TEXELS_PER_JOINT * 4;
const posed = new Joint();

export function movingPart(frame: Matrix4, animate: JointAnimation, seldom = false): MovingPart {
  const rest = { position: new Vector3(), quaternion: new Quaternion(), scale: new Vector3() };
  frame.decompose(rest.position, rest.quaternion, rest.scale);
  return { rest, animate, seldom };
}

/** A part, and the animation of another that rides on it. The first must be posed first. */
export function nested(parent: MovingPart, animate: JointAnimation): [MovingPart, JointAnimation] {
  const pose = new Joint();
  const carry: JointAnimation = (joint, frame) => {
    parent.animate(joint, frame);
    pose.matrix.compose(joint.position, pose.quaternion.copy(joint.quaternion), pose.scale.copy(joint.scale));
  };
  const ride: JointAnimation = (joint, frame) => {
    animate(joint, frame);
    joint.position.applyMatrix4(pose.matrix);
    joint.quaternion.premultiply(pose.quaternion);
    joint.scale.multiplyScalar(pose.scale.x);
  };
  return [{ ...parent, animate: carry }, ride];
}

function createTable(rows: number): DataTexture {
  const floats = new Float32Array(rows * JOINTS_PER_ROW * FLOATS);
  return new DataTexture(floats, JOINTS_PER_ROW * TEXELS_PER_JOINT, rows, RGBAFormat, FloatType);
}

/** One model's joints, which lie side by side in the rig. */
export interface JointRun {
  readonly first: number;
  readonly parts: readonly MovingPart[];
}

/**
 * The poses of every moving part, as a texture that the vertex shaders read (rigid skinning). Sails, gates and gulls
 * thus share the static meshes, and a hole's draw calls do not grow with its movers.
 */
export class Rig {
  #table = createTable(8);
  readonly poses = rawTexture(this.#table);
  /** In the table's order. */
  readonly #runs: JointRun[] = [];

  get count(): number {
    return this.#runs.reduce((sum, { parts }) => sum + parts.length, 0);
  }

  /** Finds room for the parts in the first gap that holds them, and puts them at rest. */
  claim(parts: readonly MovingPart[]): JointRun {
    let [place, first] = [0, 0];
    for (const next of this.#runs) {
      if (first + parts.length <= next.first) break;
      first = next.first + next.parts.length;
      place++;
    }
    const run = { first, parts };
    this.#runs.splice(place, 0, run);
    while (first + parts.length > this.#table.image.height * JOINTS_PER_ROW) this.#grow();
    this.pose(run);
    return run;
  }

  release(run: JointRun): void {
    if (this.#runs.includes(run)) this.#runs.splice(this.#runs.indexOf(run), 1);
  }

  /** Without a frame, the parts are at rest. */
  pose({ first, parts }: JointRun, frame?: FrameState): void {
    const floats = this.#table.image.data as Float32Array;
    parts.forEach(({ rest, animate }, index) => {
      posed.position.copy(rest.position);
      posed.quaternion.copy(rest.quaternion);
      posed.scale.copy(rest.scale);
      posed.power = 1;
      if (frame) animate(posed, frame);
      const at = (first + index) * FLOATS;
      posed.position.toArray(floats, at);
      floats[at + 3] = posed.power;
      posed.quaternion.toArray(floats, at + 4);
      posed.scale.toArray(floats, at + 8);
    });
    this.#table.needsUpdate = true;
  }

  /** A joint's latest pose. It is overwritten by the next call to the rig. */
  poseOf(index: number): JointPose {
    const floats = this.#table.image.data as Float32Array;
    posed.position.fromArray(floats, index * FLOATS);
    posed.quaternion.fromArray(floats, index * FLOATS + 4);
    posed.scale.fromArray(floats, index * FLOATS + 8);
    return posed;
  }

  dispose(): void {
    this.#table.dispose();
  }

  #grow(): void {
    const larger = createTable(this.#table.image.height * 2);
    larger.image.data!.set(this.#table.image.data!);
    this.#table.dispose();
    this.poses.value = this.#table = larger;
  }
}

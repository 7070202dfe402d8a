import { Object3D } from 'three/webgpu';
import type { Frame } from '#sim/flyer/index.ts';

/** Gives an object the position and rotation of one of the simulation's frames. */
export function applyFrame(object: Object3D, { position, rotation: { x, y, z, w } }: Frame): void {
  object.position.copy(position);
  object.quaternion.set(x, y, z, w);
}

/** A scratch object for posing one instance at a time. `frame` follows it, and goes to `InstancedModel.add`. */
export class InstanceTransform extends Object3D {
  readonly frame: Frame = { position: this.position, rotation: this.quaternion };

  /** Moves to a point in the parent's space, and takes the parent's rotation. */
  placeOn(parent: InstanceTransform, x: number, y: number, z: number, scale: number): this {
    this.position.set(x, y, z).multiplyScalar(scale).applyQuaternion(parent.quaternion).add(parent.position);
    this.quaternion.copy(parent.quaternion);
    return this;
  }
}

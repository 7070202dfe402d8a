import { Object3D } from 'three/webgpu';
import type { Frame } from '#sim/flyer/index.ts';

/** Gives an object the position and rotation of one of the simulation's frames. */
export function applyFrame(object: Object3D, { position, rotation: { x, y, z, w } }: Frame): void {
  object.position.copy(position);
  object.quaternion.set(x, y, z, w);
}

/** An object to pose with, which a herd can take as it stands. */
export class Poser extends Object3D {
  readonly frame: Frame = { position: this.position, rotation: this.quaternion };

  /** Stands at a place in another's space, turned as that is. */
  mount(parent: Poser, x: number, y: number, z: number, scale: number): this {
    this.position.set(x, y, z).multiplyScalar(scale).applyQuaternion(parent.quaternion).add(parent.position);
    this.quaternion.copy(parent.quaternion);
    return this;
  }
}

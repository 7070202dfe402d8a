import type { Object3D } from 'three/webgpu';
import type { Frame } from '../../../sim/flyer/index.ts';

/** Gives an object the place and attitude of one of the simulation's frames. */
export function standIn(object: Object3D, { position, rotation: { x, y, z, w } }: Frame): void {
  object.position.copy(position);
  object.quaternion.set(x, y, z, w);
}

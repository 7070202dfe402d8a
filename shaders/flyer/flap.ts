import { positionGeometry, vec3 } from 'three/tsl';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';

const RADIANS_PER_SECOND = 11;

/** The vertex, raised and lowered by up to `flap` metres, as a wing or a flag is. */
export function flappedPosition(
  flap: FloatNode,
  seconds: FloatNode,
  phase: FloatNode | number = 0,
  position: Vec3Node = positionGeometry,
): Vec3Node {
  return position.add(vec3(0, seconds.mul(RADIANS_PER_SECOND).add(phase).sin().mul(flap), 0));
}

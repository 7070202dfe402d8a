import { positionGeometry, vec3 } from 'three/tsl';
import type { Float, Vec3 } from '#shaders/types.ts';

const RADIANS_PER_SECOND = 11;

/** The vertex, raised and lowered by up to `flap` metres, as a wing or a flag is. */
export function flappedPosition(flap: Float, seconds: Float, phase: Float | number = 0): Vec3 {
  return positionGeometry.add(vec3(0, seconds.mul(RADIANS_PER_SECOND).add(phase).sin().mul(flap), 0));
}

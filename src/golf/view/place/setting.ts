import { MathUtils, type Matrix4 } from 'three/webgpu';
import { matrixOf } from '#platform/model/transform.ts';
import type { HoleSetting } from './place.ts';

/** From a hole's frame into the place's. */
export function frameOf({ at, heading = 0 }: HoleSetting): Matrix4 {
  return matrixOf({ at, turn: [0, -MathUtils.degToRad(heading), 0] });
}

import { MathUtils, type Matrix4 } from 'three/webgpu';
import { matrixOf } from '#platform/model/transform.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { HoleSetting } from './place.ts';

export interface SetHole {
  readonly hole: CompiledHole;
  readonly setting: HoleSetting;
  readonly frame: Matrix4;
}

/** From a hole's frame into the place's. */
export function settingFrame({ at, heading = 0 }: Pick<HoleSetting, 'at' | 'heading'>): Matrix4 {
  return matrixOf({ at, turn: [0, -MathUtils.degToRad(heading), 0] });
}

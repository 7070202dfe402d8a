import { ivec2, textureLoad } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { rotateByQuaternion } from './instance.ts';
import type { Float, Vec3 } from './types.ts';

export interface JointNodes {
  /** Where the joint is. */
  readonly origin: Vec3;
  /** How far whatever is on it is lit or shown. */
  readonly power: Float;
  place(position: Vec3): Vec3;
  turn(direction: Vec3): Vec3;
}

export const TEXELS_PER_JOINT = 3;
export const JOINTS_PER_ROW = 64;

/** A rigid joint from a table of poses: its position and power, its quaternion, and its scale. */
export function joint(poses: TextureNode, index: Float): JointNodes {
  const row = index.div(JOINTS_PER_ROW).floor();
  const column = index.sub(row.mul(JOINTS_PER_ROW)).mul(TEXELS_PER_JOINT);
  const [origin, rotation, scale] = [0, 1, 2].map((texel) =>
    textureLoad(poses, ivec2(column.add(texel).toInt(), row.toInt())),
  );
  const turn = (direction: Vec3): Vec3 => rotateByQuaternion(direction, rotation!);
  return {
    origin: origin!.xyz,
    power: origin!.w,
    place: (position) => turn(position.mul(scale!.xyz)).add(origin!.xyz),
    turn,
  };
}

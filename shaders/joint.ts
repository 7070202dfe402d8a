import { ivec2, textureLoad } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { rotateByQuaternion } from './instance.ts';
import type { FloatNode, Vec3Node } from './types.ts';

export interface JointNodes {
  /** Where the joint is. */
  readonly origin: Vec3Node;
  /** How far whatever is on it is lit or shown. */
  readonly power: FloatNode;
  place(position: Vec3Node): Vec3Node;
  turn(direction: Vec3Node): Vec3Node;
}

export const TEXELS_PER_JOINT = 3;
export const JOINTS_PER_ROW = 64;

/** A rigid joint from a table of poses: its position and power, its quaternion, and its scale. */
export function joint(poses: TextureNode, index: FloatNode): JointNodes {
  const row = index.div(JOINTS_PER_ROW).floor();
  const column = index.sub(row.mul(JOINTS_PER_ROW)).mul(TEXELS_PER_JOINT);
  const [origin, rotation, scale] = [0, 1, 2].map((texel) =>
    textureLoad(poses, ivec2(column.add(texel).toInt(), row.toInt())),
  );
  const turn = (direction: Vec3Node): Vec3Node => rotateByQuaternion(direction, rotation!);
  return {
    origin: origin!.xyz,
    power: origin!.w,
    place: (position) => turn(position.mul(scale!.xyz)).add(origin!.xyz),
    turn,
  };
}

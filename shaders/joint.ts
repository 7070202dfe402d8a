import { attribute, Fn, If, ivec2, mat4, vec4 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import { INSTANCE_ATTRIBUTES, rotateByQuaternion } from './instance.ts';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

export interface JointNodes {
  /** How far whatever is on it is lit or shown. */
  readonly power: FloatNode;
  place(position: Vec3Node): Vec3Node;
  turn(direction: Vec3Node): Vec3Node;
}

export const TEXELS_PER_JOINT = 3;
export const JOINTS_PER_ROW = 64;

/**
 * The pose of a vertex. Joint 0 is its copy's own pose. The others count from 1 within the model, and are read from
 * a table, where the copy's phase says that its joints begin: position and power, quaternion, and scale.
 */
export function joint(poses: TextureNode, number: FloatNode): JointNodes {
  const [place, turned, scaled] = INSTANCE_ATTRIBUTES.map((name) => attribute<'vec4'>(name));
  const pose = Fn(() => {
    const texels = [vec4(place!.xyz, 1).toVar(), turned!.toVar(), scaled!.toVar()] as const;
    If(number.greaterThan(0), () => {
      const index = number.add(place!.w).sub(1).toVar();
      const row = index.div(JOINTS_PER_ROW).floor().toVar();
      const column = index.sub(row.mul(JOINTS_PER_ROW)).mul(TEXELS_PER_JOINT).toVar();
      for (const [i, texel] of texels.entries())
        texel.assign(poses.load(ivec2(column.add(i).toInt(), row.toInt())));
    });
    return mat4(...texels, vec4());
  })().toVar() as unknown as readonly Vec4Node[];
  const [origin, rotation, scale] = [pose[0]!, pose[1]!, pose[2]!];
  const turn = (direction: Vec3Node): Vec3Node => rotateByQuaternion(direction, rotation);
  return { power: origin.w, place: (position) => turn(position.mul(scale.xyz)).add(origin.xyz), turn };
}

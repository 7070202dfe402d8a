// The shader's side of `InstancedModel`: what it knows of each copy, and how it puts a vertex in place.
import { attribute, Fn, normalGeometry, normalLocal, positionGeometry } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

/** The attributes of a copy, each of four floats, in the order in which they are interleaved. */
export const INSTANCE_ATTRIBUTES = ['copyPosition', 'copyRotation', 'copyScale', 'copyTint'] as const;

export interface InstanceNodes {
  readonly origin: Vec3Node;
  readonly tint: Vec3Node;
  readonly glow: FloatNode;
  readonly phase: FloatNode;
  /** Moves a point of the model, by default the vertex, to the copy's place. It turns the normal too. */
  place(position?: Vec3Node, normal?: Vec3Node): Vec3Node;
}

export function rotateByQuaternion(vector: Vec3Node, rotation: Vec4Node): Vec3Node {
  const twist = rotation.xyz.cross(vector).mul(2);
  return vector.add(twist.mul(rotation.w)).add(rotation.xyz.cross(twist));
}

export function readInstance(): InstanceNodes {
  const [origin, rotation, scale, tint] = INSTANCE_ATTRIBUTES.map((name) => attribute<'vec4'>(name));
  return {
    origin: origin!.xyz,
    tint: tint!.rgb,
    glow: tint!.a,
    phase: origin!.w,
    place: (position = positionGeometry, normal = normalGeometry) =>
      Fn(() => {
        normalLocal.assign(rotateByQuaternion(normal, rotation!));
        return rotateByQuaternion(position.mul(scale!.xyz), rotation!).add(origin!.xyz);
      })(),
  };
}

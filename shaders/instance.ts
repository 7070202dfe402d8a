// The shader's side of `InstancedModel`: what it knows of each copy, and how it puts a vertex in place.
import { attribute, Fn, normalGeometry, normalLocal, positionGeometry } from 'three/tsl';
import type { Float, Vec3, Vec4 } from './types.ts';

/** The attributes of a copy, each of four floats, in the order in which they are interleaved. */
export const INSTANCE_ATTRIBUTES = ['copyPosition', 'copyRotation', 'copyScale', 'copyTint'] as const;

export interface InstanceNodes {
  readonly origin: Vec3;
  readonly tint: Vec3;
  readonly glow: Float;
  readonly phase: Float;
  /** Moves a point of the model, by default the vertex, to the copy's place. It turns the vertex's normal too. */
  place(position?: Vec3): Vec3;
}

export function rotateByQuaternion(vector: Vec3, rotation: Vec4): Vec3 {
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
    place: (position = positionGeometry) =>
      Fn(() => {
        normalLocal.assign(rotateByQuaternion(normalGeometry, rotation!));
        return rotateByQuaternion(position.mul(scale!.xyz), rotation!).add(origin!.xyz);
      })(),
  };
}

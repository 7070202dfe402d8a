import { Fn, normalGeometry, normalLocal, positionGeometry, vec3 } from 'three/tsl';
import type { Float, Vec3, Vec4 } from '#shaders/types.ts';

export interface HerdNodes {
  readonly place: Vec3;
  /** A quaternion. */
  readonly turn: Vec4;
  readonly size: Vec3;
  /** Metres by which this vertex is raised, as a wing is. */
  readonly lift: Float;
}

function turned(vector: Vec3, turn: Vec4): Vec3 {
  return vector.add(turn.xyz.cross(turn.xyz.cross(vector).add(vector.mul(turn.w))).mul(2));
}

/** Puts one copy of a model in its place. */
export function herdPosition({ place, turn, size, lift }: HerdNodes): Vec3 {
  return Fn(() => {
    normalLocal.assign(turned(normalGeometry, turn));
    return turned(positionGeometry.add(vec3(0, lift, 0)).mul(size), turn).add(place);
  })();
}

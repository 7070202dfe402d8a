import { type Quat, quat, unrotate } from '#sim/core/quat.ts';
import { cos, sin } from '#sim/core/trig.ts';
import { subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';

/** A place and attitude. Every model's own axes are x right, y up and -z forward. */
export interface Frame {
  readonly position: Vec3;
  readonly rotation: Quat;
}

export function frame(): Frame {
  return { position: vec3(), rotation: quat() };
}

/** In radians: `heading` clockwise from north, `pitch` nose up, `bank` right side down. */
export function orient(out: Quat, heading: number, pitch: number, bank: number): Quat {
  const sy = sin(-heading / 2);
  const cy = cos(heading / 2);
  const sx = sin(pitch / 2);
  const cx = cos(pitch / 2);
  const sz = sin(-bank / 2);
  const cz = cos(bank / 2);
  out.x = cy * sx * cz + sy * cx * sz;
  out.y = sy * cx * cz - cy * sx * sz;
  out.z = cy * cx * sz - sy * sx * cz;
  out.w = cy * cx * cz + sy * sx * sz;
  return out;
}

/** A point as seen from inside a frame. */
export function intoFrame(out: Vec3, point: Readonly<Vec3>, { position, rotation }: Frame): Vec3 {
  return unrotate(out, subtract(out, point, position), rotation);
}

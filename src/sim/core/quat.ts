// Quaternions as plain data. As in vec3.ts, functions write into `out` and return it.
import { cos, sin } from './trig.ts';
import type { Vec3 } from './vec3.ts';

export interface Quat {
  x: number;
  y: number;
  z: number;
  w: number;
}

export function quat(): Quat {
  return { x: 0, y: 0, z: 0, w: 1 };
}

/** A right-handed turn about a unit axis. */
export function fromAxisAngle(out: Quat, axis: Readonly<Vec3>, angle: number): Quat {
  const sine = sin(angle / 2);
  out.x = axis.x * sine;
  out.y = axis.y * sine;
  out.z = axis.z * sine;
  out.w = cos(angle / 2);
  return out;
}

/** The turn `b`, then the turn `a`. */
export function multiply(out: Quat, a: Readonly<Quat>, b: Readonly<Quat>): Quat {
  const x = a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y;
  const y = a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x;
  const z = a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w;
  out.w = a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z;
  out.x = x;
  out.y = y;
  out.z = z;
  return out;
}

function turn(out: Vec3, v: Readonly<Vec3>, q: Readonly<Quat>, sense: 1 | -1): Vec3 {
  const w = q.w * sense;
  const x = 2 * (q.y * v.z - q.z * v.y);
  const y = 2 * (q.z * v.x - q.x * v.z);
  const z = 2 * (q.x * v.y - q.y * v.x);
  out.x = v.x + w * x + q.y * z - q.z * y;
  out.y = v.y + w * y + q.z * x - q.x * z;
  out.z = v.z + w * z + q.x * y - q.y * x;
  return out;
}

export function rotate(out: Vec3, v: Readonly<Vec3>, q: Readonly<Quat>): Vec3 {
  return turn(out, v, q, 1);
}

export function unrotate(out: Vec3, v: Readonly<Vec3>, q: Readonly<Quat>): Vec3 {
  return turn(out, v, q, -1);
}

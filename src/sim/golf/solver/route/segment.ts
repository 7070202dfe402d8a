// Points and line segments, seen from above.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';

type Point = Readonly<Vec3>;

export function flatDistance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.z - b.z) * (a.z - b.z));
}

/** How far along a segment its nearest point to `point` lies, from 0 to 1. */
export function nearestShare(from: Point, to: Point, point: Point): number {
  const east = to.x - from.x;
  const south = to.z - from.z;
  const along = (point.x - from.x) * east + (point.z - from.z) * south;
  return clamp(along / (east * east + south * south || 1), 0, 1);
}

export function pointAlong(from: Point, to: Point, share: number): Vec3 {
  return vec3(lerp(from.x, to.x, share), lerp(from.y, to.y, share), lerp(from.z, to.z, share));
}

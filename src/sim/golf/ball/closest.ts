// Closest-point queries. Each writes to `out` the point of a shape that is closest to `point`.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { add, addScaled, dot, length, set, subtract, type Vec3 } from '#sim/core/vec3.ts';
import type { Point2, TileSolid } from '#sim/golf/course/parts.ts';
import type { CollisionFace } from './ground-patch.ts';

/** Returns whether that point is inside the face, and not on an edge. This hot code is written in scalars. */
export function closestOnFace(out: Vec3, point: Readonly<Vec3>, { a, b, c, normal }: CollisionFace): boolean {
  let minSquared = Infinity;
  for (let side = 0; side < 3; side++) {
    const from = side === 0 ? a : side === 1 ? b : c;
    const to = side === 0 ? b : side === 1 ? c : a;
    const edgeX = to.x - from.x;
    const edgeY = to.y - from.y;
    const edgeZ = to.z - from.z;
    const x = point.x - from.x;
    const y = point.y - from.y;
    const z = point.z - from.z;
    const inward =
      (edgeY * z - edgeZ * y) * normal.x +
      (edgeZ * x - edgeX * z) * normal.y +
      (edgeX * y - edgeY * x) * normal.z;
    if (inward >= -1e-12) continue;
    const along = (x * edgeX + y * edgeY + z * edgeZ) / (edgeX * edgeX + edgeY * edgeY + edgeZ * edgeZ);
    const share = Math.min(1, Math.max(0, along));
    const offX = x - share * edgeX;
    const offY = y - share * edgeY;
    const offZ = z - share * edgeZ;
    const squared = offX * offX + offY * offY + offZ * offZ;
    if (squared >= minSquared) continue;
    minSquared = squared;
    out.x = point.x - offX;
    out.y = point.y - offY;
    out.z = point.z - offZ;
  }
  if (minSquared < Infinity) return false;
  addScaled(out, point, normal, -dot(subtract(out, point, a), normal));
  return true;
}

/** Whether a point is straight above or below a face that looks up. */
export function isOverFace({ x, z }: Readonly<Vec3>, { a, b, c }: CollisionFace): boolean {
  return (
    (b.z - a.z) * (x - a.x) - (b.x - a.x) * (z - a.z) >= -1e-12 &&
    (c.z - b.z) * (x - b.x) - (c.x - b.x) * (z - b.z) >= -1e-12 &&
    (a.z - c.z) * (x - c.x) - (a.x - c.x) * (z - c.z) >= -1e-12
  );
}

/** Moves a point sideways into a convex outline. */
function intoOutline(point: Vec3, outline: readonly Point2[]): void {
  const { x, z } = point;
  let minSquared = Infinity;
  for (let i = 0; i < outline.length; i++) {
    const from = outline[i]!;
    const to = outline[(i + 1) % outline.length]!;
    const edgeX = to[0] - from[0];
    const edgeZ = to[1] - from[1];
    if (edgeZ * (x - from[0]) - edgeX * (z - from[1]) >= 0) continue;
    const share = clamp(
      ((x - from[0]) * edgeX + (z - from[1]) * edgeZ) / (edgeX * edgeX + edgeZ * edgeZ),
      0,
      1,
    );
    const nearX = from[0] + share * edgeX;
    const nearZ = from[1] + share * edgeZ;
    const squared = (x - nearX) * (x - nearX) + (z - nearZ) * (z - nearZ);
    if (squared >= minSquared) continue;
    minSquared = squared;
    set(point, nearX, point.y, nearZ);
  }
}

/** A point inside the solid is its own closest. */
export function closestOnSolid(
  out: Vec3,
  point: Readonly<Vec3>,
  { shape, position, rotation }: TileSolid,
): Vec3 {
  subtract(out, point, position);
  if (shape.type === 'sphere') return addScaled(out, position, out, Math.min(1, shape.radius / length(out)));
  unrotate(out, out, rotation);
  const half = (shape.type === 'box' ? shape.size.y : shape.height) / 2;
  out.y = clamp(out.y, -half, half);
  if (shape.type === 'box') {
    out.x = clamp(out.x, -shape.size.x / 2, shape.size.x / 2);
    out.z = clamp(out.z, -shape.size.z / 2, shape.size.z / 2);
  } else if (shape.type === 'cylinder') {
    const shrink = Math.min(1, shape.radius / Math.sqrt(out.x * out.x + out.z * out.z));
    out.x *= shrink;
    out.z *= shrink;
  } else {
    intoOutline(out, shape.outline);
  }
  return add(out, rotate(out, out, rotation), position);
}

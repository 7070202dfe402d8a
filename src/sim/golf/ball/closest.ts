// Each function writes the point of a shape that is closest to `point`.
import { rotate, unrotate } from '../../core/quat.ts';
import { clamp } from '../../core/scalar.ts';
import { add, addScaled, copy, cross, dot, set, subtract, type Vec3, vec3 } from '../../core/vec3.ts';
import type { Point2, Solid } from '../course/parts.ts';
import type { Face } from './scene.ts';

const edge = vec3();
const offset = vec3();
const scratch = vec3();
const best = { squared: 0.5, inside: true };

/** Keeps the closest point of one of a face's edges, if `point` lies outside that edge. */
function tryEdge(out: Vec3, point: Readonly<Vec3>, from: Vec3, to: Vec3, normal: Vec3): void {
  subtract(edge, to, from);
  subtract(offset, point, from);
  if (dot(cross(scratch, edge, offset), normal) >= -1e-12) return;
  addScaled(scratch, from, edge, clamp(dot(offset, edge) / dot(edge, edge), 0, 1));
  subtract(offset, point, scratch);
  const squared = dot(offset, offset);
  if (best.inside || squared < best.squared) {
    best.inside = false;
    best.squared = squared;
    copy(out, scratch);
  }
}

/** Returns whether that point lies within the face, square below `point`. */
export function closestOnFace(out: Vec3, point: Readonly<Vec3>, { a, b, c, normal }: Face): boolean {
  best.inside = true;
  tryEdge(out, point, a, b, normal);
  tryEdge(out, point, b, c, normal);
  tryEdge(out, point, c, a, normal);
  if (best.inside) addScaled(out, point, normal, -dot(subtract(offset, point, a), normal));
  return best.inside;
}

/** Moves a point sideways into a convex outline. */
function intoOutline(point: Vec3, outline: readonly Point2[]): void {
  const { x, z } = point;
  let least = Infinity;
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
    if (squared >= least) continue;
    least = squared;
    set(point, nearX, point.y, nearZ);
  }
}

/** A point inside the solid is its own closest. */
export function closestOnSolid(out: Vec3, point: Readonly<Vec3>, { shape, position, rotation }: Solid): Vec3 {
  unrotate(out, subtract(out, point, position), rotation);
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

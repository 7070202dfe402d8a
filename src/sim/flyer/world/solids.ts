// The boxes, cylinders and balls that props are made of, and distances to them.
import { quat, unrotate } from '#sim/core/quat.ts';
import { atan2 } from '#sim/core/trig.ts';
import { dot, length, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { type Frame, intoFrame, orient } from './frame.ts';

/** One convex piece of a prop, in the prop's space. It is drawn and hit as it stands here. */
export interface PropSolid extends Frame {
  readonly shape: 'box' | 'cylinder' | 'ball';
  /** Tells the view which model to give it, such as 'deck', 'mast' or 'blade'. */
  readonly part: string;
  /** Half the extent on each of its own axes. A cylinder stands along y; x and z are its radius. */
  readonly half: Vec3;
}

export type XyzTuple = readonly [x: number, y: number, z: number];

export function box(part: string, centre: XyzTuple, [x, y, z]: XyzTuple, bank = 0): PropSolid {
  const rotation = bank === 0 ? quat() : orient(quat(), 0, 0, bank);
  return { shape: 'box', part, position: vec3(...centre), rotation, half: vec3(x / 2, y / 2, z / 2) };
}

/** An upright box between two heights. */
export function block(
  part: string,
  x: number,
  bottom: number,
  top: number,
  width: number,
  depth: number,
): PropSolid {
  return box(part, [x, (bottom + top) / 2, 0], [width, top - bottom, depth]);
}

/** A box from one point to another, across the prop. */
export function beam(
  part: string,
  from: XyzTuple,
  to: XyzTuple,
  thickness: number,
  depth: number,
): PropSolid {
  const run = vec3(to[0] - from[0], to[1] - from[1], 0);
  const centre: XyzTuple = [from[0] + run.x / 2, from[1] + run.y / 2, from[2]];
  return box(part, centre, [thickness, length(run), depth], atan2(run.x, run.y));
}

/** An upright cylinder between two heights. */
export function column(
  part: string,
  x: number,
  bottom: number,
  top: number,
  radius: number,
  z = 0,
): PropSolid {
  const half = vec3(radius, (top - bottom) / 2, radius);
  return { shape: 'cylinder', part, position: vec3(x, (bottom + top) / 2, z), rotation: quat(), half };
}

/** A cylinder that lies along z. */
export function barrel(part: string, centre: XyzTuple, radius: number, span: number): PropSolid {
  const rotation = orient(quat(), 0, Math.PI / 2, 0);
  return {
    shape: 'cylinder',
    part,
    position: vec3(...centre),
    rotation,
    half: vec3(radius, span / 2, radius),
  };
}

export function ball(part: string, centre: XyzTuple, radius: number): PropSolid {
  return {
    shape: 'ball',
    part,
    position: vec3(...centre),
    rotation: quat(),
    half: vec3(radius, radius, radius),
  };
}

const scratch = vec3();

/** From a point in the prop's space to the solid's surface; 0 inside it. */
export function gapToSolid(point: Readonly<Vec3>, solid: PropSolid): number {
  const { half } = solid;
  const { x, y, z } = intoFrame(scratch, point, solid);
  if (solid.shape === 'ball') return Math.max(0, length(scratch) - half.x);
  const above = Math.max(0, Math.abs(y) - half.y);
  if (solid.shape === 'cylinder') set(scratch, Math.max(0, Math.sqrt(x * x + z * z) - half.x), above, 0);
  else set(scratch, Math.max(0, Math.abs(x) - half.x), above, Math.max(0, Math.abs(z) - half.z));
  return length(scratch);
}

export function gapToSolids(point: Readonly<Vec3>, solids: readonly PropSolid[]): number {
  let least = Number.POSITIVE_INFINITY;
  for (const solid of solids) least = Math.min(least, gapToSolid(point, solid));
  return least;
}

/** How far the solids reach from the prop's origin in a unit direction, at most. */
export function solidsExtent(solids: readonly PropSolid[], direction: Readonly<Vec3>): number {
  let most = Number.NEGATIVE_INFINITY;
  for (const { shape, position, rotation, half } of solids) {
    const { x, y, z } = unrotate(scratch, direction, rotation);
    const across =
      shape === 'box' ? Math.abs(x) * half.x + Math.abs(z) * half.z : Math.sqrt(x * x + z * z) * half.x;
    const own = shape === 'ball' ? half.x : across + Math.abs(y) * half.y;
    most = Math.max(most, dot(position, direction) + own);
  }
  return most;
}

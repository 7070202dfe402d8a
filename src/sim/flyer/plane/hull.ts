import { multiply, type Quat, quat, rotate } from '#sim/core/quat.ts';
import { add, addScaled, length, subtract, vec3 } from '#sim/core/vec3.ts';
import { type Frame, intoFrame } from '#sim/flyer/world/frame.ts';
import { barrel, box, gapToSolid, type PropSolid } from '#sim/flyer/world/solids.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** As drawn. The solid wings are shorter, so that a graze is forgiven. */
export const WINGSPAN = 4;

export interface PlaneHull {
  /** What is hit, in the plane's frame. A model must cover it. */
  readonly solids: readonly PropSolid[];
  /** No part of the hull is further from its centre. */
  readonly radius: number;
}

/** `span` is a multiple of the usual one. */
export function hullOf(span: number): PlaneHull {
  return {
    solids: [barrel('fuselage', [0, 0, 0], 0.35, 2.6), box('wings', [0, 0, -0.2], [3.2 * span, 0.12, 0.7])],
    radius: 1.7 * Math.max(1, span),
  };
}

export const HULL = hullOf(1).solids;

/** In metres: less than the hull is thick. */
const CONFIRM_STEP = 0.1;
const STILL = vec3();
const start = vec3();
const end = vec3();
const travel = vec3();
const place = vec3();
const probe = vec3();
const attitude = quat();
const turn = quat();

function shapeOf(
  rapier: Rapier,
  { shape, half }: PropSolid,
): InstanceType<Rapier['Cuboid' | 'Cylinder' | 'Ball']> {
  if (shape === 'box') return new rapier.Cuboid(half.x, half.y, half.z);
  return shape === 'cylinder' ? new rapier.Cylinder(half.y, half.x) : new rapier.Ball(half.x);
}

function inverse(out: Quat, { x, y, z, w }: Readonly<Quat>): Quat {
  return Object.assign(out, { x: -x, y: -y, z: -z, w });
}

/** Something's place one tick ago, and now. */
interface Move {
  readonly from: Frame;
  readonly to: Frame;
}

/**
 * Sweeps the hull through one tick against a prop. Gives -1 for a hit, or else the gap from the plane's centre.
 * It works in the prop's own frame, where Rapier's 32 bits are ample and a mover stands still.
 */
export function sweepHull(
  rapier: Rapier,
  hull: PlaneHull,
  plane: Move,
  prop: Move,
  solids: readonly PropSolid[],
): number {
  intoFrame(start, plane.from.position, prop.from);
  intoFrame(end, plane.to.position, prop.to);
  const reach = hull.radius + length(subtract(travel, end, start));
  let least = Number.POSITIVE_INFINITY;
  for (const solid of solids) {
    const gap = gapToSolid(end, solid);
    least = Math.min(least, gap);
    if (gap > reach) continue;
    multiply(attitude, inverse(attitude, prop.to.rotation), plane.to.rotation);
    if (hull.solids.some((part) => strikes(rapier, part, solid))) return -1;
  }
  return least;
}

/** Rapier's cast can report a hit on a corner that it passes 10 cm off, so each hit is confirmed by overlap. */
function strikes(rapier: Rapier, part: PropSolid, solid: PropSolid): boolean {
  add(place, start, rotate(place, part.position, attitude));
  multiply(turn, attitude, part.rotation);
  const own = shapeOf(rapier, part);
  const other = shapeOf(rapier, solid);
  const { position, rotation } = solid;
  const hit = own.castShape(place, turn, travel, other, position, rotation, STILL, 0, 1, true);
  if (!hit) return false;
  const steps = Math.max(1, Math.ceil(length(travel) / CONFIRM_STEP));
  for (let step = Math.ceil(hit.time_of_impact * steps); step <= steps; step++)
    if (own.intersectsShape(addScaled(probe, place, travel, step / steps), turn, other, position, rotation))
      return true;
  return false;
}

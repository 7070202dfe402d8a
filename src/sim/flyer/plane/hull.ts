import { multiply, type Quat, quat, rotate } from '../../core/quat.ts';
import { add, length, subtract, type Vec3, vec3 } from '../../core/vec3.ts';
import type { Rapier } from '../../physics/rapier.ts';
import { type Frame, intoFrame } from '../world/frame.ts';
import { barrel, box, gapToSolid, type Solid } from '../world/solids.ts';

/** As drawn. The solid wings are shorter, so that a graze is forgiven. */
export const WINGSPAN = 4;

/** What is hit, in the plane's frame. A model must cover it. */
export const HULL: readonly Solid[] = [
  barrel('fuselage', [0, 0, 0], 0.35, 2.6),
  box('wings', [0, 0, -0.2], [3.2, 0.12, 0.7]),
];

/** No part of the hull is further from its centre. */
export const HULL_RADIUS = 1.7;

const STILL = vec3();
const start = vec3();
const end = vec3();
const travel = vec3();
const place = vec3();
const attitude = quat();
const turn = quat();

function shapeOf(
  rapier: Rapier,
  { shape, half }: Solid,
): InstanceType<Rapier['Cuboid' | 'Cylinder' | 'Ball']> {
  if (shape === 'box') return new rapier.Cuboid(half.x, half.y, half.z);
  return shape === 'cylinder' ? new rapier.Cylinder(half.y, half.x) : new rapier.Ball(half.x);
}

function inverse(out: Quat, { x, y, z, w }: Readonly<Quat>): Quat {
  return Object.assign(out, { x: -x, y: -y, z: -z, w });
}

/** Something's place one tick ago, and now. */
export interface Move {
  readonly from: Frame;
  readonly to: Frame;
}

/**
 * Sweeps the hull through one tick against a prop. Gives -1 for a hit, or else the gap from the plane's centre.
 * It works in the prop's own frame, where Rapier's 32 bits are ample and a mover stands still.
 */
export function sweepHull(rapier: Rapier, plane: Move, prop: Move, solids: readonly Solid[]): number {
  intoFrame(start, plane.from.position, prop.from);
  intoFrame(end, plane.to.position, prop.to);
  const reach = HULL_RADIUS + length(subtract(travel, end, start));
  let least = Number.POSITIVE_INFINITY;
  for (const solid of solids) {
    const gap = gapToSolid(end, solid);
    least = Math.min(least, gap);
    if (gap > reach) continue;
    multiply(attitude, inverse(attitude, prop.to.rotation), plane.to.rotation);
    if (HULL.some((part) => strikes(rapier, part, travel, solid))) return -1;
  }
  return least;
}

function strikes(rapier: Rapier, part: Solid, by: Vec3, solid: Solid): boolean {
  add(place, start, rotate(place, part.position, attitude));
  multiply(turn, attitude, part.rotation);
  const other = shapeOf(rapier, solid);
  return !!shapeOf(rapier, part).castShape(
    place,
    turn,
    by,
    other,
    solid.position,
    solid.rotation,
    STILL,
    0,
    1,
    true,
  );
}

// The four sides of a cell, and exact quarter turns between them. North is -z and east is +x.
import { type Quat, quat } from '#sim/core/quat.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';

export const COMPASS_SIDES = ['north', 'east', 'south', 'west'] as const;
export type CompassSide = (typeof COMPASS_SIDES)[number];

/** Turns a point of a tile drawn facing north to face `facing`. Exact, so that neighbours weld. */
export function turnTo(facing: CompassSide, { x, y, z }: Readonly<Vec3>): Vec3 {
  switch (facing) {
    case 'north':
      return vec3(x, y, z);
    case 'east':
      return vec3(0 - z, y, x);
    case 'south':
      return vec3(0 - x, y, 0 - z);
    case 'west':
      return vec3(z, y, 0 - x);
  }
}

export function turnSide(facing: CompassSide, side: CompassSide): CompassSide {
  return COMPASS_SIDES[(COMPASS_SIDES.indexOf(facing) + COMPASS_SIDES.indexOf(side)) % 4]!;
}

export function directionOf(side: CompassSide): Vec3 {
  return turnTo(side, vec3(0, 0, -1));
}

/** The same turn as `turnTo`. */
export function rotationOf(facing: CompassSide): Quat {
  const y = { north: 0, east: -Math.SQRT1_2, south: 1, west: Math.SQRT1_2 }[facing];
  const w = { north: 1, east: Math.SQRT1_2, south: 0, west: Math.SQRT1_2 }[facing];
  return { ...quat(), y, w };
}

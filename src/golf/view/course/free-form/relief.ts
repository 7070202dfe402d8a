import type { Vector3 } from 'three/webgpu';
import type { FloorFinder } from '#golf/view/course/floor-finder.ts';
import { circlePoints } from '#platform/model/primitives.ts';

const AROUND = [...circlePoints(0.2, 3), ...circlePoints(-0.4, 3), ...circlePoints(0.6, 3)];
/** The most by which the light changes, and the bulge in metres that takes it most of the way there. */
const STRENGTH = 0.34;
const BULGE = 0.022;
const STEEPEST = 0.6;

/**
 * How much lighter a point of the floor is on a crest, or darker in a hollow. It measures how the floor falls away
 * from its own tangent plane, so an even slope at any height keeps its colour.
 */
export function sculptedRelief(floor: FloorFinder): (point: Vector3, normal: Vector3) => number {
  return ({ x, y, z }, normal) => {
    if (normal.y < STEEPEST) return 1;
    let bulge = 0;
    for (const [east, south] of AROUND) {
      const tangent = y - (normal.x * east + normal.z * south) / normal.y;
      const height = floor.heightNear(x + east, z + south, tangent, 0.18);
      // A level floor has broad triangles, across which one corner's tint would be smeared.
      if (normal.y === 1 && height !== undefined && Math.abs(height - y) < 1e-5) return 1;
      bulge += (tangent - (height ?? tangent)) / AROUND.length;
    }
    return 1 + STRENGTH * Math.tanh(bulge / BULGE);
  };
}

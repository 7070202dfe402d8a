// Converts the simulation's collision solids to three.js sizes and geometry.
import { type BufferGeometry, Vector3 } from 'three/webgpu';
import { bevelledPrism } from '#platform/model/primitives.ts';
import { heightOf, outlineOf } from '#sim/golf/course/geometry/solids.ts';
import type { TileSolid } from '#sim/golf/course/parts.ts';

export function sizeOf({ shape }: TileSolid): Vector3 {
  if (shape.type === 'box') return new Vector3().copy(shape.size);
  const reach = (axis: 0 | 1): number =>
    2 * Math.max(...outlineOf(shape).map((point) => Math.abs(point[axis])));
  return new Vector3(reach(0), heightOf(shape), reach(1));
}

/** The exact shape that the ball hits, with bevelled edges. */
export function geometryOfSolid(solid: TileSolid): BufferGeometry {
  const bevel = Math.min(0.012, Math.min(...sizeOf(solid)) / 4);
  return bevelledPrism(outlineOf(solid.shape), heightOf(solid.shape), bevel);
}

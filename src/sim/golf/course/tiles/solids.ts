// Helpers that make the tiles' solids. Each stands with the middle of its bottom at `foot`.
import { quat } from '#sim/core/quat.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { heightOf } from '#sim/golf/course/geometry/solids.ts';
import type { Material, Point2, SolidShape, TileSolid } from '#sim/golf/course/parts.ts';

function solid(name: string, material: Material, { x, y, z }: Vec3, shape: SolidShape): TileSolid {
  return { name, material, shape, position: vec3(x, y + heightOf(shape) / 2, z), rotation: quat() };
}

export function boxSolid(name: string, material: Material, foot: Vec3, size: Vec3): TileSolid {
  return solid(name, material, foot, { type: 'box', size });
}

export function cylinderSolid(
  name: string,
  material: Material,
  foot: Vec3,
  radius: number,
  height: number,
): TileSolid {
  return solid(name, material, foot, { type: 'cylinder', radius, height });
}

export function prismSolid(
  name: string,
  material: Material,
  foot: Vec3,
  outline: Point2[],
  height: number,
): TileSolid {
  return solid(name, material, foot, { type: 'prism', outline, height });
}

/** A wall across the whole lane, with a doorway in its middle: two piers and a lintel. */
export function doorway(
  material: Material,
  z: number,
  wall: Vec3,
  doorWidth: number,
  doorHeight: number,
): TileSolid[] {
  const pier = vec3((wall.x - doorWidth) / 2, wall.y, wall.z);
  return [
    ...[-1, 1].map((side) => boxSolid('pier', material, vec3((side * (doorWidth + pier.x)) / 2, 0, z), pier)),
    boxSolid('lintel', material, vec3(0, doorHeight, z), vec3(doorWidth, wall.y - doorHeight, wall.z)),
  ];
}

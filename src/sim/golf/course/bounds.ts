import { set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { Bounds } from './compiled.ts';

export function boundsOf(points: Iterable<Readonly<Vec3>>): Bounds {
  const min = vec3(Infinity, Infinity, Infinity);
  const max = vec3(-Infinity, -Infinity, -Infinity);
  for (const { x, y, z } of points) {
    set(min, Math.min(min.x, x), Math.min(min.y, y), Math.min(min.z, z));
    set(max, Math.max(max.x, x), Math.max(max.y, y), Math.max(max.z, z));
  }
  return { min, max };
}

export function boundsAround({ x, y, z }: Readonly<Vec3>, size: Readonly<Vec3>): Bounds {
  return {
    min: vec3(x - size.x / 2, y - size.y / 2, z - size.z / 2),
    max: vec3(x + size.x / 2, y + size.y / 2, z + size.z / 2),
  };
}

export function within({ min, max }: Bounds, { x, y, z }: Readonly<Vec3>, margin: number): boolean {
  return (
    x >= min.x - margin &&
    x <= max.x + margin &&
    z >= min.z - margin &&
    z <= max.z + margin &&
    y >= min.y - margin &&
    y <= max.y + margin
  );
}

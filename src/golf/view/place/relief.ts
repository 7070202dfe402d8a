// Tools for a land's height function. Each landform changes the height that those before it gave.
import { MathUtils } from 'three/webgpu';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';

export type Landform = (x: number, z: number, height: number) => number;

export function shapedLand(level: number, ...forms: Landform[]): (x: number, z: number) => number {
  return (x, z) => {
    let height = level;
    for (const form of forms) height = form(x, z, height);
    return height;
  };
}

/** 1 up to a distance of 0, falling smoothly to 0 at `reach`. */
export function falloff(distance: number, reach: number): number {
  return 1 - MathUtils.smoothstep(distance, 0, reach);
}

/** How far along a segment, from 0 to 1, it comes nearest to a point. */
function shareAlong(x: number, z: number, east: number, south: number): number {
  return MathUtils.clamp((x * east + z * south) / (east * east + south * south || 1), 0, 1);
}

/** The distance from above to a line of points, and the line's height where it is nearest. */
export function nearestOnPath(
  path: readonly Triple[],
  x: number,
  z: number,
): { distance: number; y: number } {
  let [least, y] = [Infinity, 0];
  for (let i = 1; i < path.length; i++) {
    const from = path[i - 1]!;
    const to = path[i]!;
    const share = shareAlong(x - from[0], z - from[2], to[0] - from[0], to[2] - from[2]);
    const squared =
      (MathUtils.lerp(from[0], to[0], share) - x) ** 2 + (MathUtils.lerp(from[2], to[2], share) - z) ** 2;
    if (squared >= least) continue;
    least = squared;
    y = MathUtils.lerp(from[1], to[1], share);
  }
  return { distance: Math.sqrt(least), y };
}

/** The distance to a closed outline, negative inside it. */
export function outside(outline: readonly Pair[], x: number, z: number): number {
  let [least, sign] = [Infinity, 1];
  for (let i = 0; i < outline.length; i++) {
    const from = outline.at(i - 1)!;
    const to = outline[i]!;
    const east = to[0] - from[0];
    const south = to[1] - from[1];
    const share = shareAlong(x - from[0], z - from[1], east, south);
    least = Math.min(least, (from[0] + east * share - x) ** 2 + (from[1] + south * share - z) ** 2);
    if (from[1] > z !== to[1] > z && x < from[0] + (east * (z - from[1])) / south) sign = -sign;
  }
  return sign * Math.sqrt(least);
}

/** A round hill that ends at its radius, or a hollow if `rise` is negative. */
export function mound([east, south]: Pair, radius: number, rise: number): Landform {
  return (x, z, height) => height + rise * falloff(Math.sqrt((x - east) ** 2 + (z - south) ** 2), radius);
}

/** Level ground within an outline, which meets the land about it over `bank` metres. */
export function plateau(outline: readonly Pair[], y: number, bank: number): Landform {
  return (x, z, height) => MathUtils.lerp(height, y, falloff(outside(outline, x, z), bank));
}

/** Ground at a path's own heights: a road, a ridge, or the bed of a river or a moat. */
export function roadbed(path: readonly Triple[], width: number, bank: number): Landform {
  return (x, z, height) => {
    const { distance, y } = nearestOnPath(path, x, z);
    return MathUtils.lerp(height, y, falloff(distance - width / 2, bank));
  };
}

/** Bumps and dips, about `spacing` metres apart. */
export function undulation(rise: number, spacing: number): Landform {
  return (x, z, height) => height + rise * smoothNoise((6 * x) / spacing, (6 * z) / spacing);
}

// Interpolates along a replay's recorded path, for play that this build cannot simulate.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { set, type Vec3 } from '#sim/core/vec3.ts';
import type { PathPoint } from './format.ts';

/** Further from the origin than any flight can go. A path that is not verified may hold anything. */
const REACH = 2_000_000;

/** Where a replay's path is at a tick. A step longer than `longestStep` metres is a jump, and is not travelled. */
export function placeOnPath(out: Vec3, path: readonly PathPoint[], tick: number, longestStep: number): Vec3 {
  if (path.length === 0) return out;
  let [low, high] = [0, path.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (path[middle]![0] <= tick) low = middle;
    else high = middle;
  }
  const [from, to] = [path[low]!, path[high]!];
  const share = clamp((tick - from[0]) / (to[0] - from[0] || 1), 0, 1);
  const jumps = ([1, 2, 3] as const).some((axis) => Math.abs(to[axis] - from[axis]) > longestStep);
  const along = (axis: 1 | 2 | 3): number =>
    lerp(clamp(from[axis], -REACH, REACH), clamp(to[axis], -REACH, REACH), jumps ? Math.floor(share) : share);
  set(out, along(1), along(2), along(3));
  return out;
}

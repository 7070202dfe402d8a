// A piece's path: evenly spaced points in its own frame, the first of them at its origin.
import { multiply, type Quat, quat } from '#sim/core/quat.ts';
import { clamp, lerp, wrap } from '#sim/core/scalar.ts';
import { distance, normalize, set, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';

export type PiecePath = readonly Vec3[];

/** For a piece that has no path yet, as in the editor's palette. */
export const DEFAULT_PATH: PiecePath = [vec3(), vec3(0, 0, -1)];

const behind = vec3();
const pitch = quat();

export function pathLength(path: PiecePath): number {
  let sum = 0;
  for (let i = 1; i < path.length; i++) sum += distance(path[i - 1]!, path[i]!);
  return sum;
}

/** The point that lies `share` of the way along. */
export function pointOnPath(out: Vec3, path: PiecePath, share: number): Vec3 {
  const place = clamp(share, 0, 1) * (path.length - 1);
  const index = Math.min(Math.floor(place), path.length - 2);
  const from = path[index]!;
  const to = path[index + 1]!;
  const part = place - index;
  return set(out, lerp(from.x, to.x, part), lerp(from.y, to.y, part), lerp(from.z, to.z, part));
}

/** The unit direction there, from `span` of the way behind to as far ahead, as a cart's axles would give it. */
export function wayOnPath(out: Vec3, path: PiecePath, share: number, span = 1 / (path.length - 1)): Vec3 {
  const isRing = distance(path[0]!, path.at(-1)!) < 1e-6;
  pointOnPath(out, path, isRing ? wrap(share + span, 1) : share + span);
  subtract(out, out, pointOnPath(behind, path, isRing ? wrap(share - span, 1) : share - span));
  return normalize(out, out);
}

/** The turn that points north along a unit direction, with no roll. */
export function turnToward(out: Quat, { x, y, z }: Readonly<Vec3>): Quat {
  const level = Math.sqrt(x * x + z * z);
  const yaw = Math.sqrt(x * x + (level - z) * (level - z));
  out.x = 0;
  out.y = yaw < 1e-6 ? 1 : -x / yaw;
  out.z = 0;
  out.w = yaw < 1e-6 ? 0 : (level - z) / yaw;
  const size = Math.sqrt(y * y + (1 + level) * (1 + level));
  pitch.x = y / size;
  pitch.w = (1 + level) / size;
  return multiply(out, out, pitch);
}

/** A path cut into equal stretches of about `length`: each one's middle, and the step from its start to its end. */
export function pathStretches(path: PiecePath, length: number): { middle: Vec3; step: Vec3 }[] {
  const count = Math.max(1, Math.round(pathLength(path) / length));
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [pointOnPath(vec3(), path, i / count), pointOnPath(vec3(), path, (i + 1) / count)];
    return { middle: pointOnPath(vec3(), [from, to], 0.5), step: subtract(vec3(), to, from) };
  });
}

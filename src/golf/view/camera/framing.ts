// Camera positions that show a whole hole.
import type { PerspectiveCamera } from 'three/webgpu';
import { smoothstep } from '#sim/core/scalar.ts';
import { DEGREE } from '#sim/core/trig.ts';
import type { Bounds, CompiledHole } from '#sim/golf/course/compiled.ts';
import { blendOrbits, createOrbit, type Orbit } from './orbit.ts';

export type CameraLens = Pick<PerspectiveCamera, 'fov' | 'aspect'>;

/** Leaves the edges of the picture to the HUD. */
const MARGIN = 1.3;

const opening = createOrbit();
const overview = createOrbit();

function distanceToFit({ min, max }: Bounds, yaw: number, { fov, aspect }: CameraLens): number {
  const [cos, sin] = [Math.abs(Math.cos(yaw * DEGREE)), Math.abs(Math.sin(yaw * DEGREE))];
  const [wide, long] = [max.x - min.x, max.z - min.z];
  const span = Math.max(wide * sin + long * cos, (wide * cos + long * sin) / aspect);
  return (MARGIN * span) / 2 / Math.tan((fov / 2) * DEGREE) + (max.y - min.y) / 2;
}

/** The whole hole, from this heading and height. */
export function frameHole(out: Orbit, bounds: Bounds, yaw: number, pitch: number, lens: CameraLens): Orbit {
  out.target.copy(bounds.min).lerp(bounds.max, 0.5);
  return Object.assign(out, { yaw, pitch, tilt: 0, distance: distanceToFit(bounds, yaw, lens) });
}

/** The compass point nearest the aim, or the next one if the hole fits much better that way. */
export function overheadYaw(bounds: Bounds, heading: number, lens: CameraLens): number {
  const yaw = Math.round(heading / 90) * 90;
  return distanceToFit(bounds, yaw - 90, lens) * 1.25 < distanceToFit(bounds, yaw, lens) ? yaw - 90 : yaw;
}

/** From beside the cup, up over the whole hole, and down to `end`. `out` may be `end`. */
export function flyOver(out: Orbit, hole: CompiledHole, end: Orbit, share: number, lens: CameraLens): Orbit {
  opening.target.copy(hole.cups[0]?.position ?? hole.tee);
  Object.assign(opening, { yaw: end.yaw - 70, pitch: 24, distance: 3, tilt: 6 });
  frameHole(overview, hole.bounds, end.yaw - 40, 48, lens);
  const eased = smoothstep(share);
  blendOrbits(opening, opening, overview, eased);
  blendOrbits(overview, overview, end, eased);
  return blendOrbits(out, opening, overview, eased);
}

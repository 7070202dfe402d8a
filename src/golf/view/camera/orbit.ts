// The orbit camera's state, and the functions that blend it and apply it.
import { type PerspectiveCamera, Vector3 } from 'three/webgpu';
import { lerp } from '#sim/core/scalar.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';

/** A camera on a boom: it turns by `yaw` (a heading) outside and `pitch` inside, and so can never roll. Degrees and metres. */
export interface Orbit {
  readonly target: Vector3;
  yaw: number;
  pitch: number;
  distance: number;
  /** How far above the target it looks, to show what lies ahead. */
  tilt: number;
}

export function createOrbit(): Orbit {
  return { target: new Vector3(), yaw: 0, pitch: 30, distance: 1, tilt: 0 };
}

/** The share of a gap that closes in `seconds`, the same at any frame rate. */
export function easing(seconds: number, lag: number): number {
  return 1 - Math.exp(-seconds / lag);
}

/** `out` may be an input. */
export function blendOrbits(out: Orbit, from: Orbit, to: Orbit, share: number): Orbit {
  out.target.lerpVectors(from.target, to.target, share);
  out.yaw = from.yaw + turnBetween(from.yaw, to.yaw) * share;
  out.pitch = lerp(from.pitch, to.pitch, share);
  out.distance = lerp(from.distance, to.distance, share);
  out.tilt = lerp(from.tilt, to.tilt, share);
  return out;
}

export function copyOrbit(out: Orbit, orbit: Orbit): Orbit {
  return blendOrbits(out, orbit, orbit, 0);
}

export function eyeOf(out: Vector3, { target, yaw, pitch, distance }: Orbit): Vector3 {
  return out.setFromSphericalCoords(distance, (90 - pitch) * DEGREE, -yaw * DEGREE).add(target);
}

/** Puts the camera on the orbit, `rise` metres higher than the boom would, and still facing the target. */
export function placeCamera(camera: PerspectiveCamera, orbit: Orbit, rise = 0): void {
  eyeOf(camera.position, orbit).y += rise;
  const reach = orbit.distance * Math.cos(orbit.pitch * DEGREE);
  const down = Math.atan2(camera.position.y - orbit.target.y, reach);
  camera.rotation.set(orbit.tilt * DEGREE - down, -orbit.yaw * DEGREE, 0, 'YXZ');
}

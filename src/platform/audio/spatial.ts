// Stereo panning and distance attenuation.
import { type Quat, unrotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { length, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';

/** Faces along its own -z, as a camera does. */
export interface AudioListenerPose {
  position: Vec3;
  rotation: Quat;
}

/** Where a sound is heard: `pan` runs from -1 on the left to 1, `gain` from 0 to 1. */
export interface Panning {
  pan: number;
  gain: number;
}

export const CENTRE: Readonly<Panning> = { pan: 0, gain: 1 };

/** A sound wholly in one ear is unpleasant on headphones. */
const MAX_PAN = 0.85;

const offset = vec3();

/** The inverse-distance model: a sound has full gain within `reach` metres, and fades beyond it. */
export function spatialize(
  listener: Readonly<AudioListenerPose>,
  position: Readonly<Vec3>,
  reach: number,
): Panning {
  unrotate(offset, subtract(offset, position, listener.position), listener.rotation);
  const range = length(offset);
  if (!(range > 0 && Number.isFinite(range))) return CENTRE;
  return { pan: (MAX_PAN * offset.x) / Math.max(range, reach / 4), gain: Math.min(1, reach / range) };
}

/** The pan of a sound beside a plane. `side` is -1 or less for the far left, and 1 or more for the far right. */
export function sidePan(side: number): number {
  return 0.8 * clamp(side, -1, 1);
}

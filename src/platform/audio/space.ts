import { type Quat, unrotate } from '#sim/core/quat.ts';
import { length, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';

/** Faces along its own -z, as a camera does. */
export interface Listener {
  position: Vec3;
  rotation: Quat;
}

/** Where a sound is heard: `pan` runs from -1 on the left to 1, `gain` from 0 to 1. */
export interface Place {
  pan: number;
  gain: number;
}

export const CENTRE: Readonly<Place> = { pan: 0, gain: 1 };

/** A sound wholly in one ear is unpleasant on headphones. */
const WIDEST_PAN = 0.85;

const offset = vec3();

/** A sound is at full strength within `reach` metres, and fades with distance beyond. */
export function locate(listener: Readonly<Listener>, position: Readonly<Vec3>, reach: number): Place {
  unrotate(offset, subtract(offset, position, listener.position), listener.rotation);
  const range = length(offset);
  if (!(range > 0 && Number.isFinite(range))) return CENTRE;
  return { pan: (WIDEST_PAN * offset.x) / Math.max(range, reach / 4), gain: Math.min(1, reach / range) };
}

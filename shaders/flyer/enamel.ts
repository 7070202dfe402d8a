import type { Float, Vec3 } from '#shaders/types.ts';
import type { Surface } from './surface.ts';

/** Painted things: a plain colour over a faintly beaten surface. `shine` is how much of it is given off. */
export function enamel(colour: Vec3, place: Vec3, shine: Float): Surface {
  const dents = place.mul(2.3).add(place.yzx.mul(1.7)).sin();
  return { colour, tilt: dents.mul(0.025), glow: colour.mul(shine) };
}

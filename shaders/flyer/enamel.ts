import type { Surface } from '#shaders/surface.ts';
import type { Float, Vec3 } from '#shaders/types.ts';

/** Painted things: a plain colour over a faintly beaten surface. `shine` is the share of it that is emitted. */
export function enamel(colour: Vec3, place: Vec3, shine: Float): Surface {
  const dents = place.mul(2.3).add(place.yzx.mul(1.7)).sin();
  return { colour, bump: dents.mul(0.025), emissive: colour.mul(shine) };
}

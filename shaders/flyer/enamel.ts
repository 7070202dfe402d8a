import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';

/** Painted things: a plain colour over a faintly beaten surface. `shine` is the share of it that is emitted. */
export function enamel(colour: Vec3Node, place: Vec3Node, shine: FloatNode): Surface {
  const dents = place.mul(2.3).add(place.yzx.mul(1.7)).sin();
  return { colour, bump: dents.mul(0.025), emissive: colour.mul(shine) };
}

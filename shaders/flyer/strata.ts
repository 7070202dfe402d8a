import { smoothstep, vec2, vec3 } from 'three/tsl';
import { meshNormal } from '#shaders/lit-material.ts';
import { noise } from '#shaders/noise.ts';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';

/** Sedimentary rock: thin level beds that waver, each a little proud of the next. */
export function strata(stone: Vec3Node, place: Vec3Node, floodlight: FloatNode): Surface {
  const beds = noise(vec2(place.x.add(place.z).mul(0.0016), place.y.mul(0.035)).toVarying()).toVar();
  const seam = smoothstep(0.34, 0.4, beds.z).toVar();
  const colour = stone.mul(seam.mul(0.14).add(beds.y.mul(0.3)).add(0.72)).toVar();
  return {
    colour,
    bump: vec3(0, beds.z.sub(0.5).mul(0.3).add(seam.sub(1).mul(0.2)), 0),
    emissive: colour.mul(vec3(1, 0.6, 0.22)).mul(floodlight.mul(meshNormal.z.mul(0.5).add(0.6)).toVarying()),
  };
}

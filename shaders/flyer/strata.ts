import { mix, smoothstep, vec2, vec3, vec4 } from 'three/tsl';
import { byDetail } from '#shaders/detail.ts';
import { meshNormal } from '#shaders/lit-material.ts';
import { noise } from '#shaders/noise.ts';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';

/** Stands in for the noise's y and z: each is two triangle waves, which take no read of a texture. */
function bands(at: Vec2Node): Vec4Node {
  const waver = at.x
    .mul(vec4(11, -7, 31, -43))
    .sin()
    .mul(0.3);
  const phases = at.y
    .mul(vec4(4.7, 2.1, 21.3, 12.7))
    .add(waver)
    .toVarying();
  const waves = phases.fract().sub(0.5).abs().toVar();
  const blur = phases.z.fwidth().mul(2).saturate();
  return vec4(0.5, waves.x.add(waves.y), mix(waves.z.add(waves.w), 0.5, blur), 0.5);
}

/** Sedimentary rock: thin level beds that waver, each a little proud of the next. */
export function strata(stone: Vec3Node, place: Vec3Node, floodlight: FloatNode): Surface {
  const at = vec2(place.x.add(place.z).mul(0.0016), place.y.mul(0.035));
  const beds = byDetail(
    () => noise(at.toVarying()),
    () => bands(at),
  ).toVar();
  const seam = smoothstep(0.34, 0.4, beds.z).toVar();
  const colour = stone.mul(seam.mul(0.14).add(beds.y.mul(0.3)).add(0.72)).toVar();
  return {
    colour,
    bump: vec3(0, beds.z.sub(0.5).mul(0.3).add(seam.sub(1).mul(0.2)), 0),
    emissive: colour.mul(vec3(1, 0.6, 0.22)).mul(floodlight.mul(meshNormal.z.mul(0.5).add(0.6)).toVarying()),
  };
}

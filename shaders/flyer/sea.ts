import { float, mix, smoothstep, vec2, vec3 } from 'three/tsl';
import { eyeRay } from '#shaders/eye.ts';
import { fifthPower, highlight, REFLECTANCE } from '#shaders/lit-material.ts';
import { noise } from '#shaders/noise.ts';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec2Node, Vec3Node } from '#shaders/types.ts';

/** The waves repeat over this many metres, so that their origin can be kept small. */
export const SEA_PERIOD = 360;

/** Open water seen from the air: two swells that cross, and a white cap where both crest. */
export function sea(at: Vec2Node, seconds: FloatNode): Surface {
  const swell = noise(at.mul(vec2(3, 5).div(SEA_PERIOD)).add(seconds.mul(0.008))).toVar();
  const chop = noise(at.mul(vec2(5, 11).div(SEA_PERIOD)).sub(seconds.mul(0.014))).toVar();
  const crest = swell.y.add(chop.z).toVar();
  const cap = smoothstep(1.44, 1.52, crest).toVar();
  const water = mix(vec3(0.004, 0.15, 0.22), vec3(0.03, 0.42, 0.44), crest.mul(0.9).sub(0.4).saturate());
  return {
    colour: mix(water, vec3(0.6, 0.8, 0.82), cap),
    bump: vec3(swell.z.sub(chop.y), float(0), crest.sub(1)).mul(0.24),
    emissive: water.mul(0.04),
  };
}

/** What low quality takes the sky to be, where water that is seen aslant mirrors it. */
const MIRRORED = vec3(0.3, 0.36, 0.42);

/** For `plainLight`, which lights only a face's corners: what level water's waves do to the sun and the sky. */
export function glinting(
  { colour, bump, emissive }: Surface,
  toSun: Vec3Node,
  roughness: FloatNode,
): Surface {
  const normal = bump
    .add(vec3(0, 1, 0))
    .normalize()
    .toVar();
  const ray = eyeRay.normalize().toVar();
  const halfway = toSun.sub(ray).normalize().toVar();
  const facing = normal.dot(toSun).max(0).toVar();
  const toEye = normal.dot(ray).negate().saturate().toVar();
  const relief = facing.div(toSun.y.max(0.15)).toVar();
  const fresnel = mix(REFLECTANCE, 1, fifthPower(halfway.dot(ray).add(1).saturate()));
  return {
    colour: mix(colour, MIRRORED, fifthPower(toEye.oneMinus()).mul(roughness.oneMinus().pow2())),
    bump: vec3(0, relief.sub(1), 0),
    glint: highlight(roughness, normal.dot(halfway).saturate(), facing, toEye).mul(fresnel).mul(relief),
    emissive,
  };
}

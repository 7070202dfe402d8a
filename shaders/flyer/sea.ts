import { float, mix, smoothstep, vec2, vec3 } from 'three/tsl';
import { noise } from '#shaders/noise.ts';
import type { Surface } from '#shaders/surface.ts';
import type { FloatNode, Vec2Node } from '#shaders/types.ts';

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

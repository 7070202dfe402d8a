import { mix, smoothstep, vec2, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** Oiled timber. The UVs are metres along the grain and across it. */
export function wood({ colour, uv }: SurfacePoint): Surface {
  const fibres = noise(uv.mul(vec2(0.11, 2.6))).toVar();
  const rings = smoothstep(0.1, 0.5, fibres.x.mul(9).fract().sub(0.5).abs());
  const late = rings.mul(0.4).add(fibres.z.mul(0.5)).add(fibres.w.mul(0.2)).toVar();
  return {
    colour: colour.mul(mix(vec3(1.16, 1.16, 1.14), vec3(0.7, 0.6, 0.52), late)),
    bump: vec3(fibres.z.sub(0.5).mul(0.12)),
    roughness: late.mul(0.4).add(0.8),
  };
}

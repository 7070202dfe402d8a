import { mix, smoothstep, vec2, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';

/** Oiled timber. The UVs are metres along the grain and across it. */
export const WOOD_PATTERN: SurfacePattern = {
  vertex: ({ uv }) => ({ grainAt: uv.mul(vec2(0.11, 2.6)) }),
  mean: [0.96, 0.92, 0.87],
  pixel({ colour, grain }) {
    const rings = smoothstep(0.1, 0.5, grain.x.mul(9).fract().sub(0.5).abs());
    const late = rings.mul(0.4).add(grain.z.mul(0.5)).add(grain.w.mul(0.2)).toVar();
    return {
      colour: colour.mul(mix(vec3(1.16, 1.16, 1.14), vec3(0.7, 0.6, 0.52), late)),
      bump: vec3(grain.z.sub(0.5).mul(0.12)),
      roughness: late.mul(0.4).add(0.8),
    };
  },
};

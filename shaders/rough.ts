import { smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';

/** Long grass seen from above: clumps with dark roots and pale tips. */
export const ROUGH_PATTERN: SurfacePattern = {
  vertex: ({ position }) => ({ grainAt: position.xz.mul(0.9) }),
  pixel({ colour, grain }) {
    const light = smoothstep(0.2, 0.85, grain.z).mul(0.55).add(grain.w.mul(0.5)).add(grain.y.mul(0.3));
    return {
      colour: colour.mul(light.add(0.35)),
      bump: vec3(grain.z.sub(0.5), 0, grain.w.sub(0.5)).mul(0.7),
    };
  },
};

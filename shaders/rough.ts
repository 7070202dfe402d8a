import { smoothstep, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** Long grass seen from above: clumps with dark roots and pale tips. */
export function rough({ position, colour }: SurfacePoint): Surface {
  const clumps = noise(position.xz.mul(0.9)).toVar();
  const light = smoothstep(0.2, 0.85, clumps.z).mul(0.55).add(clumps.w.mul(0.5)).add(clumps.y.mul(0.3));
  return {
    colour: colour.mul(light.add(0.35)),
    bump: vec3(clumps.z.sub(0.5), 0, clumps.w.sub(0.5)).mul(0.7),
  };
}

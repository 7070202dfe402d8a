import { mix, select, smoothstep } from 'three/tsl';
import { noise } from './noise.ts';
import type { Spot, Surface } from './surface.ts';
import type { Float } from './types.ts';

/**
 * Enamel over metal, lightly hammered. The traits are glow, bare metal, and a place in a chase of running
 * lights (0 for a steady one). `power` switches the glow.
 */
export function paint({ position, colour, trait }: Spot, power: Float, seconds: Float): Surface {
  const peel = noise(position.xz.add(position.y.mul(0.83)).mul(1.1))
    .sub(0.5)
    .toVar();
  const chase = smoothstep(0.3, 1, trait.z.sub(seconds.mul(1.2)).fract()).add(0.15);
  return {
    colour: colour.mul(peel.x.mul(0.07).add(0.97)),
    bump: peel.yxy.add(peel.z.mul(0.4)).mul(0.2),
    roughness: mix(1, 0.75, trait.y),
    metalness: trait.y.mul(0.55),
    glow: trait.x.mul(power).mul(select(trait.z.greaterThan(0), chase, 1)),
  };
}

import { vec3 } from 'three/tsl';
import type { Spot, Surface } from './surface.ts';
import type { Float, Vec3 } from './types.ts';

/** The trait is how far the cloth is from where it is tied, in metres. */
function wave({ trait, position }: Spot, seconds: Float): Float {
  return trait.x.mul(26).add(position.y.mul(7)).sub(seconds.mul(6.5));
}

/** Ripples that run from the pole to the free end, growing as they go. */
export function flutter(spot: Spot, seconds: Float): Vec3 {
  const swing = wave(spot, seconds).sin().mul(0.13).add(seconds.mul(1.3).sin().mul(0.15));
  return vec3(0.35, -0.12, 1).mul(swing.mul(spot.trait.x.min(0.3)));
}

export function cloth(spot: Spot, seconds: Float): Surface {
  const fold = wave(spot, seconds).cos().toVar();
  return {
    colour: spot.colour.mul(fold.mul(0.12).add(0.9)),
    bump: vec3(0.4, 0.15, 0.1).mul(fold),
    glow: fold.mul(0.04).add(0.28),
  };
}

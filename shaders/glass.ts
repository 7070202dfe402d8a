import { cameraPosition, mix, positionWorld, smoothstep, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Spot, Surface } from './surface.ts';
import type { Vec3 } from './types.ts';

/** Thick, wavy glass: its depths shift with the eye, and its edges catch the light. The trait is its glow. */
export function glass({ position, colour, trait }: Spot, normal: Vec3): Surface {
  const eye = cameraPosition.sub(positionWorld).normalize().toVar();
  const inside = position.sub(eye.mul(0.15)).toVar();
  const flaws = noise(inside.xz.add(inside.y).mul(0.35)).toVar();
  const edge = eye.dot(normal).abs().oneMinus().pow3();
  const streak = smoothstep(0.55, 0.7, flaws.y);
  return {
    colour: mix(colour.mul(flaws.x.mul(0.7).add(0.5)), vec3(1), edge.mul(0.35).add(streak.mul(0.12))),
    bump: flaws.xyz.sub(0.5).mul(0.7),
    glow: trait.x.mul(normal.dot(vec3(0.3, 0.35, 0.2)).add(0.8)),
  };
}

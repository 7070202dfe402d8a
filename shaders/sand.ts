import { vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** Grains, raked into wandering furrows. */
export function sand({ position, colour }: SurfacePoint): Surface {
  const grain = noise(position.xz.mul(0.8)).sub(0.5).toVar();
  const phase = position.z.mul(75).add(position.x.mul(7).sin().mul(2.5)).add(grain.x.mul(5)).toVar();
  const furrow = phase.sin().mul(phase.fwidth().mul(0.5).oneMinus().saturate()).toVar();
  return {
    colour: colour.mul(grain.w.mul(0.3).add(grain.y.mul(0.08)).add(furrow.mul(0.045)).add(0.92)),
    bump: vec3(grain.w.mul(0.3), 0, furrow.mul(0.25)),
  };
}

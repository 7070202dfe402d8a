import { vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';

/** Grains, raked into wandering furrows. */
export const SAND_PATTERN: SurfacePattern = {
  vertex: ({ position }) => ({ grainAt: position.xz.mul(0.8) }),
  mean: [0.92, 0.92, 0.92],
  pixel({ position, colour, grain }) {
    const grit = grain.sub(0.5).toVar();
    const phase = position.z.mul(75).add(position.x.mul(7).sin().mul(2.5)).add(grit.x.mul(5)).toVar();
    const furrow = phase.sin().mul(phase.fwidth().mul(0.5).oneMinus().saturate()).toVar();
    return {
      colour: colour.mul(grit.w.mul(0.3).add(grit.y.mul(0.08)).add(furrow.mul(0.045)).add(0.92)),
      bump: vec3(grit.w.mul(0.3), 0, furrow.mul(0.25)),
    };
  },
};

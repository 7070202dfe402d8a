import { smoothstep, vec2, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode } from './types.ts';

/** How strongly the patches show. */
export const TURF_CHANNELS = ['mottle'] as const;

/** Turf, snow or beach, in soft patches. An aurora tints it, and makes it glitter. */
export function turf(aurora: FloatNode): SurfacePattern {
  return {
    vertex({ position, channels: { x: mottle } }) {
      // The patches are broader than the land's triangles, so sine waves at each vertex can lay them out.
      const at = position.xz.toVar();
      const waves = at
        .mul(vec2(2.1, 2.5))
        .add(at.yx.mul(vec2(1.3, 1.7)).sin().mul(1.9))
        .sin()
        .toVar();
      return {
        grainAt: at.add(position.y).mul(0.62),
        given: vec3(waves.x.add(waves.y).mul(0.08), waves.x.sub(waves.y).mul(0.08), mottle),
      };
    },
    pixel({ colour, grain, given: { x: patch, y: swell, z: mottle } }) {
      const fine = grain.sub(0.5).toVar();
      const sunny = smoothstep(-0.03, 0.03, patch.add(fine.x.mul(0.2)).add(fine.z.mul(0.1)))
        .sub(0.5)
        .mul(vec3(0.26, 0.15, -0.1));
      const speckle = fine.yzw.dot(vec3(0.1, 0.16, 0.2));
      const tint = patch
        .mul(vec3(-0.7, 0.3, -0.15))
        .add(vec3(0, 0.04, -0.06))
        .mul(aurora)
        .add(1);
      return {
        colour: colour.mul(sunny.add(speckle).mul(mottle).add(1)).mul(tint),
        glow: smoothstep(0.41, 0.48, fine.w)
          .mul(smoothstep(0.1, 0.3, fine.z))
          .mul(0.7)
          .add(0.07)
          .mul(aurora),
        bump: vec3(fine.x.add(fine.w.mul(0.4)), 0, swell.add(fine.z.mul(0.4))).mul(0.3),
      };
    },
  };
}

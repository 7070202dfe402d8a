import { smoothstep, vec3 } from 'three/tsl';
import type { ChannelNodes } from './channels.ts';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';
import type { FloatNode } from './types.ts';

/** How strongly the patches show. */
export const TURF_CHANNELS = ['mottle'] as const;
type TurfChannels = ChannelNodes<(typeof TURF_CHANNELS)[number]>;

/** Turf, snow or beach, in soft patches. An aurora tints it, and makes it glitter. */
export function turf(
  { position, colour }: SurfacePoint,
  { mottle }: TurfChannels,
  aurora: FloatNode,
): Surface {
  const patches = noise(position.xz.mul(0.085)).sub(0.5).toVar();
  const fine = noise(position.xz.add(position.y).mul(0.62)).sub(0.5).toVar();
  const sunny = smoothstep(-0.03, 0.03, patches.x.add(fine.z.mul(0.1)))
    .sub(0.5)
    .mul(vec3(0.26, 0.15, -0.1));
  const speckle = fine.w.mul(0.2).add(fine.z.mul(0.16)).add(patches.z.mul(0.12));
  const tint = patches.x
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
    bump: vec3(patches.z.add(fine.w.mul(0.4)), 0, patches.y.add(fine.z.mul(0.4))).mul(0.3),
  };
}

import { smoothstep, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';
import type { FloatNode, Vec3Node } from './types.ts';

/** The metres by which the wind can move a vertex. */
export const FOLIAGE_CHANNELS = ['sway'] as const;

/** How far the wind moves a leaf, by up to `reach` metres. Gusts travel, so that neighbours bow in turn. */
export function sway(position: Vec3Node, reach: FloatNode, seconds: FloatNode): Vec3Node {
  const phase = seconds.mul(1.5).sub(position.x.mul(0.9)).sub(position.z.mul(0.6)).toVar();
  const gust = phase.sin().add(phase.mul(2.3).add(position.y.mul(4)).sin().mul(0.35));
  return vec3(gust, 0, phase.mul(0.8).cos().mul(0.55)).mul(reach);
}

/** Leaves: dappled, and a little aglow with the light that passes through them. */
export function foliage(
  { position, colour }: Pick<SurfacePoint, 'position' | 'colour'>,
  daylight: FloatNode,
): Surface {
  const dapple = noise(position.xz.add(position.y.mul(0.9)).mul(0.5)).toVar();
  return {
    colour: colour.mul(smoothstep(0.35, 0.7, dapple.z).mul(0.16).add(0.9)),
    bump: dapple.zyz.sub(0.5).mul(0.35),
    glow: daylight.mul(0.1),
  };
}

import { cameraPosition, mix, positionWorld, smoothstep, vec3 } from 'three/tsl';
import type { ChannelNodes } from './channels.ts';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';
import type { Vec3Node } from './types.ts';

/** How much of its own colour it gives off. */
export const GLASS_CHANNELS = ['glow'] as const;
type GlassChannels = ChannelNodes<(typeof GLASS_CHANNELS)[number]>;

/** Thick, wavy glass: its depths shift with the eye, and its edges catch the light. */
export function glass(
  { position, colour }: SurfacePoint,
  { glow }: GlassChannels,
  normal: Vec3Node,
): Surface {
  const eye = cameraPosition.sub(positionWorld).normalize().toVar();
  const inside = position.sub(eye.mul(0.15)).toVar();
  const flaws = noise(inside.xz.add(inside.y).mul(0.35)).toVar();
  const edge = eye.dot(normal).abs().oneMinus().pow3();
  const streak = smoothstep(0.55, 0.7, flaws.y);
  return {
    colour: mix(colour.mul(flaws.x.mul(0.7).add(0.5)), vec3(1), edge.mul(0.35).add(streak.mul(0.12))),
    bump: flaws.xyz.sub(0.5).mul(0.7),
    glow: glow.mul(normal.dot(vec3(0.3, 0.35, 0.2)).add(0.8)),
  };
}

// Cloth that flies in the wind.
import { vec3 } from 'three/tsl';
import type { ChannelNodes } from './channels.ts';
import type { Surface, SurfacePoint } from './surface.ts';
import type { FloatNode, Vec3Node } from './types.ts';

/** The metres from the edge at which the cloth is tied. */
export const CLOTH_CHANNELS = ['hoistDistance'] as const;
type ClothChannels = ChannelNodes<(typeof CLOTH_CHANNELS)[number]>;

function wave({ position }: SurfacePoint, { hoistDistance }: ClothChannels, seconds: FloatNode): FloatNode {
  return hoistDistance.mul(26).add(position.y.mul(7)).sub(seconds.mul(6.5));
}

/** Ripples that run from the pole to the free end, growing as they go. */
export function flutter(point: SurfacePoint, channels: ClothChannels, seconds: FloatNode): Vec3Node {
  const swing = wave(point, channels, seconds).sin().mul(0.13).add(seconds.mul(1.3).sin().mul(0.15));
  return vec3(0.35, -0.12, 1).mul(swing.mul(channels.hoistDistance.min(0.3)));
}

export function cloth(point: SurfacePoint, channels: ClothChannels, seconds: FloatNode): Surface {
  const fold = wave(point, channels, seconds).cos().toVar();
  return {
    colour: point.colour.mul(fold.mul(0.12).add(0.9)),
    bump: vec3(0.4, 0.15, 0.1).mul(fold),
    glow: fold.mul(0.04).add(0.28),
  };
}

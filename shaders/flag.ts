import { vec2, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode } from './types.ts';

/** The metres from the edge at which the cloth is tied. */
export const CLOTH_CHANNELS = ['hoistDistance'] as const;

/** Cloth in the wind. Ripples run from the pole to the free end, growing as they go. */
export function cloth(seconds: FloatNode): SurfacePattern {
  return {
    vertex({ position, channels: { x: hoistDistance }, turn }) {
      const wave = hoistDistance.mul(26).add(position.y.mul(7)).sub(seconds.mul(6.5)).toVar();
      const swing = wave.sin().mul(0.13).add(seconds.mul(1.3).sin().mul(0.15));
      const offset = turn(vec3(0.35, -0.12, 1).mul(swing.mul(hoistDistance.min(0.3))));
      return { grainAt: vec2(), given: vec3(wave.cos()), offset };
    },
    pixel: ({ colour, given: { x: fold } }) => ({
      colour: colour.mul(fold.mul(0.12).add(0.9)),
      bump: vec3(0.4, 0.15, 0.1).mul(fold),
      glow: fold.mul(0.04).add(0.28),
    }),
  };
}

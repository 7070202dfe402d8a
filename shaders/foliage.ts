import { smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode } from './types.ts';

/** The metres by which the wind can move a vertex, and how much of its copy's colour it takes. */
export const FOLIAGE_CHANNELS = ['sway', 'tint'] as const;

/** Leaves: dappled, and a little aglow with the light that passes through them. */
export function foliage(seconds: FloatNode, daylight: FloatNode): SurfacePattern {
  return {
    vertex({ position, placed, channels: { x: sway } }) {
      // Gusts travel, so that neighbours bow in turn.
      const phase = seconds.mul(1.5).sub(placed.x.mul(0.9)).sub(placed.z.mul(0.6)).toVar();
      const gust = phase.sin().add(phase.mul(2.3).add(placed.y.mul(4)).sin().mul(0.35));
      return {
        grainAt: position.xz.add(position.y.mul(0.9)).mul(0.5),
        offset: vec3(gust, 0, phase.mul(0.8).cos().mul(0.55)).mul(sway),
      };
    },
    pixel: ({ colour, grain }) => ({
      colour: colour.mul(smoothstep(0.35, 0.7, grain.z).mul(0.16).add(0.9)),
      bump: grain.zyz.sub(0.5).mul(0.35),
      glow: daylight.mul(0.1),
    }),
  };
}

import { mix, select, smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode } from './types.ts';

/** `metal` is the share of bare metal. `chase` is a place in a row of running lights, or 0 for a steady one. */
export const PAINT_CHANNELS = ['glow', 'metal', 'chase'] as const;

/** Enamel over metal, lightly hammered. Its joint's power scales the glow. */
export function paint(seconds: FloatNode): SurfacePattern {
  return {
    vertex: ({ position, channels, power }) => ({
      grainAt: position.xz.add(position.y.mul(0.83)).mul(1.1),
      given: channels.mul(vec3(power, 1, 1)),
    }),
    pixel({ colour, grain, given: { x: glow, y: metal, z: chase } }) {
      const peel = grain.sub(0.5).toVar();
      const pulse = smoothstep(0.3, 1, chase.sub(seconds.mul(1.2)).fract()).add(0.15);
      return {
        colour: colour.mul(peel.x.mul(0.07).add(0.97)),
        bump: peel.yxy.add(peel.z.mul(0.4)).mul(0.2),
        roughness: mix(1, 0.75, metal),
        metalness: metal.mul(0.55),
        glow: glow.mul(select(chase.greaterThan(0), pulse, 1)),
      };
    },
  };
}

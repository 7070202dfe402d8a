import { cameraPosition, mix, smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';

/** How much of its own colour it gives off. */
export const GLASS_CHANNELS = ['glow'] as const;

/** Thick, wavy glass: its depths shift with the eye, and its edges catch the light. */
export const GLASS_PATTERN: SurfacePattern = {
  vertex({ position, placed, normal, channels: { x: glow }, turn }) {
    const eye = cameraPosition.sub(placed).normalize().toVar();
    const inside = position.sub(eye.mul(0.15)).toVar();
    return { grainAt: inside.xz.add(inside.y).mul(0.35), given: vec3(glow, eye.dot(turn(normal)), 0) };
  },
  pixel({ normal, colour, grain, given: { x: glow, y: facing } }) {
    const edge = facing.abs().oneMinus().saturate().pow3();
    const streak = smoothstep(0.55, 0.7, grain.y);
    return {
      colour: mix(colour.mul(grain.x.mul(0.7).add(0.5)), vec3(1), edge.mul(0.35).add(streak.mul(0.12))),
      bump: grain.xyz.sub(0.5).mul(0.7),
      glow: glow.mul(normal.dot(vec3(0.3, 0.35, 0.2)).add(0.8)),
    };
  },
};

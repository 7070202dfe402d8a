import { fwidth, smoothstep } from 'three/tsl';
import type { Float, Vec2 } from './types.ts';

/** Lines between the cells of a metre grid, as wide on screen at any distance, that fade out `reach` from `middle`. */
export function gridOpacity(at: Vec2, middle: Vec2, reach: number): Float {
  const pixels = at.fract().sub(0.5).abs().div(fwidth(at));
  const line = smoothstep(0.3, 1.4, pixels.x.min(pixels.y)).oneMinus();
  return line.mul(smoothstep(reach * 0.45, reach, at.distance(middle)).oneMinus());
}

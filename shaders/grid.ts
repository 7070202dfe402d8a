import { fwidth, smoothstep } from 'three/tsl';
import type { FloatNode, Vec2Node } from './types.ts';

/** Lines between the cells of a metre grid, as wide on screen at any distance, that fade out `reach` from `middle`. */
export function gridOpacity(at: Vec2Node, middle: Vec2Node, reach: number): FloatNode {
  const pixels = at.fract().sub(0.5).abs().div(fwidth(at));
  const line = smoothstep(0.3, 1.4, pixels.x.min(pixels.y)).oneMinus();
  return line.mul(smoothstep(reach * 0.45, reach, at.distance(middle)).oneMinus());
}

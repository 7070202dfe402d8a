import { mix, vec3, vec4 } from 'three/tsl';
import type { Vec3Node, Vec4Node } from './types.ts';

/** A see-through model in one tint, with a trace of its own colours and enough shading to show its form. */
export function ghost(colour: Vec3Node, normal: Vec3Node, tint: Vec3Node): Vec4Node {
  const light = normal
    .dot(vec3(0.3, 0.8, 0.5))
    .mul(0.4)
    .add(0.65);
  return vec4(mix(colour.mul(tint.add(0.25)), tint, 0.45).mul(light), 0.62);
}

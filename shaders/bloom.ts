import { luminance, smoothstep, vec2, vec3 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { Vec2Node, Vec3Node } from './types.ts';

const CORNERS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
] as const;

/** The mean of four filtered reads, `reach` from `at` each way. `each` may change a read first. */
export function boxBlur(
  picture: TextureNode,
  at: Vec2Node,
  reach: Vec2Node,
  each = (colour: Vec3Node): Vec3Node => colour,
): Vec3Node {
  return CORNERS.map(([x, y]) => each(picture.sample(at.add(reach.mul(vec2(x, y)))).rgb))
    .reduce((sum, colour) => sum.add(colour))
    .mul(0.25);
}

/** What is brighter than white. The cap stops single bright pixels from blooming into flickering blobs. */
export function overbright(colour: Vec3Node): Vec3Node {
  const capped = colour.min(vec3(6)).toVar();
  return capped.mul(smoothstep(0.98, 1.04, luminance(capped)));
}

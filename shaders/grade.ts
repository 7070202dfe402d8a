import { mix, smoothstep, uv, vec4 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

interface GradeNodes {
  /** The colour-vision aid and the saturation, in one. */
  readonly colourMatrix: Node<'mat3'>;
  readonly vignette: FloatNode;
  readonly flashColour: Vec3Node;
  readonly flash: FloatNode;
}

/** The last touches before tone mapping. A flash is strongest at the edges, so that play stays visible. */
export function grade(colour: Vec3Node, nodes: GradeNodes): Vec4Node {
  const rim = smoothstep(0.3, 0.85, uv().distance(0.5));
  const framed = nodes.colourMatrix.mul(colour).max(0).mul(rim.mul(nodes.vignette).oneMinus());
  return vec4(mix(framed, nodes.flashColour, nodes.flash.mul(rim.mul(0.6).add(0.4))), 1);
}

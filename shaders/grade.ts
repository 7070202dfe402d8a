import { luminance, mix, screenUV, smoothstep, vec3, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

interface GradeNodes {
  readonly saturation: FloatNode;
  readonly vignette: FloatNode;
  readonly flashColour: Vec3Node;
  readonly flash: FloatNode;
}

/** The last touches before tone mapping. A flash is strongest at the edges, so that play stays visible. */
export function grade(colour: Vec3Node, nodes: GradeNodes): Vec4Node {
  const rim = smoothstep(0.3, 0.85, screenUV.distance(0.5));
  const vivid = mix(vec3(luminance(colour)), colour, nodes.saturation).max(0);
  const framed = vivid.mul(rim.mul(nodes.vignette).oneMinus());
  return vec4(mix(framed, nodes.flashColour, nodes.flash.mul(rim.mul(0.6).add(0.4))), 1);
}

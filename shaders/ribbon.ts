import { cameraProjectionMatrix, modelViewMatrix, positionGeometry, smoothstep, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

interface RibbonNodes {
  /** The way that the ribbon runs at this vertex. */
  readonly along: Vec3Node;
  /** -1 on one edge and 1 on the other. */
  readonly side: FloatNode;
  /** From 0, gone, to 1. */
  readonly strength: FloatNode;
  readonly width: FloatNode;
}

/** Spreads a line into a strip that faces the camera, and that narrows as it fades. */
export function ribbonVertex({ along, side, strength, width }: RibbonNodes): Vec4Node {
  const centre = modelViewMatrix.mul(vec4(positionGeometry, 1)).xyz;
  const across = modelViewMatrix.mul(vec4(along, 0)).xyz.cross(centre);
  const spread = side.mul(width).mul(strength.mul(0.3).add(0.2)).div(across.length().max(1e-9));
  return cameraProjectionMatrix.mul(vec4(centre.add(across.mul(spread)), 1));
}

export function ribbonOpacity({ side, strength }: RibbonNodes): FloatNode {
  return smoothstep(0.35, 1, side.abs()).oneMinus().mul(strength.saturate());
}

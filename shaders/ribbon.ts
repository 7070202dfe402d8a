import { cameraProjectionMatrix, modelViewMatrix, positionGeometry, smoothstep, vec4 } from 'three/tsl';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

/** The `core` of each kind. Dots have a crisper edge than an unbroken ribbon. */
export const RIBBON_CORE = { dotted: 0.5, unbroken: 0.12 };

interface RibbonNodes {
  /** The way that the ribbon runs at this vertex. */
  readonly along: Vec3Node;
  /** -1 on one edge and 1 on the other. */
  readonly side: FloatNode;
  /** From 0, gone, to 1. */
  readonly strength: FloatNode;
  readonly width: FloatNode;
}

interface DotNodes {
  /** Metres along the ribbon. Where it stays 0, the ribbon is unbroken. */
  readonly distance: FloatNode;
  /** In widths: the length of a dash, which is 0 for dots, and how far they have moved along. */
  readonly dash: FloatNode;
  readonly march: FloatNode;
  /** The square of the share of its width that is solid. */
  readonly core: FloatNode;
}

/** Spreads a line into a strip that faces the camera, and that narrows as it fades. `centre` is in view space. */
export function ribbonEdge({ along, side, strength, width }: RibbonNodes, centre: Vec3Node): Vec3Node {
  const across = modelViewMatrix.mul(vec4(along, 0)).xyz.cross(centre);
  const spread = side.mul(width).mul(strength.mul(0.3).add(0.2)).div(across.length().max(1e-9));
  return centre.add(across.mul(spread));
}

export function ribbonVertex(nodes: RibbonNodes): Vec4Node {
  const centre = modelViewMatrix.mul(vec4(positionGeometry, 1)).xyz;
  return cameraProjectionMatrix.mul(vec4(ribbonEdge(nodes, centre), 1));
}

/** Round dots or dashes, with a soft edge. */
export function ribbonOpacity(nodes: RibbonNodes & DotNodes): FloatNode {
  const { side, strength, width, distance, dash, march, core } = nodes;
  const period = dash.add(2.4);
  const phase = distance.div(width).sub(march).div(period).add(0.5).toVarying();
  const along = phase.fract().sub(0.5).abs().mul(period).mul(2).sub(dash).max(0);
  return smoothstep(core, 1, along.pow2().add(side.pow2())).oneMinus().mul(strength.saturate());
}

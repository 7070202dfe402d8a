import { Fn, float, If, mix, positionWorld, vec2, vec4 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import { byDetail } from './detail.ts';
import type { FloatNode, Vec3Node } from './types.ts';

export interface ShadowNodes {
  readonly map: TextureNode;
  /** From the world to the map's coordinates and depth. */
  readonly matrix: Node<'mat4'>;
  /** The metres by which a point is lifted off its surface, so that the surface does not shade itself. */
  readonly lift: FloatNode;
  /** A texel's share of the map's width. */
  readonly texel: FloatNode;
  readonly strength: FloatNode;
}

/** Where the map is read, in texels. Each read blends four texels, so a few give a soft edge. */
const FULL_TAPS = [
  [-1.05, -0.45],
  [0.45, -1.05],
  [1.05, 0.45],
  [-0.45, 1.05],
] as const;
const PLAIN_TAPS = [
  [-0.5, -0.35],
  [0.5, 0.35],
] as const;

/** The share of the sun that reaches a point. The map is read only where it covers the point and `wanted` holds. */
export function sunShare(shadow: ShadowNodes, vertexNormal: Vec3Node, wanted: Node<'bool'>): FloatNode {
  const lifted = positionWorld.add(vertexNormal.mul(shadow.lift));
  const at = shadow.matrix.mul(vec4(lifted, 1)).xyz.toVarying();
  const filter = (taps: readonly (readonly [number, number])[]) => (): FloatNode =>
    taps
      .map(([x, y]) => shadow.map.sample(at.xy.add(vec2(x, y).mul(shadow.texel))).compare(at.z).x)
      .reduce((sum: FloatNode, tap) => sum.add(tap), float(0))
      .div(taps.length);
  return Fn(() => {
    const share = float(1).toVar();
    const offCentre = at.sub(0.5).abs().toVar();
    If(offCentre.x.max(offCentre.y).max(offCentre.z).lessThan(0.5).and(wanted), () => {
      share.assign(mix(1, byDetail(filter(FULL_TAPS), filter(PLAIN_TAPS)), shadow.strength));
    });
    return share;
  })();
}

import { Fn, float, If, mix, positionWorld, screenCoordinate, vec2, vec4 } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import { byDetail } from './detail.ts';
import type { FloatNode, Vec2Node, Vec3Node } from './types.ts';

export interface ShadowNodes {
  readonly map: TextureNode;
  /** From the world to the map's coordinates and depth. */
  readonly matrix: Node<'mat4'>;
  /** The metres by which a point is lifted off its surface, so that the surface does not shade itself. */
  readonly lift: FloatNode;
  /** A texel's share of the map's width. */
  readonly texel: number;
  readonly strength: FloatNode;
}

/** Where the map is read, in texels, and on the opposite side too. Each read blends four texels. */
const TAPS = [vec2(1.05, 0.45), vec2(-0.45, 1.05)] as const;

/** The share of the sun that reaches a point. The map is read only where it covers the point and `wanted` holds. If `plain`, every quality reads it as low does. */
export function sunShare(
  shadow: ShadowNodes,
  vertexNormal: Vec3Node,
  wanted: Node<'bool'>,
  plain = false,
): FloatNode {
  const lifted = positionWorld.add(vertexNormal.mul(shadow.lift));
  const at = shadow.matrix.mul(vec4(lifted, 1)).xyz.toVarying();
  const pair = (tap: Vec2Node): FloatNode => {
    const offset = tap.mul(shadow.texel).toVar();
    const read = (place: Vec2Node): FloatNode => shadow.map.sample(place).compare(at.z).x;
    return read(at.xy.add(offset))
      .add(read(at.xy.sub(offset)))
      .mul(0.5);
  };
  const bothPairs = (): FloatNode => pair(TAPS[0]).add(pair(TAPS[1])).mul(0.5);
  // Neighbouring pixels take a pair each, which looks as soft for half the reads.
  const onePair = (): FloatNode => pair(mix(...TAPS, screenCoordinate.floor().dot(vec2(1)).mod(2)));
  return Fn(() => {
    const share = float(1).toVar();
    const offCentre = at.sub(0.5).abs().toVar();
    If(offCentre.x.max(offCentre.y).max(offCentre.z).lessThan(0.5).and(wanted), () => {
      share.assign(mix(1, plain ? onePair() : byDetail(bothPairs, onePair), shadow.strength));
    });
    return share;
  })();
}

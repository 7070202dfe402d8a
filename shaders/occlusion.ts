// Ambient occlusion from depth alone. On any flat surface, the reciprocal of distance changes evenly across the
// screen, so two opposite neighbours that are nearer on average than a pixel show that it lies in a crease.
import { Fn, float, If, screenCoordinate, smoothstep, vec2 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { FloatNode, Vec2Node } from './types.ts';

interface OcclusionNodes {
  readonly depth: TextureNode;
  /** The camera's near and far planes. */
  readonly planes: Vec2Node;
  /** In metres. */
  readonly radius: FloatNode;
  /** The share of the screen's width and height that a metre covers, from a metre away. */
  readonly lens: Vec2Node;
}

const PAIRS = 4;
/** In radii. Farther off, the depth buffer's steps are as large as the radius, and would show as stripes. */
const FADE = [60, 140] as const;

/** From 0 in the open to about 1 in a deep corner. It is grainy, in a pattern that a blur of 2 by 2 pixels removes. */
export function occlusion({ depth, planes, radius, lens }: OcclusionNodes, at: Vec2Node): FloatNode {
  return Fn(() => {
    const slope = planes.y.reciprocal().sub(planes.x.reciprocal()).toVar();
    const nearness = (place: Vec2Node): FloatNode =>
      depth.sample(place).x.mul(slope).add(planes.x.reciprocal()).toVar();
    const middle = nearness(at);
    const radii = middle.mul(radius).reciprocal().toVar();
    const shade = float(0).toVar();
    If(radii.lessThan(FADE[1]), () => {
      const phase = screenCoordinate.floor().mod(2).dot(vec2(0.5, 0.25)).toVar();
      const angle = phase.mul(Math.PI / PAIRS).toVar();
      const [cos, sin] = [angle.cos().toVar(), angle.sin().toVar()];
      for (let pair = 0; pair < PAIRS; pair++) {
        const [x, y] = [Math.cos((pair * Math.PI) / PAIRS), Math.sin((pair * Math.PI) / PAIRS)];
        const reach = phase.add([0.2, 2.2, 1.2, 3.2][pair]!).mul(0.2).add(0.15).toVar();
        const way = vec2(cos.mul(x).sub(sin.mul(y)), sin.mul(x).add(cos.mul(y)));
        const offset = way.mul(lens).mul(reach.div(radii)).toVar();
        // How far each neighbour stands before this pixel, in radii.
        const rise = vec2(nearness(at.add(offset)), nearness(at.sub(offset)))
          .div(middle)
          .sub(1)
          .mul(radii)
          .toVar();
        const crease = rise.x.add(rise.y).div(reach.mul(2).add(rise.x.sub(rise.y).abs().mul(0.5)));
        // Something far in front is no part of the crease, and would draw a dark halo.
        const close = smoothstep(1, 2.5, rise.x.max(rise.y)).oneMinus();
        shade.addAssign(crease.sub(0.1).saturate().mul(close));
      }
      shade.mulAssign(smoothstep(FADE[0], FADE[1], radii).oneMinus().div(PAIRS));
    });
    return shade;
  })();
}

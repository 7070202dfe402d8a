// Depth of field by gathering. Each pixel looks over a disc of its neighbours, and takes in those whose own circle
// of confusion is wide enough to reach it.
import { Fn, float, If, Loop, mix, smoothstep, vec2, vec3 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { FloatNode, Vec2Node, Vec3Node } from './types.ts';

const TAPS = 64;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The gap between neighbouring taps, as a share of the disc's radius. */
export const TAP_SPACING = Math.sqrt(Math.PI / TAPS);

/**
 * The radius of a pixel's circle of confusion, as a share of the widest: red behind the focus, and green before it.
 * For a thin lens it changes evenly with the reciprocal of distance, as the depth buffer does.
 */
export function circleOfConfusion(depth: FloatNode, planes: Vec2Node, focus: FloatNode): Vec3Node {
  const nearness = mix(planes.x.reciprocal(), planes.y.reciprocal(), depth);
  const behind = focus.mul(nearness).oneMinus().toVar();
  return vec3(behind, behind.negate(), 0).saturate();
}

interface GatherNodes {
  /** The scene, blurred enough to fill the gaps between taps. */
  readonly soft: TextureNode;
  readonly circles: TextureNode;
  /** The widest circle's radius, as shares of the picture's width and height. */
  readonly reach: Vec2Node;
}

/** A pixel that is in focus, with nothing blurred in front of it, keeps its `sharp` colour. */
export function gatherBlur(sharp: Vec3Node, { soft, circles, reach }: GatherNodes, at: Vec2Node): Vec3Node {
  return Fn(() => {
    const circleAt = (place: Vec2Node): FloatNode =>
      circles.sample(place).level(float(0)).xy.dot(vec2(1, -1)).toVar();
    const mean = sharp.toVar();
    If(reach.y.greaterThan(0), () => {
      const own = circleAt(at);
      Loop(TAPS, ({ i }) => {
        const tap = float(i).toVar();
        const radius = tap.add(0.5).div(TAPS).sqrt().toVar();
        const angle = tap.mul(GOLDEN_ANGLE).toVar();
        const place = at.add(vec2(angle.cos(), angle.sin()).mul(radius).mul(reach)).toVar();
        const other = circleAt(place);
        // What lies behind a sharp thing must not bleed over it.
        const width = other.min(own.abs().mul(2)).abs();
        const reaches = smoothstep(radius.sub(TAP_SPACING / 4), radius.add(TAP_SPACING / 4), width);
        // A tap that does not reach counts as the mean so far, so that a blurred edge fades out evenly.
        mean.assign(mix(mean, soft.sample(place).level(float(0)).rgb, reaches.div(tap.add(2))));
      });
    });
    return mean;
  })();
}

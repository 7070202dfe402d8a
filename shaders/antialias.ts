// Smooths edges in one pass, in the manner of FXAA. It works on linear light, so that the pass can tone map too.
import { Fn, float, If, ivec2, mix, smoothstep, vec2 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { FloatNode, Vec2Node, Vec3Node } from './types.ts';

/** The least step in luminance that is an edge: outright, and as a share of the brighter side. */
const MIN_STEP = 0.008;
const MIN_CONTRAST = 0.14;
/** How many pixels along an edge its ends are sought. A read between two pixels sees both. */
const REACH = 3.5;

/** `size` is the picture's, in pixels. A pixel that is on no edge costs five unfiltered reads. */
export function antialias(picture: TextureNode, at: Vec2Node, size: Vec2Node): Vec3Node {
  return Fn(() => {
    const pixel = ivec2(at.mul(size)).toVar();
    const colour = picture.load(pixel).rgb.toVar();
    // Green stands in for luminance, so that only one channel of each neighbour is unpacked.
    const read = (x: number, y: number): FloatNode => picture.load(pixel.add(ivec2(x, y))).g.toVar();
    const [middle, left, right, up, down] = [
      colour.g.toVar(),
      read(-1, 0),
      read(1, 0),
      read(0, -1),
      read(0, 1),
    ];
    const brightest = middle.max(left).max(right).max(up).max(down).toVar();
    const range = brightest.sub(middle.min(left).min(right).min(up).min(down)).toVar();

    If(range.greaterThan(brightest.mul(MIN_CONTRAST).max(MIN_STEP)), () => {
      const bend = vec2(left.add(right), up.add(down)).sub(middle.mul(2)).toVar();
      const level = float(bend.y.abs().greaterThan(bend.x.abs())).toVar();
      const steps = mix(vec2(left, right), vec2(up, down), level).sub(middle).toVar();
      const forward = float(steps.y.abs().greaterThan(steps.x.abs())).toVar();
      const step = mix(steps.x, steps.y, forward).toVar();
      const along = vec2(level, level.oneMinus()).div(size).toVar();
      const onEdge = at.add(vec2(level.oneMinus(), level).div(size).mul(forward.sub(0.5))).toVar();

      const probe = (pixels: number): FloatNode =>
        picture.sample(onEdge.add(along.mul(pixels))).level(float(0)).g;
      // Each way: 1 where the far side's colour has crossed into this pixel's row, 0 where the edge runs on,
      // and -1 where it has ended the other way. A pixel blends most beside a crossing.
      const far = vec2(probe(-REACH), probe(REACH)).sub(middle).div(step).saturate().mul(2).sub(1).toVar();
      const near = mix(vec2(up, down), vec2(left, right), level).sub(middle).div(step).saturate();
      const stairs = far.max(0).mul(0.27).add(near.mul(0.17)).add(far.yx.min(0).mul(0.18)).toVar();
      const speck = smoothstep(0, 3.6, bend.x.add(bend.y).abs().div(range)).pow2().mul(0.6);
      const share = stairs.x.max(stairs.y).max(speck);
      const beyond = picture.load(
        pixel.add(ivec2(vec2(level.oneMinus(), level).mul(forward.mul(2).sub(1)))),
      ).rgb;
      // Square roots blend as the eye sees, and keep a lamp's edge from staying hard after tone mapping.
      colour.assign(mix(colour.sqrt(), beyond.sqrt(), share).pow2());
    });
    return colour;
  })();
}

// Smooths edges in one pass, in the manner of FXAA. It works on linear light, so that the pass can tone map too.
import { Fn, float, If, ivec2, luminance, mix, select, smoothstep, vec2 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { FloatNode, Vec2Node, Vec3Node } from './types.ts';

/** The least step in luminance that is an edge: outright, and as a share of the brighter side. */
const MIN_STEP = 0.008;
const MIN_CONTRAST = 0.2;
/** The pixels along an edge at which its end is sought, from the farthest in, and the length assumed beyond them. */
const PROBES = [5.5, 2.5, 1];
const LONGEST = 9;

/** `size` is the picture's, in pixels. A pixel that is on no edge costs five unfiltered reads. */
export function antialias(picture: TextureNode, at: Vec2Node, size: Vec2Node): Vec3Node {
  return Fn(() => {
    const pixel = ivec2(at.mul(size)).toVar();
    const read = (x: number, y: number): Vec3Node => picture.load(pixel.add(ivec2(x, y))).rgb.toVar();
    const colours = [read(0, 0), read(-1, 0), read(1, 0), read(0, -1), read(0, 1)] as const;
    const [colour] = colours;
    const [middle, left, right, up, down] = colours.map((each) => luminance(each).toVar());
    const brightest = middle!.max(left!).max(right!).max(up!).max(down!).toVar();
    const range = brightest.sub(middle!.min(left!).min(right!).min(up!).min(down!)).toVar();

    If(range.greaterThan(brightest.mul(MIN_CONTRAST).max(MIN_STEP)), () => {
      const bend = vec2(left!.add(right!), up!.add(down!)).sub(middle!.mul(2)).toVar();
      const level = float(bend.y.abs().greaterThan(bend.x.abs())).toVar();
      const steps = mix(vec2(left!, right!), vec2(up!, down!), level).sub(middle!).toVar();
      const forward = float(steps.y.abs().greaterThan(steps.x.abs())).toVar();
      const step = mix(steps.x, steps.y, forward).toVar();
      const along = vec2(level, level.oneMinus()).div(size).toVar();
      const onEdge = at.add(vec2(level.oneMinus(), level).div(size).mul(forward.sub(0.5))).toVar();

      /** How far the edge runs one way, and whether it ends by crossing into this pixel's row. */
      const follow = (way: number): Vec2Node =>
        PROBES.reduce(
          (end: Vec2Node, pixels) => {
            const probe = picture.sample(onEdge.add(along.mul(way * pixels))).level(float(0));
            const drift = luminance(probe.rgb).sub(middle!).div(step).sub(0.5).toVar();
            return mix(end, vec2(pixels, float(drift.greaterThan(0))), float(drift.abs().greaterThan(0.25)));
          },
          vec2(LONGEST, 0),
        ).toVar();
      const [back, ahead] = [follow(-1), follow(1)];
      const nearer = select(back.x.lessThan(ahead.x), back, ahead).toVar();
      const stair = float(0.5)
        .sub(nearer.x.sub(0.5).div(back.x.add(ahead.x)))
        .mul(nearer.y);
      const speck = smoothstep(0, 4, bend.x.add(bend.y).abs().div(range)).pow2().mul(0.6);
      const share: FloatNode = stair.max(speck).toVar();

      // Each side counts for less as it is brighter, or a lamp's edge would stay hard after tone mapping.
      const own = share.oneMinus().div(middle!.add(1));
      const other = share.div(middle!.add(step).add(1)).toVar();
      const beyond = mix(mix(colours[1], colours[2], forward), mix(colours[3], colours[4], forward), level);
      colour.assign(mix(colour, beyond, other.div(own.add(other))));
    });
    return colour;
  })();
}

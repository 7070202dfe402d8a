// Smooths edges in one pass, in the manner of FXAA. It works on linear light, so that the pass can tone map too.
import { Fn, float, mix, select, smoothstep, vec2 } from 'three/tsl';
import type { TextureNode } from 'three/webgpu';
import type { Vec2Node, Vec3Node } from './types.ts';

/** The least step in luminance that is an edge: outright, and as a share of the brighter side. */
const MIN_STEP = 0.008;
const MIN_CONTRAST = 0.14;
/** How many pixels along an edge its ends are sought. */
const REACH = 4;

/** It takes seven reads of `picture`, which should be unfiltered. `texel` is one pixel's share of it. */
export function antialias(picture: TextureNode, at: Vec2Node, texel: Vec2Node): Vec3Node {
  return Fn(() => {
    const read = (pixels: Vec2Node): Vec3Node => picture.sample(at.add(pixels.mul(texel))).rgb.toVar();
    const colour = picture.sample(at).rgb.toVar();
    const [left, right, up, down] = [
      read(vec2(-1, 0)),
      read(vec2(1, 0)),
      read(vec2(0, -1)),
      read(vec2(0, 1)),
    ];
    // Green stands in for luminance.
    const sideways = vec2(left.g, right.g).sub(colour.g).toVar();
    const upright = vec2(up.g, down.g).sub(colour.g).toVar();
    const [high, low] = [sideways.max(upright).toVar(), sideways.min(upright).toVar()];
    const rise = high.x.max(high.y).max(0).toVar();
    const range = rise.sub(low.x.min(low.y).min(0)).toVar();
    const edge = range.greaterThan(colour.g.add(rise).mul(MIN_CONTRAST).max(MIN_STEP));

    const bend = vec2(sideways.x.add(sideways.y), upright.x.add(upright.y)).toVar();
    const level = float(bend.y.abs().greaterThan(bend.x.abs())).toVar();
    const steps = mix(sideways, upright, level).toVar();
    const forward = float(steps.y.abs().greaterThan(steps.x.abs())).toVar();
    const perStep = mix(steps.x, steps.y, forward).reciprocal().toVar();
    const along = vec2(level, level.oneMinus()).mul(REACH).toVar();

    // Each way: 1 where the far side's colour has crossed into this pixel's row, and 0 where it has not.
    // A pixel blends most beside a crossing.
    const far = vec2(read(along.negate()).g, read(along).g).sub(colour.g).mul(perStep).saturate();
    const near = mix(upright, sideways, level).mul(perStep).saturate();
    const stairs = far.mul(0.26).add(near.mul(0.17)).toVar();
    const speck = smoothstep(0, 3.6, bend.x.add(bend.y).abs().div(range)).pow2().mul(0.6);
    const share = select(edge, stairs.x.max(stairs.y).max(speck), 0);
    const beyond = mix(mix(left, right, forward), mix(up, down, forward), level);
    // Square roots blend as the eye sees, and keep a lamp's edge from staying hard after tone mapping.
    return mix(colour.sqrt(), beyond.sqrt(), share).pow2();
  })();
}

import type { FloatNode } from '#shaders/types.ts';

/**
 * A filtered stripe pattern: 1 within `half` of the middle of each unit of `at`, and 0 between. Where the stripes get too fine for the
 * pixels it settles on their mean, so that they never shimmer.
 */
export function stripe(at: FloatNode, half: FloatNode | number, pixel: FloatNode): FloatNode {
  const edge = at.fract().sub(0.5).abs().negate().add(half).div(pixel.max(1e-4)).add(0.5).saturate();
  const blur = pixel.mul(2.5).sub(0.5).saturate();
  return edge.mul(blur.oneMinus()).add(blur.mul(half).mul(2).min(blur));
}

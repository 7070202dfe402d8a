import { uniform } from 'three/tsl';
import type { PostEffect } from '#platform/render/post.ts';
import { boxBlur } from '#shaders/bloom.ts';
import { circleOfConfusion, gatherBlur, TAP_SPACING } from '#shaders/depth-of-field.ts';
import { targetUV } from '#shaders/raw-texture.ts';

/** The widest circle's radius, as a share of the picture's shorter side. So a photo looks alike at any size. */
const MAX_RADIUS = 0.022;

/** Depth of field for the stage. Changing it builds no shader. */
export class Lens {
  /** The distance that is sharp, in metres. */
  readonly focus = uniform(1);
  /** From 0, where all is sharp, to 1. */
  readonly blur = uniform(0);

  readonly effect: PostEffect = (colour, { scene, depth, planes, texel, format, addPass }) => {
    const reach = texel.div(texel.x.max(texel.y)).mul(this.blur.mul(MAX_RADIUS));
    const circles = addPass(1, {}, () => circleOfConfusion(depth.sample(targetUV).x, planes, this.focus));
    const soft = addPass(2, format, () => boxBlur(scene, targetUV, reach.mul(TAP_SPACING / 4)));
    return gatherBlur(colour, { soft, circles, reach }, targetUV);
  };
}

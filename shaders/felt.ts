import { mix, smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode, Vec3Node } from './types.ts';

/**
 * `sculpted` is 1 on a free-form hole, whose gentle slopes need closer and finer contours than a ramp does.
 * `unmown` is 1 on a floor that has no stripes.
 */
export const FELT_CHANNELS = ['sculpted', 'unmown'] as const;

const STRIPES_PER_METRE = 1.5;
const CONTOURS_PER_METRE = { tiles: 20, sculpted: 50 };
/** In metres along the floor. On a steep slope they are as wide as the gaps between them. */
const CONTOUR_WIDTH = { tiles: 0.1, sculpted: 0.02 };

/** 1 within `half` of each whole number, and 0 between. */
function stripes(across: FloatNode, half: FloatNode | number, blur: FloatNode | number): FloatNode {
  const soft = across.fwidth().add(blur).toVar();
  return smoothstep(soft.negate(), soft, across.fract().sub(0.5).abs().add(half).sub(0.5));
}

/** A fine nap and mown stripes. On a slope the stripes give way to contours, and the sun's shading is deepened. */
export function felt(sunDirection: Vec3Node): SurfacePattern {
  return {
    vertex({ position, normal, channels: { x: sculpted, y: unmown } }) {
      const density = mix(CONTOURS_PER_METRE.tiles, CONTOURS_PER_METRE.sculpted, sculpted);
      const width = mix(CONTOUR_WIDTH.tiles, CONTOUR_WIDTH.sculpted, sculpted);
      return {
        grainAt: position.xz.add(position.y).mul(1.3),
        given: vec3(
          position.x.add(position.z).mul(mix(STRIPES_PER_METRE, 0, unmown)),
          position.y.mul(density).add(0.125),
          normal.xz.length().mul(density).mul(width).mul(0.5).min(0.25),
        ),
      };
    },
    mean: [0.945, 0.945, 0.945],
    pixel({ normal, colour, grain, given: { x: across, y: height, z: half } }) {
      const nap = grain.sub(0.5).toVar();
      const mown = stripes(across.add(nap.w.mul(0.03)), 0.25, 0.012).sub(0.5);
      const contour = stripes(height, half, 0.003).sub(half.mul(2));
      // Both have a mean of 0, so a slope is as light as the level beside it.
      const stripe = mown
        .mul(half.mul(-6).add(0.17).max(0))
        .add(contour.mul(half.mul(70).min(half.mul(-0.8).add(0.425))));
      // It grows fastest near the level, where a break is hardest to see.
      const lean = normal.xz.dot(sunDirection.xz).toVar();
      const relief = lean.mul(0.33).div(lean.abs().add(0.09));
      const light = nap.xzw.dot(vec3(0.1, 0.09, 0.3)).add(0.945);
      return {
        colour: colour.mul(light.add(stripe).add(relief)),
        bump: vec3(nap.w.add(nap.y.mul(0.4)).mul(0.5), 0, nap.z.add(nap.x).mul(0.25)),
      };
    },
  };
}

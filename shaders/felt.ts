import { mix, smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';
import type { FloatNode, Vec3Node } from './types.ts';

const STRIPES_PER_METRE = 1.5;
const CONTOURS_PER_METRE = 20;

/** 0 and 1 by turns, once for each unit of `across`. */
function stripes(across: FloatNode): FloatNode {
  const soft = across.fwidth().add(0.012).toVar();
  return smoothstep(soft.negate(), soft, across.fract().sub(0.5).abs().sub(0.25));
}

/** A fine nap and mown stripes. On a slope the stripes follow the contours, and the sun's shading is deepened. */
export function felt(sunDirection: Vec3Node): SurfacePattern {
  return {
    vertex: ({ position }) => ({ grainAt: position.xz.add(position.y).mul(1.3) }),
    mean: [0.945, 0.945, 0.945],
    pixel({ position, normal, colour, grain }) {
      const nap = grain.sub(0.5).toVar();
      const sloped = smoothstep(0.008, 0.04, normal.xz.length());
      const mown = stripes(position.x.add(position.z).mul(STRIPES_PER_METRE).add(nap.w.mul(0.03)));
      const terraced = stripes(position.y.mul(CONTOURS_PER_METRE).add(0.125).add(nap.w.mul(0.03)));
      const stripe = mix(mown, terraced.mul(1.3).sub(0.15), sloped);
      const relief = normal.xz.dot(sunDirection.xz).clamp(-0.25, 0.25).mul(1.1);
      const light = nap.xzw
        .dot(vec3(0.1, 0.09, 0.3))
        .add(stripe.mul(0.17))
        .add(0.86);
      return {
        colour: colour.mul(light.add(relief)),
        bump: vec3(nap.w.add(nap.y.mul(0.4)).mul(0.5), 0, nap.z.add(nap.x).mul(0.25)),
      };
    },
  };
}

import { smoothstep, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Spot, Surface } from './surface.ts';
import type { Vec3 } from './types.ts';

const STRIPES_A_METRE = 1.5;
const CONTOURS_A_METRE = 25;

/** A fine nap and mown stripes. Slopes get contour lines, and more light and shade than the sun alone gives. */
export function felt({ position, normal, colour }: Spot, sunDirection: Vec3): Surface {
  const nap = noise(position.xz.add(position.y).mul(1.3)).sub(0.5).toVar();
  const across = position.x.add(position.z).mul(STRIPES_A_METRE).toVar();
  const soft = across.fwidth().add(0.012).toVar();
  const stripe = smoothstep(
    soft.negate(),
    soft,
    across.fract().sub(0.5).abs().sub(0.25).add(nap.w.mul(0.03)),
  );
  const height = position.y.mul(CONTOURS_A_METRE).toVar();
  const contour = height.fract().sub(0.5).abs().div(height.fwidth().add(1e-4)).mul(0.7).oneMinus().saturate();
  const sloped = smoothstep(0.01, 0.05, normal.xz.length());
  const relief = normal.xz.dot(sunDirection.xz).clamp(-0.25, 0.25).mul(1.1);
  const light = nap.w.mul(0.3).add(nap.z.mul(0.09)).add(nap.x.mul(0.1)).add(stripe.mul(0.17)).add(0.86);
  return {
    colour: colour.mul(light.add(relief).add(contour.mul(sloped).mul(0.2))),
    bump: vec3(nap.w, 0, nap.z.mul(0.4)).mul(0.22),
  };
}

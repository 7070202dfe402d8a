import { mix, smoothstep, vec2, vec3 } from 'three/tsl';
import { noise } from './noise.ts';
import type { Surface, SurfacePoint } from './surface.ts';

/** Clear blue depths under frost, white cracks and skate marks. */
export function ice({ position, colour }: SurfacePoint): Surface {
  const body = noise(position.xz.mul(0.27)).toVar();
  const marks = noise(vec2(position.x.add(position.z).mul(1.6), position.x.sub(position.z).mul(0.06)));
  const crack = smoothstep(0, 0.016, body.y.sub(0.5).add(body.z.sub(0.5).mul(0.12)).abs()).oneMinus();
  const frost = smoothstep(0.45, 0.8, body.x)
    .mul(0.5)
    .add(smoothstep(0.68, 0.85, marks.z).mul(0.3))
    .toVar();
  const deep = colour.mul(mix(vec3(0.42, 0.76, 0.88), vec3(0.86), body.x));
  return {
    colour: mix(deep, vec3(0.92), frost.max(crack.mul(body.x))),
    bump: vec3(body.z.sub(0.5), 0, body.y.sub(0.5)).mul(0.07),
    roughness: frost.mul(2).add(1),
  };
}

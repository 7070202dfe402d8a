import { mix, smoothstep, vec3 } from 'three/tsl';
import type { SurfacePattern } from './pattern.ts';

/** Clear blue depths under frost, white cracks and skate marks. */
export const ICE_PATTERN: SurfacePattern = {
  vertex: ({ position }) => ({ grainAt: position.xz.mul(0.27) }),
  mean: [0.68, 0.82, 0.87],
  pixel({ position, colour, grain }) {
    const across = position.x.add(position.z).mul(9).add(grain.x.mul(0.8)).toVar();
    const line = smoothstep(0, across.fwidth().add(0.07), across.fract().sub(0.5).abs()).oneMinus();
    const marks = line.mul(smoothstep(0.5, 0.7, grain.y)).mul(across.fwidth().mul(2).oneMinus().saturate());
    const crack = smoothstep(0, 0.016, grain.y.sub(0.5).add(grain.z.sub(0.5).mul(0.12)).abs()).oneMinus();
    const frost = smoothstep(0.45, 0.8, grain.x).mul(0.5).add(marks.mul(0.3)).toVar();
    const deep = colour.mul(mix(vec3(0.42, 0.76, 0.88), vec3(0.86), grain.x));
    return {
      colour: mix(deep, vec3(0.92), frost.max(crack.mul(grain.x))),
      bump: vec3(grain.z.sub(0.5), 0, grain.y.sub(0.5)).mul(0.07),
      roughness: frost.mul(2).add(1),
    };
  },
};

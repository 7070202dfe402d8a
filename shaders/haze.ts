import { Fn, If, mix, output, smoothstep, vec4 } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { eyeRay } from './eye.ts';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FloatNode } from './types.ts';

/** Fades things into the very colour of the sky behind them, wholly so at `far`: no edge of the world shows. */
export function haze(sky: SkyNodes, near: FloatNode, far: FloatNode): Node {
  return Fn(() => {
    const colour = output.rgb.toVar();
    const distance = eyeRay.length().toVar();
    If(distance.greaterThan(near), () => {
      const share = distance.sub(near).div(far.sub(near)).min(1).toVar();
      const thickness = share.mul(0.45).add(smoothstep(0.3, 1, share).mul(0.55));
      colour.assign(mix(colour, skyGradient(sky, eyeRay.div(distance)), thickness));
    });
    return vec4(colour, output.a);
  })();
}

import { cameraPosition, fog, positionWorld, smoothstep } from 'three/tsl';
import type { Node } from 'three/webgpu';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FloatNode } from './types.ts';

/** Fades things into the very colour of the sky behind them, wholly so at `far`: no edge of the world shows. */
export function haze(sky: SkyNodes, near: FloatNode, far: FloatNode): Node {
  const ray = positionWorld.sub(cameraPosition);
  const share = ray.length().sub(near).div(far.sub(near)).saturate();
  return fog(skyGradient(sky, ray.normalize()), share.mul(0.45).add(smoothstep(0.3, 1, share).mul(0.55)));
}

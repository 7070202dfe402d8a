import { Fn, mix, output, smoothstep, vec4 } from 'three/tsl';
import type { NodeBuilder } from 'three/webgpu';
import { eyeRay } from './eye.ts';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

/** The colour of the bare sky behind a point. It changes slowly, so it is worked out by vertex. */
export const skyBehind: Vec3Node = Fn((builder: NodeBuilder) =>
  skyGradient((builder.context as unknown as { sky: SkyNodes }).sky, eyeRay.normalize()),
)().toVarying('skyBehind');

function thickness(sky: SkyNodes, ray: Vec3Node): FloatNode {
  const share = ray.length().sub(sky.fogNear).div(sky.fogFar.sub(sky.fogNear)).saturate().toVar();
  return share.mul(0.45).add(smoothstep(0.3, 1, share).mul(0.55));
}

/** The fog's colour and thickness at the end of a ray from the camera, for a material that works both out by vertex. */
export function hazeAlong(sky: SkyNodes, ray: Vec3Node): Vec4Node {
  return vec4(skyGradient(sky, ray.normalize()), thickness(sky, ray));
}

/** Fades things into the very colour of the sky behind them, wholly so at `fogFar`: no edge of the world shows. */
export function haze(sky: SkyNodes): Vec4Node {
  return Fn(() => vec4(mix(output.rgb, skyBehind, thickness(sky, eyeRay)), output.a))();
}

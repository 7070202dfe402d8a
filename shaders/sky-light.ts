import { Fn, mix, smoothstep } from 'three/tsl';
import type { NodeBuilder } from 'three/webgpu';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FloatNode, Vec3Node } from './types.ts';

interface EnvironmentContext {
  getUV(): Vec3Node;
  getTextureLevel(): FloatNode;
}

/** The light that falls from the sky and the ground on a matt surface. */
export function ambientLight(sky: SkyNodes, normal: Vec3Node): Vec3Node {
  return mix(sky.ground, sky.fill, smoothstep(-1.04, 0.96, normal.y));
}

/**
 * What a surface mirrors: a rough one the sky's mean, and a smooth one its gradient. It is worked out rather than
 * read from a prefiltered map, so the day can turn without a map being baked again.
 */
export function mirroredSky(sky: SkyNodes, direction: Vec3Node, roughness: FloatNode): Vec3Node {
  const blur = roughness.mul(0.95).add(0.05).toVar();
  const above = mix(skyGradient(sky, direction), sky.fill, smoothstep(0.2, 0.9, roughness));
  return mix(sky.ground, above, smoothstep(blur.negate(), blur, direction.y.add(0.04)));
}

/** The sky as the scene's environment, for three.js's own materials. */
export function skyEnvironment(sky: SkyNodes): Vec3Node {
  return Fn((builder: NodeBuilder) => {
    const context = builder.context as unknown as EnvironmentContext;
    return mirroredSky(sky, context.getUV().toVar(), context.getTextureLevel().toVar());
  })();
}

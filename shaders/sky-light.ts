import { Fn, mix, smoothstep } from 'three/tsl';
import type { NodeBuilder } from 'three/webgpu';
import { type SkyNodes, skyGradient } from './sky.ts';
import type { FloatNode, Vec3Node } from './types.ts';

interface EnvironmentContext {
  getUV(): Vec3Node;
  getTextureLevel(): FloatNode;
}

/**
 * The sky as a scene's environment. It is worked out where a prefiltered map would be sampled, so the day can
 * turn without a map being baked again: a rough surface sees the sky's mean, and a smooth one its gradient.
 */
export function skyLight(sky: SkyNodes, fill: Vec3Node): Vec3Node {
  return Fn((builder: NodeBuilder) => {
    const context = builder.context as unknown as EnvironmentContext;
    const direction = context.getUV().toVar();
    const roughness = context.getTextureLevel().toVar();
    const blur = roughness.mul(0.95).add(0.05).toVar();
    const above = mix(skyGradient(sky, direction), fill, smoothstep(0.2, 0.9, roughness));
    return mix(sky.ground, above, smoothstep(blur.negate(), blur, direction.y.add(0.04)));
  })();
}

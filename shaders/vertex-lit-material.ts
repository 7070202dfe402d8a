// For triangles only a few pixels wide, where there is little to gain by shading each pixel and much to lose: a GPU
// shades whole blocks of pixels about each one. Light and fog are worked out at the vertices, and have no highlight.
import { Fn, mix, positionWorld, step, vec4 } from 'three/tsl';
import { type NodeBuilder, NodeMaterial } from 'three/webgpu';
import { clipPosition, eyeRay } from './eye.ts';
import { hazeAlong } from './haze.ts';
import type { LightContext } from './lit-material.ts';
import type { ShadowNodes } from './shadow.ts';
import { ambientLight } from './sky-light.ts';
import type { FloatNode, Vec3Node } from './types.ts';

export interface LitVertex {
  readonly position: Vec3Node;
  /** Of unit length, in the world's axes. */
  readonly normal: Vec3Node;
  readonly colour: Vec3Node;
  /** How much of its own colour it gives off. */
  readonly glow: FloatNode;
}

/** What `LitMaterial` mirrors of the light on a rough surface, whatever its colour. */
const SHEEN = 0.012;

/** 1 in the sun and 0 in shade, from a single read of the map. */
function inSun(shadow: ShadowNodes, normal: Vec3Node): FloatNode {
  const at = shadow.matrix.mul(vec4(positionWorld.add(normal.mul(shadow.lift)), 1)).xyz.toVarying();
  const offCentre = at.sub(0.5).abs().toVar();
  const covered = step(offCentre.x.max(offCentre.y).max(offCentre.z), 0.5);
  return mix(1, shadow.map.sample(at.xy).compare(at.z).x, covered.mul(shadow.strength));
}

export function vertexLitMaterial({ position, normal, colour, glow }: LitVertex): NodeMaterial {
  const fragmentNode = Fn((builder: NodeBuilder) => {
    const { sky, shadow } = builder.context as unknown as LightContext;
    const haze = hazeAlong(sky, eyeRay);
    const mirroring = colour.mul(0.96).add(SHEEN);
    const shaded = mix(mirroring.mul(ambientLight(sky, normal)).add(colour.mul(glow)), haze.rgb, haze.a);
    const sunlit = mirroring
      .mul(sky.sunlight)
      .mul(normal.dot(sky.sunDirection).max(0).mul(haze.a.oneMinus()));
    if (!builder.object.receiveShadow) return vec4(shaded.add(sunlit).toVarying(), 1);
    return vec4(shaded.toVarying().add(sunlit.toVarying().mul(inSun(shadow, normal))), 1);
  })();
  const material = Object.assign(new NodeMaterial(), { positionNode: position, fragmentNode, fog: false });
  return Object.assign(material, { setupModelViewProjection: () => clipPosition });
}

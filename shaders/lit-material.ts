// The lighting of both games: one sun, its shadow and the sky. It looks like three.js's standard material under
// that light, but works in the world's axes, reads no table and is about a third as long.
import {
  diffuseColor,
  Fn,
  float,
  mix,
  modelWorldMatrix,
  normalLocal,
  smoothstep,
  vec3,
  vec4,
} from 'three/tsl';
import { type NodeBuilder, NodeMaterial } from 'three/webgpu';
import type { DetailContext } from './detail.ts';
import { clipPosition, eyeRay } from './eye.ts';
import { skyBehind } from './haze.ts';
import { type ShadowNodes, sunShare } from './shadow.ts';
import type { SkyNodes } from './sky.ts';
import { ambientLight, mirroredSky } from './sky-light.ts';
import type { FloatNode, Vec3Node, Vec4Node } from './types.ts';

/** The stage gives these to each material as its shader is built. */
export interface LightContext extends DetailContext {
  readonly sky: SkyNodes;
  readonly shadow: ShadowNodes;
}

/** The share of light that all but metal mirrors when seen head on. */
export const REFLECTANCE = 0.04;
const MIN_ROUGHNESS = 0.045;

export const meshNormal = modelWorldMatrix.mul(vec4(normalLocal, 0)).xyz.normalize().toVarying('meshNormal');

export function fifthPower(value: FloatNode): FloatNode {
  return value.pow4().mul(value);
}

/** The GGX highlight, with Hammon's short form of Smith's masking. The cosines are between the normal and each direction. */
export function highlight(
  roughness: FloatNode,
  toHalfway: FloatNode,
  toSun: FloatNode,
  toEye: FloatNode,
): FloatNode {
  const alpha = roughness.pow2().toVar();
  const spread = toHalfway.pow2().mul(alpha.pow2().sub(1)).add(1);
  const masking = mix(toSun.mul(toEye).mul(2), toSun.add(toEye), alpha).max(1e-4);
  return alpha.div(spread).pow2().mul(0.5).div(masking);
}

export class LitMaterial extends NodeMaterial {
  /** The smooth normal in the world's axes, as a vertex gives it. */
  smoothNormalNode: Vec3Node = meshNormal;
  /** Added to the normal. */
  bumpNode: Vec3Node = vec3(0);
  roughnessNode: FloatNode = float(1);
  metalnessNode: FloatNode = float(0);
  emissiveNode: Vec3Node = vec3(0);
  /** Scales all that the surface mirrors. */
  specularNode: FloatNode = float(1);
  /** Whether it mirrors the sky's gradient even on low quality, where other surfaces mirror only its mean. */
  glassy = false;
  /** If given, this is all that low quality draws, fog included. */
  plainNode: Vec4Node | null = null;
  /** Whether every quality draws `plainNode`. */
  alwaysPlain = false;

  override setup(builder: NodeBuilder): void {
    const { fragmentNode, fog, plainNode } = this;
    if (plainNode && (this.alwaysPlain || (builder.context as DetailContext).plainShading))
      Object.assign(this, { fragmentNode: plainNode, fog: false });
    super.setup(builder);
    Object.assign(this, { fragmentNode, fog });
  }

  override setupModelViewProjection(): Vec4Node {
    return clipPosition;
  }

  override setupLighting(builder: NodeBuilder): Vec3Node {
    const { sky, shadow, plainShading } = builder.context as unknown as LightContext;
    return Fn(() => {
      const smooth = this.smoothNormalNode.normalize().toVar();
      const normal = smooth.add(this.bumpNode).normalize().toVar();
      const ray = eyeRay.normalize().toVar();
      const halfway = sky.sunDirection.sub(ray).normalize().toVar();
      const toSun = normal.dot(sky.sunDirection).max(0).toVar();
      const toEye = normal.dot(ray).negate().saturate().toVar();
      const roughness = this.roughnessNode.max(MIN_ROUGHNESS).toVar();
      if (!plainShading) {
        // Where the normal turns within a pixel, a sharp highlight would sparkle.
        const turn = smooth.dFdx().abs().max(smooth.dFdy().abs()).toVar();
        roughness.addAssign(turn.x.max(turn.y).max(turn.z));
      }
      roughness.assign(roughness.min(1));
      const metalness = this.metalnessNode.toVar();
      const matt = diffuseColor.rgb.mul(metalness.oneMinus()).toVar();
      const headOn = mix(this.specularNode.mul(REFLECTANCE), diffuseColor.rgb, metalness).toVar();

      const reaching = builder.object.receiveShadow
        ? this.#shadowed(sunShare(shadow, this.smoothNormalNode, toSun.greaterThan(0)))
        : float(1);
      const sunlight = sky.sunlight.mul(toSun.mul(reaching)).toVar();
      const glancing = fifthPower(halfway.dot(ray).add(1).saturate());
      const shine = mix(headOn, this.specularNode, glancing).mul(
        highlight(roughness, normal.dot(halfway).saturate(), toSun, toEye),
      );

      const ambient = plainShading
        ? ambientLight(sky, this.smoothNormalNode).toVarying()
        : ambientLight(sky, normal).toVar();
      const rim = fifthPower(toEye.oneMinus())
        .mul(roughness.oneMinus().pow2())
        .mul(this.specularNode)
        .toVar();
      const bounced = ray.reflect(normal);
      let mirrored: Vec3Node = ambient;
      if (!plainShading) mirrored = mirroredSky(sky, mix(bounced, normal, roughness.pow4()), roughness);
      else if (this.glassy) {
        // An upright pane mirrors the sky at the height at which it is seen, which the fog already knows.
        const clear = smoothstep(0.2, 0.9, roughness).oneMinus();
        mirrored = mix(
          ambient.mul(clear.mul(-0.3).add(1)),
          skyBehind,
          smoothstep(-0.2, 0.15, bounced.y).mul(clear),
        );
      }
      // A rough surface mirrors less, except metal, whose facets pass the light on.
      const kept = roughness.pow2().mul(metalness.oneMinus()).mul(-0.5).add(1);
      return matt
        .mul(sunlight.add(ambient.mul(rim.oneMinus())))
        .mul(1 - REFLECTANCE)
        .add(shine.mul(sunlight))
        .add(mirrored.mul(mix(headOn.mul(kept), 1, rim)))
        .add(this.emissiveNode);
    })();
  }

  #shadowed(share: FloatNode): FloatNode {
    const adjust = this.receivedShadowNode as ((share: FloatNode) => FloatNode) | null;
    return adjust ? adjust(share) : share;
  }
}

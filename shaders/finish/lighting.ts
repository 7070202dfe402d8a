// Gives three.js's physical lighting model the games' light: the sun and its shadow, the sky, and the mirrored scene.
import { bool, cameraViewMatrix, float, mix, normalWorld, smoothstep, vec3 } from 'three/tsl';
import { LightingNode, type NodeBuilder } from 'three/webgpu';
import { eyeRay } from '#shaders/eye.ts';
import type { LightContext } from '#shaders/lit-material.ts';
import { sunShare } from '#shaders/shadow.ts';
import { type SkyNodes, skyColour } from '#shaders/sky.ts';
import { ambientLight, mirroredSky } from '#shaders/sky-light.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';
import { type BackdropNodes, blurredBackdrop, traceReflection } from './backdrop.ts';
import { type SkyPictureNodes, skyPicture } from './sky-picture.ts';

export interface Surroundings {
  readonly backdrop: BackdropNodes;
  /** How much of the scene is mirrored, from 0 to 1. */
  readonly reflections: FloatNode;
  readonly aurora: boolean;
  readonly picture?: SkyPictureNodes | undefined;
}

interface LitPoint {
  readonly smoothNormal: Vec3Node;
  /** The normal of its smoothest layer, if that is smooth enough to mirror the scene. */
  readonly mirroringNormal: Vec3Node | undefined;
  /** Light from neither the sun nor the sky, such as golf's lamps. */
  readonly fill: Vec3Node | undefined;
  readonly adjustShadow: ((share: FloatNode) => FloatNode) | null;
}

/** The games paint a bluer sky than any real one, which would turn gold green. It is mirrored with this much of its colour. */
const SKY_SATURATION = 0.4;

function paled(light: Vec3Node): Vec3Node {
  return mix(vec3(light.r.max(light.g).max(light.b)), light, SKY_SATURATION);
}

type Radiance = (direction: Vec3Node, roughness: FloatNode) => Vec3Node;

/** What three.js gives a light as its shader is built. */
interface PhysicalContext extends LightContext {
  readonly irradiance: Vec3Node;
  readonly reflectedLight: unknown;
  readonly lightingModel: {
    direct(light: object, builder: NodeBuilder): void;
    indirectRadiance(radiance: Radiance, builder: NodeBuilder): void;
  };
}

export class FinishLighting extends LightingNode {
  readonly #surroundings: Surroundings;
  readonly #point: LitPoint;

  constructor(surroundings: Surroundings, point: LitPoint) {
    super();
    this.#surroundings = surroundings;
    this.#point = point;
  }

  override setup(builder: NodeBuilder): undefined {
    const { sky, shadow, lightingModel, reflectedLight, irradiance } =
      builder.context as unknown as PhysicalContext;
    const { smoothNormal, fill, adjustShadow } = this.#point;
    const share = builder.object.receiveShadow ? sunShare(shadow, smoothNormal, bool(true)) : undefined;
    const reaching = share && adjustShadow ? adjustShadow(share) : (share ?? float(1));
    const lightColor = sky.sunlight.mul(reaching.mul(Math.PI)).toVar();
    const lightDirection = sky.sunDirection.transformDirection(cameraViewMatrix).toVar();
    lightingModel.direct({ lightDirection, lightColor, reflectedLight }, builder);
    irradiance.addAssign(
      ambientLight(sky, normalWorld)
        .add(fill ?? 0)
        .mul(Math.PI),
    );
    lightingModel.indirectRadiance(this.#radiance(sky), builder);
  }

  /** The clouds and the scene are looked up once, and each layer blurs them by its own roughness. */
  #radiance(sky: SkyNodes): Radiance {
    const { backdrop, reflections, aurora, picture } = this.#surroundings;
    const { smoothNormal, mirroringNormal } = this.#point;
    if (!mirroringNormal) return (direction, roughness) => paled(mirroredSky(sky, direction, roughness));
    const bounced = eyeRay.normalize().reflect(mirroringNormal).toVar();
    const clouds = picture ? undefined : paled(skyColour(sky, bounced, aurora)).toVar();
    const struck = traceReflection(backdrop, mirroringNormal, smoothNormal).toVar();
    return (way, roughness) => {
      const direction = way.toVar();
      const detail = clouds ?? skyPicture(picture!, direction, roughness.pow2().mul(2));
      const sharp = clouds
        ? smoothstep(0.1, 0.45, roughness)
            .oneMinus()
            .mul(smoothstep(-0.05, 0.02, bounced.y))
        : smoothstep(0.4, 0.8, roughness).oneMinus();
      const open = mix(paled(mirroredSky(sky, direction, roughness)), detail, sharp);
      const seen = struck.z.mul(reflections).mul(smoothstep(0.15, 0.45, roughness).oneMinus());
      return mix(open, blurredBackdrop(backdrop, struck.xy, roughness), seen);
    };
  }
}

// Views of one quantity at a time, in place of the lit picture.
import { bool, Fn, float, mix, smoothstep, sRGBTransferOETF, uniform, vec3, vec4 } from 'three/tsl';
import {
  AdditiveBlending,
  type NodeBuilder,
  NodeMaterial,
  type PerspectiveCamera,
  QuadMesh,
  RenderPipeline,
  type RenderTarget,
  Vector2,
  type WebGPURenderer,
} from 'three/webgpu';
import { boxBlur } from '#shaders/bloom.ts';
import type { BackdropNodes } from '#shaders/finish/backdrop.ts';
import type { LightContext } from '#shaders/lit-material.ts';
import { occlusion } from '#shaders/occlusion.ts';
import { rawTexture, targetUV } from '#shaders/raw-texture.ts';
import { sunShare } from '#shaders/shadow.ts';
import type { FloatNode, Vec3Node } from '#shaders/types.ts';
import { type Shading, shadingOf } from './shading.ts';
import { factsOf, flatVariant, MaterialCache } from './variants.ts';

export const CHANNEL_NAMES = {
  lit: /*i18n*/ { id: 'Lit picture' },
  albedo: /*i18n*/ { id: 'Albedo' },
  normals: /*i18n*/ { id: 'Normals' },
  roughness: /*i18n*/ { id: 'Roughness' },
  occlusion: /*i18n*/ { id: 'Ambient occlusion' },
  shadows: /*i18n*/ { id: 'Shadows' },
  overdraw: /*i18n*/ { id: 'Overdraw' },
} as const;
export type ChannelView = keyof typeof CHANNEL_NAMES;

/** What each drawing of a pixel adds to it. Every format of target holds its first sixteen multiples. */
const OVERDRAW_STEP = 1 / 16;
/** For a pixel that is drawn never, once, twice, and so on up to six times or more. */
const OVERDRAW_COLOURS = [
  vec3(0),
  vec3(0.08, 0.16, 0.42),
  vec3(0.1, 0.6, 0.65),
  vec3(0.45, 0.8, 0.3),
  vec3(1, 0.85, 0.2),
  vec3(0.95, 0.35, 0.15),
  vec3(1),
];

function sunlit({ smoothNormal }: Shading): FloatNode {
  return Fn((builder: NodeBuilder) => {
    const { sky, shadow } = builder.context as unknown as LightContext;
    const facing = smoothstep(0, 0.1, smoothNormal.normalize().dot(sky.sunDirection));
    return builder.object.receiveShadow ? facing.mul(sunShare(shadow, smoothNormal, bool(true))) : facing;
  })();
}

/** These go to the screen as they are, so a roughness of 0.5 is the grey 128. */
function surfaceView(show: (shading: Shading) => Vec3Node): MaterialCache<NodeMaterial> {
  return new MaterialCache((source) => flatVariant(source, vec4(show(shadingOf(source)), 1)));
}

function overdrawColour(sum: FloatNode): Vec3Node {
  const count = sum.div(OVERDRAW_STEP).toVar();
  return OVERDRAW_COLOURS.reduce<Vec3Node>(
    (fewer, colour, times) => mix(fewer, colour, count.sub(times - 1).saturate()),
    vec3(0),
  );
}

export class ChannelViews {
  readonly #variants = {
    albedo: surfaceView(({ colour }) => sRGBTransferOETF(colour.saturate()) as Vec3Node),
    normals: surfaceView(({ smoothNormal, bump }) =>
      smoothNormal.normalize().add(bump).normalize().mul(0.5).add(0.5),
    ),
    roughness: surfaceView(({ roughness }) => vec3(roughness.saturate())),
    shadows: surfaceView((shading) => vec3(mix(0.15, 1, sunlit(shading)))),
    overdraw: new MaterialCache((source) =>
      Object.assign(flatVariant(source, vec4(vec3(OVERDRAW_STEP), 1)), {
        transparent: true,
        blending: AdditiveBlending,
      }),
    ),
  };
  readonly #lens = uniform(new Vector2());
  readonly #radius = uniform(0);
  readonly #halfTexel = uniform(new Vector2());
  readonly #occlusion: QuadMesh;
  #output: { view: ChannelView; target: RenderTarget; pipeline: RenderPipeline } | undefined;

  constructor({ depth, planes }: BackdropNodes) {
    const shade = occlusion({ depth, planes, lens: this.#lens, radius: this.#radius }, targetUV);
    const fragmentNode = vec4(vec3(float(1).sub(shade.mul(2)).max(0)), 1);
    this.#occlusion = new QuadMesh(Object.assign(new NodeMaterial(), { fragmentNode, depthTest: false }));
  }

  /** What to draw a mesh with. Only overdraw shows what has no surface, such as the sky and particles. */
  swap(view: Exclude<ChannelView, 'lit' | 'occlusion'>, materials: readonly NodeMaterial[]): NodeMaterial[] {
    const shown = view === 'overdraw' ? materials : materials.filter(factsOf);
    return shown.map((material) => this.#variants[view].of(material));
  }

  /** High quality's occlusion, on any quality. The backdrop must hold the view's depth. */
  drawOcclusion(renderer: WebGPURenderer, { projectionMatrix }: PerspectiveCamera, radius: number): void {
    this.#lens.value.set(projectionMatrix.elements[0] / 2, projectionMatrix.elements[5] / 2);
    this.#radius.value = radius;
    this.#occlusion.render(renderer);
  }

  /** Takes the target to the screen with no bloom, grade or tone mapping. */
  present(renderer: WebGPURenderer, view: ChannelView, target: RenderTarget): void {
    if (this.#output?.view !== view || this.#output.target !== target) {
      this.#output?.pipeline.dispose();
      const picture = rawTexture(target.texture);
      let colour = picture.sample(targetUV).rgb as Vec3Node;
      if (view === 'overdraw') colour = overdrawColour(colour.r);
      if (view === 'occlusion') colour = boxBlur(picture, targetUV.add(this.#halfTexel), this.#halfTexel);
      const pipeline = new RenderPipeline(renderer, vec4(colour, 1));
      pipeline.outputColorTransform = false;
      this.#output = { view, target, pipeline };
    }
    this.#halfTexel.value.set(0.5 / target.width, 0.5 / target.height);
    renderer.setRenderTarget(null);
    this.#output.pipeline.render();
  }
}

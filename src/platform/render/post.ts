import { uniform, vec3 } from 'three/tsl';
import {
  Color,
  DepthTexture,
  Matrix3,
  NearestFilter,
  type PerspectiveCamera,
  RenderPipeline,
  RenderTarget,
  type TextureNode,
  Vector2,
  Vector4,
  type WebGPURenderer,
} from 'three/webgpu';
import { antialias } from '#shaders/antialias.ts';
import { boxBlur, overbright } from '#shaders/bloom.ts';
import { grade } from '#shaders/grade.ts';
import { occlusion } from '#shaders/occlusion.ts';
import { rawTexture, targetUV } from '#shaders/raw-texture.ts';
import type { FloatNode, Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import type { Quality } from './quality.ts';
import { ScreenPass } from './screen-pass.ts';
import { type TargetFormat, targetFormat } from './target-format.ts';
import type { ENVIRONMENT } from './tuning.ts';

/** How many times smaller than the screen each level of the bloom is. */
const BLOOM_LEVELS = [4, 8, 16, 32, 64];
const BLOOM_STRENGTH = 0.15;
const OCCLUSION_STRENGTH = 0.9;
const NO_AID = new Matrix3();

const viewport = new Vector4();

interface EffectInputs {
  readonly scene: TextureNode;
  readonly depth: TextureNode;
  /** The camera's near and far planes. */
  readonly planes: Vec2Node;
  /** One pixel's share of the picture's width and height. */
  readonly texel: Vec2Node;
  readonly format: TargetFormat;
  addPass(...settings: ConstructorParameters<typeof ScreenPass>): TextureNode;
}

/** Changes the picture before its bloom and grade, as a photo's depth of field does. */
export type PostEffect = (colour: Vec3Node, inputs: EffectInputs) => Vec3Node;

/**
 * The target that the scene is drawn into, and the passes from there to the screen. Only the last pass is at full
 * resolution, and on low quality it is the only one.
 */
export class PostProcessor {
  readonly target: RenderTarget;
  readonly flashColour = new Color();
  readonly flash = uniform(0);
  /** The radius of ambient occlusion, in metres. */
  readonly occlusionRadius = uniform(0.25);
  readonly #size = new Vector2();
  readonly #texel = uniform(new Vector2());
  readonly #colourAid = uniform(new Matrix3());
  readonly #saturation = uniform(1);
  readonly #vignette = uniform(0);
  readonly #bloom = uniform(1);
  readonly #occlusion = uniform(1);
  readonly #planes = uniform(new Vector2());
  readonly #lens = uniform(new Vector2());
  readonly #passes: ScreenPass[] = [];
  readonly #renderer: WebGPURenderer;
  readonly #pipeline: RenderPipeline;
  /** The last pass has a form for the colour-vision aid, so that only those who use it pay for its matrix. */
  readonly #outputs: { readonly plain: Vec4Node; readonly aided: Vec4Node };

  constructor(renderer: WebGPURenderer, quality: Quality, views: number, effect?: PostEffect) {
    const format = targetFormat(renderer, quality.samples, quality.plainShading);
    const occluded = quality.occlusion && views === 1;
    const readsDepth = occluded || effect !== undefined;
    this.#renderer = renderer;
    this.target = new RenderTarget(1, 1, { ...format, resolveDepthBuffer: readsDepth });
    if (readsDepth) this.target.depthTexture = new DepthTexture(1, 1);
    // Only the bloom and an effect read between pixels.
    if (!quality.bloom && !effect)
      this.target.texture.minFilter = this.target.texture.magFilter = NearestFilter;
    const scene = rawTexture(this.target.texture);
    let colour = format.samples > 0 ? scene.sample(targetUV).rgb : antialias(scene, targetUV, this.#texel);
    if (occluded) colour = colour.mul(this.#addOcclusion().mul(this.#occlusion).oneMinus().max(0));
    if (effect) {
      colour = effect(colour, {
        scene,
        depth: rawTexture(this.target.depthTexture!),
        planes: this.#planes,
        texel: this.#texel,
        format,
        addPass: (...settings) => this.#addPass(...settings),
      });
    }
    if (quality.bloom) colour = colour.add(this.#addBloom(scene, format).mul(this.#bloom));
    const nodes = {
      saturation: this.#saturation,
      vignette: this.#vignette,
      flash: this.flash,
      flashColour: uniform(this.flashColour) as unknown as Vec3Node,
    };
    this.#outputs = { plain: grade(colour, nodes), aided: grade(this.#colourAid.mul(colour), nodes) };
    this.#pipeline = new RenderPipeline(renderer, this.#outputs.plain);
    this.#pipeline.outputColorTransform = false;
  }

  /** Gives the target the size of the canvas. */
  fit(): void {
    const { x, y } = this.#renderer.getDrawingBufferSize(this.#size);
    this.#texel.value.set(1 / x, 1 / y);
    this.target.setSize(x, y);
  }

  /** Takes what is in the target to the screen. With `pixels`, each pass draws only a corner that wide. */
  render(
    camera: PerspectiveCamera,
    colourAid: Matrix3,
    tuning: Tuning<typeof ENVIRONMENT.table>,
    pixels?: number,
  ): void {
    const { elements } = camera.projectionMatrix;
    this.#planes.value.set(camera.near, camera.far);
    this.#lens.value.set(elements[0] / 2, elements[5] / 2);
    this.#colourAid.value.copy(colourAid);
    const outputNode = colourAid.equals(NO_AID) ? this.#outputs.plain : this.#outputs.aided;
    if (outputNode !== this.#pipeline.outputNode)
      Object.assign(this.#pipeline, { outputNode, needsUpdate: true });
    this.#saturation.value = tuning.saturation;
    this.#vignette.value = tuning.vignette;
    this.#bloom.value = tuning.bloom * BLOOM_STRENGTH;
    this.#occlusion.value = tuning.occlusion * OCCLUSION_STRENGTH;
    for (const pass of this.#passes) pass.render(this.#renderer, this.#size, pixels);
    this.#renderer.setRenderTarget(null);
    const whole = this.#renderer.getViewport(viewport);
    if (pixels)
      this.#renderer.setViewport(0, 0, Math.min(pixels, whole.width), Math.min(pixels, whole.height));
    this.#pipeline.render();
    this.#renderer.setViewport(whole);
  }

  dispose(): void {
    for (const owned of [...this.#passes, this.target, this.#pipeline]) owned.dispose();
  }

  #addPass(...settings: ConstructorParameters<typeof ScreenPass>): TextureNode {
    const pass = new ScreenPass(...settings);
    this.#passes.push(pass);
    return pass.picture;
  }

  #addOcclusion(): FloatNode {
    const nodes = {
      depth: rawTexture(this.target.depthTexture!),
      planes: this.#planes,
      lens: this.#lens,
      radius: this.occlusionRadius,
    };
    const grainy = this.#addPass(2, {}, () => vec3(occlusion(nodes, targetUV)));
    return this.#addPass(2, {}, (texel) => boxBlur(grainy, targetUV, texel.mul(0.5))).sample(targetUV).r;
  }

  /** Blurs the bright parts down through ever smaller pictures, and sums those on the way back up. */
  #addBloom(scene: TextureNode, format: TargetFormat): Vec3Node {
    const levels: TextureNode[] = [];
    for (const shrink of BLOOM_LEVELS) {
      const larger = levels.at(-1);
      levels.push(
        this.#addPass(shrink, format, (texel) =>
          larger
            ? boxBlur(larger, targetUV, texel.mul(0.5))
            : boxBlur(scene, targetUV, texel.mul(0.25), overbright),
        ),
      );
    }
    const sum = levels.reduceRight((smaller, level, at) =>
      this.#addPass(BLOOM_LEVELS[at]!, format, (texel) =>
        boxBlur(smaller, targetUV, texel.mul(1.5)).add(level.sample(targetUV).rgb),
      ),
    );
    return sum.sample(targetUV).rgb;
  }
}

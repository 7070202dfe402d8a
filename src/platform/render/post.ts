import { bloom } from 'three/addons/tsl/display/BloomNode.js';
import { fxaa } from 'three/addons/tsl/display/FXAANode.js';
import { ssao } from 'three/addons/tsl/display/SSAONode.js';
import {
  convertToTexture,
  getNormalFromDepth,
  mix,
  renderOutput,
  sample,
  screenUV,
  select,
  smoothstep,
  uniform,
  vec2,
  vec4,
} from 'three/tsl';
import {
  Color,
  type Matrix3,
  type Node,
  type NodeFrame,
  PassNode,
  type PerspectiveCamera,
  RenderPipeline,
  type Scene,
  type WebGPURenderer,
} from 'three/webgpu';
import { grade } from '#shaders/grade.ts';
import type { Vec2Node, Vec3Node, Vec4Node } from '#shaders/types.ts';
import type { Tuning } from '#sim/core/tuning.ts';
import type { Quality } from './quality.ts';
import type { ENVIRONMENT } from './tuning.ts';

const BLOOM = { strength: 0.28, radius: 0.45, threshold: 1 };
const OCCLUSION_STRENGTH = 1.7;

interface PostSetup {
  readonly scene: Scene;
  /** One, or two for a split screen. */
  readonly cameras: readonly PerspectiveCamera[];
  readonly quality: Quality;
  readonly colourAid: Matrix3;
  beforeView(view: number): void;
}

/** One player's share of the canvas: the halves lie side by side in a wide window, and stacked in a tall one. */
export function viewSize(width: number, height: number, views: number): [width: number, height: number] {
  return width >= height ? [Math.ceil(width / views), height] : [width, Math.ceil(height / views)];
}

class ViewPass extends PassNode {
  readonly #setup: PostSetup;
  readonly #view: number;

  constructor(setup: PostSetup, view: number) {
    super(PassNode.COLOR, setup.scene, setup.cameras[view]!, { samples: setup.quality.samples });
    this.#setup = setup;
    this.#view = view;
  }

  override setSize(width: number, height: number): void {
    super.setSize(...viewSize(width, height, this.#setup.cameras.length));
  }

  override updateBefore(frame: NodeFrame): undefined {
    this.#setup.beforeView(this.#view);
    super.updateBefore(frame);
  }
}

/** The passes from scene to screen, for one quality level. */
export class PostProcessor {
  readonly flashColour = new Color();
  readonly flash = uniform(0);
  /** The radius of ambient occlusion, in metres. */
  readonly occlusionRadius = uniform(0.25);
  /** (1, 0) where the screen is split left and right, and (0, 1) where top and bottom. */
  readonly splitAxis = uniform(vec2(1, 0));
  readonly #saturation = uniform(1);
  readonly #vignette = uniform(0);
  readonly #bloom = uniform(1);
  readonly #occlusion = uniform(1);
  readonly #pipeline: RenderPipeline;
  readonly #owned: Node[] = [];

  constructor(renderer: WebGPURenderer, setup: PostSetup) {
    const { quality, cameras } = setup;
    const passes = cameras.map((_, view) => this.#own(new ViewPass(setup, view)));
    const [first, second] = passes as [ViewPass, ViewPass?];
    const seen = second ? this.#split(first, second) : first.getTextureNode();
    let colour: Vec3Node = seen.rgb;
    if (quality.occlusion && !second) colour = colour.mul(this.#occlude(first, cameras[0]!));
    if (quality.bloom) {
      // The clamp stops fireflies: single bright pixels that would bloom into flickering blobs.
      const glow = this.#own(bloom(seen.min(6), BLOOM.strength, BLOOM.radius, BLOOM.threshold));
      colour = colour.add(glow.rgb.mul(this.#bloom));
    }
    const flashColour = uniform(this.flashColour) as unknown as Vec3Node;
    const shown = renderOutput(
      grade(uniform(setup.colourAid).mul(colour), {
        saturation: this.#saturation,
        vignette: this.#vignette,
        flash: this.flash,
        flashColour,
      }),
    );
    this.#pipeline = new RenderPipeline(renderer);
    this.#pipeline.outputColorTransform = false;
    this.#pipeline.outputNode = quality.samples > 0 ? shown : fxaa(this.#own(convertToTexture(shown)));
  }

  render(tuning: Tuning<typeof ENVIRONMENT.table>): void {
    this.#saturation.value = tuning.saturation;
    this.#vignette.value = tuning.vignette;
    this.#bloom.value = tuning.bloom;
    this.#occlusion.value = tuning.occlusion * OCCLUSION_STRENGTH;
    this.#pipeline.render();
  }

  dispose(): void {
    for (const node of this.#owned) node.dispose();
    this.#pipeline.dispose();
  }

  #own<Owned extends Node>(node: Owned): Owned {
    this.#owned.push(node);
    return node;
  }

  #split(first: ViewPass, second: ViewPass): Vec4Node {
    const at = screenUV.mul(this.splitAxis.add(1));
    const [near, far] = [
      first.getTextureNode().sample(at),
      second.getTextureNode().sample(at.sub(this.splitAxis)),
    ];
    return vec4(select(screenUV.dot(this.splitAxis).lessThan(0.5), near, far));
  }

  /** Normals come from the depth buffer, which spares drawing the whole scene a second time. */
  #occlude(pass: ViewPass, camera: PerspectiveCamera): Node<'float'> {
    const depth = pass.getTextureNode('depth');
    const unproject = uniform(camera.projectionMatrixInverse);
    const normals = sample((at: Vec2Node) => vec4(getNormalFromDepth(at, depth, unproject), 1));
    const shade = this.#own(ssao(depth, normals, camera));
    shade.radius = this.occlusionRadius;
    shade.intensity = this.#occlusion;
    shade.bias.value = 0.12;
    shade.samples.value = 12;
    // Far off, the depth buffer's steps are as large as the radius, and would show as stripes.
    const radii = pass.getViewZNode().negate().div(this.occlusionRadius);
    return mix(shade.getTextureNode().r, 1, smoothstep(60, 140, radii));
  }
}

import { uniform, vec4 } from 'three/tsl';
import {
  NodeMaterial,
  QuadMesh,
  RenderTarget,
  type RenderTargetOptions,
  Vector2,
  type WebGPURenderer,
} from 'three/webgpu';
import { rawTexture } from '#shaders/raw-texture.ts';
import type { Vec2Node, Vec3Node } from '#shaders/types.ts';

/** One shader, drawn over the whole of a target that is `shrink` times smaller than the screen each way. */
export class ScreenPass {
  readonly picture;
  readonly #target: RenderTarget;
  readonly #material = new NodeMaterial();
  readonly #quad = new QuadMesh(this.#material);
  readonly #texel = uniform(new Vector2());
  readonly #shrink: number;

  /** `shade` is given the size of one of the target's pixels, as a share of the screen. */
  constructor(shrink: number, format: RenderTargetOptions, shade: (texel: Vec2Node) => Vec3Node) {
    this.#shrink = shrink;
    this.#target = new RenderTarget(1, 1, { ...format, samples: 0, depthBuffer: false });
    this.picture = rawTexture(this.#target.texture);
    this.#material.fragmentNode = vec4(shade(this.#texel), 1);
  }

  /** With `pixels`, only a corner that wide is drawn. */
  render(renderer: WebGPURenderer, screen: Readonly<Vector2>, pixels = Infinity): void {
    const target = this.#target;
    target.setSize(Math.ceil(screen.x / this.#shrink), Math.ceil(screen.y / this.#shrink));
    target.viewport.set(0, 0, Math.min(pixels, target.width), Math.min(pixels, target.height));
    this.#texel.value.set(1 / target.width, 1 / target.height);
    renderer.setRenderTarget(target);
    this.#quad.render(renderer);
  }

  dispose(): void {
    this.#target.dispose();
    this.#material.dispose();
  }
}

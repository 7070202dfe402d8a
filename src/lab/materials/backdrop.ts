import { renderGroup, uniform } from 'three/tsl';
import {
  DepthTexture,
  LinearMipmapLinearFilter,
  type PerspectiveCamera,
  RenderTarget,
  Vector2,
  type WebGPURenderer,
} from 'three/webgpu';
import { targetFormat } from '#platform/render/target-format.ts';
import type { BackdropNodes } from '#shaders/finish/backdrop.ts';
import { rawTexture } from '#shaders/raw-texture.ts';

function createTarget(renderer: WebGPURenderer): RenderTarget {
  return new RenderTarget(1, 1, {
    ...targetFormat(renderer, 0, false),
    depthTexture: new DepthTexture(1, 1),
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
  });
}

/** A first drawing of the view, with its depth: what finishes mirror, and what is seen through them. */
export class Backdrop {
  readonly nodes: BackdropNodes;
  readonly #target: RenderTarget;
  /** Read in the target's place while that is drawn, since a texture cannot be read and written at once. */
  readonly #blank: RenderTarget;
  readonly #planes = uniform(new Vector2()).setGroup(renderGroup);
  readonly #levels = uniform(0).setGroup(renderGroup);

  constructor(renderer: WebGPURenderer) {
    this.#target = createTarget(renderer);
    this.#blank = createTarget(renderer);
    this.nodes = {
      colour: rawTexture(this.#blank.texture),
      depth: rawTexture(this.#blank.depthTexture!),
      planes: this.#planes,
      levels: this.#levels,
    };
  }

  /** Whatever `draw` renders goes into the backdrop. */
  fill(renderer: WebGPURenderer, camera: PerspectiveCamera, size: Vector2, draw: () => void): void {
    this.#target.setSize(size.x, size.y);
    renderer.initRenderTarget(this.#blank);
    this.#read(this.#blank);
    drawInto(renderer, this.#target, draw);
    this.#read(this.#target);
    this.#planes.value.set(camera.near, camera.far);
  }

  /** Frees the picture's memory until it is next filled. */
  empty(): void {
    this.#target.setSize(1, 1);
  }

  #read({ texture, depthTexture, height }: RenderTarget): void {
    this.nodes.colour.value = texture;
    this.nodes.depth.value = depthTexture!;
    this.#levels.value = Math.log2(height);
  }
}

/** Clears a target and draws into it, and leaves the renderer as it was. */
export function drawInto(renderer: WebGPURenderer, target: RenderTarget, draw: () => void): void {
  const [before, { autoClear }] = [renderer.getRenderTarget(), renderer];
  renderer.setRenderTarget(target);
  renderer.autoClear = true;
  draw();
  renderer.setRenderTarget(before);
  renderer.autoClear = autoClear;
}

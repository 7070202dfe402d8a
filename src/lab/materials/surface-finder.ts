import { float, uniform, vec4 } from 'three/tsl';
import {
  AdditiveBlending,
  type NodeMaterial,
  PerspectiveCamera,
  RenderTarget,
  type Vector2Like,
} from 'three/webgpu';
import type { Stage } from '#platform/render/stage.ts';
import type { Finish, FinishSet } from '#platform/tunables/finish.ts';
import { drawInto } from './backdrop.ts';
import { drawSwapped, factsOf, flatVariant, MaterialCache, maskedPosition } from './variants.ts';

const GLOW_MILLISECONDS = 1100;

interface Question {
  /** As shares of the canvas, from its top left. */
  readonly point: Vector2Like;
  answer(set: FinishSet | undefined): void;
}

/**
 * Finds the surface at a point by drawing that one pixel again, with each surface's number for a colour. A ray would
 * miss whatever a vertex shader has moved, which is nearly everything. It also makes a surface glow, to show which it is.
 */
export class SurfaceFinder {
  readonly #stage: Stage;
  readonly #pixel = new RenderTarget(1, 1);
  readonly #camera = new PerspectiveCamera();
  /** The number of the material that is being drawn, counted from 1, and the bit of its surface that glows. */
  readonly #drawn = uniform(0);
  readonly #glowMask = uniform(0);
  readonly #glow = uniform(0);
  readonly #numbered = new MaterialCache((source) =>
    flatVariant(source, vec4(this.#drawn.div(255), (factsOf(source)!.number ?? float(0)).div(255), 0, 1)),
  );
  readonly #glowing = new MaterialCache((source) =>
    Object.assign(flatVariant(source, vec4(1, 0.62, 0.08, this.#glow)), {
      vertexNode: maskedPosition(factsOf(source)!, this.#glowMask),
      transparent: true,
      blending: AdditiveBlending,
      depthWrite: false,
      polygonOffset: true,
      polygonOffsetFactor: -1,
      polygonOffsetUnits: -2,
    }),
  );
  #questions: Question[] = [];
  #shown: { readonly set: FinishSet; since?: number } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** It is answered after the next frame, with nothing for the sky. */
  surfaceAt(point: Vector2Like): Promise<FinishSet | undefined> {
    return new Promise((answer) => this.#questions.push({ point, answer }));
  }

  show(set: FinishSet): void {
    this.#shown = { set };
  }

  /** Answers the questions that fall within the view that is about to be drawn. */
  look(camera: PerspectiveCamera, { viewport, width, height }: RenderTarget): void {
    this.#questions = this.#questions.filter(({ point, answer }) => {
      const x = Math.min(point.x * width, width - 1) - viewport.x;
      const y = Math.min(point.y * height, height - 1) - viewport.y;
      if (Math.min(x, y) < 0 || x >= viewport.width || y >= viewport.height) return true;
      this.#camera.copy(camera, false).setViewOffset(viewport.width, viewport.height, x, y, 1, 1);
      this.#readPixel().then(answer, () => answer(undefined));
      return false;
    });
  }

  /** Fades the glow, and says whether there is any. */
  updateGlow(): boolean {
    if (!this.#shown) return false;
    const age = (performance.now() - (this.#shown.since ?? performance.now())) / GLOW_MILLISECONDS;
    this.#glow.value = 0.7 * (1 - age) ** 2;
    if (age >= 1) this.#shown = undefined;
    return age < 1;
  }

  /** Call it after a view is drawn. The glow is timed from then, as its first frame builds a shader. */
  drawn(): void {
    if (this.#shown) this.#shown.since ??= performance.now();
  }

  /** What to draw over a mesh that has this material, at once. */
  glowOver(source: NodeMaterial): NodeMaterial[] {
    const shown = this.#shown?.set;
    const number = factsOf(source)?.finishes.findIndex((finish) => (finish as Finish).set === shown) ?? -1;
    if (number < 0) return [];
    this.#glowMask.value = 2 ** number;
    return [this.#glowing.of(source)];
  }

  async #readPixel(): Promise<FinishSet | undefined> {
    const { renderer, scene } = this.#stage;
    const sources: NodeMaterial[] = [];
    drawInto(renderer, this.#pixel, () =>
      drawSwapped(renderer, scene, this.#camera, (source) => {
        if (!factsOf(source)) return [];
        this.#drawn.value = sources.indexOf(source) + 1 || sources.push(source);
        return [this.#numbered.of(source)];
      }),
    );
    const [material, number] = await renderer.readRenderTargetPixelsAsync(this.#pixel, 0, 0, 1, 1);
    const source = sources[material! - 1];
    return source && (factsOf(source)!.finishes[number!] as Finish | undefined)?.set;
  }
}

// Runs frames on the stage's renderer, and replaces it when it is lost or fails.
import type { WebGPURenderer } from 'three/webgpu';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { type Backend, backendOf, createRenderer, watchWebGpuErrors } from '#platform/render/renderer.ts';
import type { Services } from '#platform/screen.ts';

/** A browser needs a moment to bring its graphics process back. */
const RECOVERY_WAITS_MILLISECONDS = [300, 1000, 3000];

interface FrameRunner {
  frame(time: number): void;
  setPaused(paused: boolean): void;
}

async function recoverRenderer(backend: Backend): Promise<WebGPURenderer> {
  let failure: unknown;
  for (const wait of RECOVERY_WAITS_MILLISECONDS) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    try {
      return await createRenderer(backend);
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

export class GraphicsDevice {
  readonly #services: Services;
  readonly #runner: FrameRunner;
  /** The backend that the game plays on. */
  #usual: Backend;

  constructor(services: Services, runner: FrameRunner) {
    this.#services = services;
    this.#runner = runner;
    this.#usual = backendOf(services.stage.renderer);
  }

  start(): void {
    const { stage, transition, notify } = this.#services;
    const { renderer } = stage;
    let failed = false;
    const replace = (create: () => Promise<WebGPURenderer>, notice: LazyText): void => {
      if (failed || renderer !== stage.renderer) return;
      failed = true;
      transition(async () => {
        this.#adopt(await create());
        notify(notice);
      });
    };
    const markLost = renderer.onDeviceLost.bind(renderer);
    renderer.onDeviceLost = (loss) => {
      if (renderer !== stage.renderer) return;
      markLost(loss);
      this.#runner.setPaused(true);
      replace(
        () => recoverRenderer(this.#usual),
        () => i18n._('The browser reset its graphics. Nothing was lost.'),
      );
    };
    watchWebGpuErrors(renderer, () => {
      this.#usual = 'webgl';
      replace(
        () => createRenderer('webgl'),
        () => i18n._('WebGPU failed on this device, so Birdie now uses WebGL2.'),
      );
    });
    renderer.setAnimationLoop((time) => this.#runner.frame(time ?? performance.now()));
  }

  /** Moves to a backend if the browser has it, or back to the usual one. It belongs behind the loading screen. */
  async use(backend = this.#usual): Promise<void> {
    const present = backendOf(this.#services.stage.renderer);
    if (backend === present) return;
    const renderer = await createRenderer(backend).catch(() => undefined);
    if (renderer && backendOf(renderer) === backend) this.#adopt(renderer);
    else renderer?.dispose();
  }

  #adopt(renderer: WebGPURenderer): void {
    this.#services.stage.replaceRenderer(renderer);
    this.start();
  }
}

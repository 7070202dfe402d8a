import type { WebGPURenderer } from 'three/webgpu';
import { QualityGovernor } from '#platform/render/governor.ts';
import { isQualityLevel, type QualityLevel } from '#platform/render/quality.ts';
import { drawsInSoftware } from '#platform/render/renderer.ts';
import { Stage } from '#platform/render/stage.ts';
import { ENVIRONMENT } from '#platform/render/tuning.ts';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';

/** Keeps the stage at the window's size, and at the quality that the player or the frame time asks for. */
export class Display {
  readonly stage: Stage;
  readonly #governor: QualityGovernor;
  #chosen: QualityLevel | undefined;

  constructor(renderer: WebGPURenderer, tunables: TunableRegistry, choice: string) {
    const firstGuess = drawsInSoftware(renderer) ? 'low' : 'medium';
    this.#governor = new QualityGovernor(firstGuess);
    this.choose(choice);
    this.stage = new Stage(renderer, this.#chosen ?? firstGuess, tunables.of(ENVIRONMENT).values);
  }

  /** Anything but a level means automatic. It takes effect at the next `applyQuality`. */
  choose(choice: string): void {
    this.#chosen = isQualityLevel(choice) ? choice : undefined;
  }

  /** Moves to the level that is due. It builds shaders, so it belongs behind the loading screen. */
  applyQuality(views: number): void {
    this.stage.configure(this.#chosen ?? this.#governor.nextLevel(), views);
    this.#fit();
  }

  /** Resizing clears the canvas, so it is done here, just before a frame is drawn. */
  beginFrame(lastFrameSeconds: number): void {
    const rescaled = !this.#chosen && this.#governor.observe(lastFrameSeconds);
    const { size } = this.stage;
    if (rescaled || size.x !== window.innerWidth || size.y !== window.innerHeight) this.#fit();
  }

  #fit(): void {
    this.stage.resize(window.innerWidth, window.innerHeight, this.#chosen ? 1 : this.#governor.scale);
  }
}

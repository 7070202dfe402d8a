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
  /** Stands in for the player's choice while it is set. It takes effect at the next `applyQuality`. */
  override: QualityLevel | undefined;
  #choice: QualityLevel | undefined;
  #pixelRatio = 0;

  constructor(renderer: WebGPURenderer, tunables: TunableRegistry, choice: string) {
    // A phone that keeps up for a minute may still overheat, so only its player can choose high.
    const handheld = matchMedia('(pointer: coarse)').matches;
    const firstGuess = handheld || drawsInSoftware(renderer) ? 'low' : 'medium';
    this.#governor = new QualityGovernor(firstGuess, handheld ? 'medium' : 'high');
    this.choose(choice);
    this.stage = new Stage(renderer, this.#chosen ?? firstGuess, tunables.of(ENVIRONMENT).values);
  }

  get #chosen(): QualityLevel | undefined {
    return this.override ?? this.#choice;
  }

  /** Whether the window's size, or its pixel ratio, is not the one that the canvas was fitted to. */
  get outdated(): boolean {
    const { size } = this.stage;
    return size.x !== innerWidth || size.y !== innerHeight || this.#pixelRatio !== devicePixelRatio;
  }

  /** Anything but a level means automatic. It takes effect at the next `applyQuality`. */
  choose(choice: string): void {
    this.#choice = isQualityLevel(choice) ? choice : undefined;
  }

  /** Moves to the level that is due. It builds shaders, so it belongs behind the loading screen. */
  applyQuality(views: number): void {
    this.stage.configure(this.#chosen ?? this.#governor.nextLevel(), views);
    this.#fit();
  }

  /**
   * Resizing clears the canvas, so it is done here, just before a frame is drawn. `lastFrameSeconds` is missing if
   * the last frame was not drawn, and `limit` is in frames a second.
   */
  beginFrame(lastFrameSeconds: number | undefined, limit: number): void {
    const judged = !this.#chosen && lastFrameSeconds !== undefined;
    const rescaled = judged && this.#governor.observe(lastFrameSeconds, limit > 0 ? 1 / limit : 0);
    if (rescaled || this.outdated) this.#fit();
  }

  #fit(): void {
    this.#pixelRatio = devicePixelRatio;
    this.stage.resize(window.innerWidth, window.innerHeight, this.#chosen ? 1 : this.#governor.scale);
  }
}

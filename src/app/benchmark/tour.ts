// Plays each scene at each quality on each backend, and times its frames.
import { signal } from '@preact/signals';
import { isQualityLevel, QUALITY_LEVELS } from '#platform/render/quality.ts';
import { adapterName, type Backend, backendOf } from '#platform/render/renderer.ts';
import type { GraphicsChoice, Services } from '#platform/screen.ts';
import { MAX_FRAME_SECONDS } from '#sim/match/clock.ts';
import type { SceneTiming } from './report.ts';
import { BENCHMARK_SCENES, type BenchmarkScene, type PlayingScene } from './scenes.ts';

const SCENE_MILLISECONDS = 4000;
/** The first frames share the machine with the loading screen's fade. */
const SETTLE_MILLISECONDS = 400;
const MIN_FRAMES = 5;

interface TourStep extends GraphicsChoice {
  readonly scene: BenchmarkScene;
}

/** The page's `renderer` and `quality` options narrow the tour. */
function tourSteps(options: URLSearchParams): TourStep[] {
  const [renderer, level] = [options.get('renderer'), options.get('quality')];
  const backends: Backend[] =
    renderer === 'webgl' || renderer === 'webgpu' ? [renderer] : ['webgpu', 'webgl'];
  const qualities = isQualityLevel(level) ? [level] : QUALITY_LEVELS;
  return backends.flatMap((backend) =>
    qualities.flatMap((quality) => BENCHMARK_SCENES.map((scene) => ({ backend, quality, scene }))),
  );
}

export class BenchmarkTour {
  readonly steps = tourSteps(new URLSearchParams(location.search));
  /** The index of the step that is playing. It is the count of steps once the tour is over. */
  readonly index = signal(0);
  readonly timings: SceneTiming[] = [];
  readonly missing: Backend[] = [];
  readonly #services: Services;
  #playing: PlayingScene | undefined;
  #frames: number[] = [];
  #milliseconds = 0;
  #interrupted = false;
  #disposed = false;
  readonly #listeners = new AbortController();

  constructor(services: Services) {
    this.#services = services;
    const interrupt = (): void => {
      this.#interrupted = true;
    };
    document.addEventListener('visibilitychange', interrupt, this.#listeners);
    this.#goTo(0);
  }

  get playing(): PlayingScene | undefined {
    return this.#playing;
  }

  get finished(): boolean {
    return this.index.value >= this.steps.length;
  }

  frame(): void {
    const { frameStart, frameEnd } = this.#services.input;
    const elapsed = frameEnd - frameStart;
    const seconds = Math.min(elapsed / 1000, MAX_FRAME_SECONDS);
    if (!this.finished) this.#playing?.match.advance(seconds);
    this.#playing?.presenter.frame({ seconds: this.finished ? 0 : seconds, realSeconds: seconds });
    // The time that the page spent loading or hidden is not a frame's.
    if (this.#playing && !this.finished && !this.#interrupted) this.#count(elapsed);
    else this.#interrupted = false;
  }

  /** Ends the tour, and keeps the timings so far. */
  stop(): void {
    this.#goTo(this.steps.length);
  }

  dispose(): void {
    this.#disposed = true;
    this.#listeners.abort();
    this.#closeScene();
    const { transition, overrideGraphics } = this.#services;
    if (!this.finished) transition(() => overrideGraphics());
  }

  #count(elapsed: number): void {
    if (this.#milliseconds >= SETTLE_MILLISECONDS) this.#frames.push(elapsed);
    this.#milliseconds += elapsed;
    if (this.#milliseconds < SCENE_MILLISECONDS || this.#frames.length < MIN_FRAMES) return;
    const { scene, ...choice } = this.steps[this.index.peek()]!;
    const { renderer } = this.#services.stage;
    const { width, height } = renderer.domElement;
    const adapter = adapterName(renderer);
    this.timings.push({ ...choice, scene: scene.name, adapter, width, height, frames: this.#frames });
    this.#goTo(this.index.peek() + 1);
  }

  #goTo(first: number): void {
    const services = this.#services;
    services.transition(async () => {
      if (this.#disposed || this.finished) return;
      let index = first;
      if (index < this.steps.length) this.#closeScene();
      while (index < this.steps.length && !(await this.#useGraphics(this.steps[index]!))) index++;
      const step = this.steps[index];
      if (step) this.#playing = await step.scene.open(services);
      else await services.overrideGraphics();
      services.mixer.setPaused(true);
      [this.#frames, this.#milliseconds, this.#interrupted] = [[], 0, true];
      this.index.value = index;
    });
  }

  /** Returns whether the browser has that backend. */
  async #useGraphics(choice: GraphicsChoice): Promise<boolean> {
    const { stage, overrideGraphics } = this.#services;
    if (this.missing.includes(choice.backend)) return false;
    await overrideGraphics(choice);
    if (backendOf(stage.renderer) === choice.backend) return true;
    this.missing.push(choice.backend);
    return false;
  }

  #closeScene(): void {
    this.#playing?.presenter.dispose();
    this.#playing?.match.dispose();
    this.#playing = undefined;
  }
}

import { signal } from '@preact/signals';
import { RouteError, type Screen, type Services } from '#platform/screen.ts';
import type { Curtain } from './curtain.ts';
import type { Picture } from './picture.ts';
import { findDestination } from './routes.ts';

function nextFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}

/** Changes scenes behind the curtain, one change at a time. */
export class Director {
  readonly screen = signal<Screen | undefined>(undefined);
  readonly #services: Services;
  readonly #picture: Picture;
  readonly #curtain: Curtain;
  #changes = Promise.resolve();
  #waiting = 0;
  #latestOpening = 0;

  constructor(services: Services, picture: Picture, curtain: Curtain) {
    this.#services = services;
    this.#picture = picture;
    this.#curtain = curtain;
  }

  get busy(): boolean {
    return this.#waiting > 0;
  }

  /** Opens the screen that the address names, or the title with a notice. */
  openAddress(): Promise<void> {
    const opening = ++this.#latestOpening;
    const { hash } = location;
    return this.transition(async () => {
      if (opening !== this.#latestOpening) return;
      this.screen.peek()?.dispose();
      this.screen.value = undefined;
      try {
        await this.#open(hash);
      } catch (error) {
        if (!(error instanceof RouteError)) throw error;
        if (opening === this.#latestOpening) history.replaceState(null, '', '#/');
        await this.#open('#/');
        this.#services.notify(error.message);
      }
    });
  }

  transition(change: () => void | Promise<void>): Promise<void> {
    this.#waiting++;
    this.#changes = this.#changes.then(async () => {
      await this.#curtain.draw();
      await change();
      if (this.#waiting === 1) await this.#warmUp();
      this.#services.input.clear();
      if (--this.#waiting === 0) this.#curtain.lift();
    });
    return this.#changes;
  }

  /** Takes up a change of quality, on any screen. */
  settle(): void {
    const { stage } = this.#picture;
    const screen = this.screen.peek();
    const before = stage.quality;
    this.#picture.settle(screen?.views ?? 1);
    if (stage.quality !== before) screen?.qualityChanged?.();
  }

  async #open(hash: string): Promise<void> {
    const { route, load } = findDestination(hash);
    const open = await load();
    this.#curtain.progress(0.6, 'Setting the scene');
    this.settle();
    this.screen.value = await open(this.#services, route);
  }

  /** three.js's own `compileAsync` skips post-processing and all that is off screen, so real frames are drawn. */
  async #warmUp(): Promise<void> {
    const screen = this.screen.peek();
    const { stage } = this.#picture;
    this.#curtain.progress(0.88, 'Letting the sun in');
    stage.configure(stage.quality.level, screen?.views ?? 1);
    this.#services.input.clear();
    screen?.frame(0);
    await nextFrame();
    stage.renderEverything();
    await nextFrame();
    stage.render(0);
    await nextFrame();
  }
}

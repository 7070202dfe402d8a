// The open screens. Only the top one is drawn and gets frames; those below it wait, exactly as they were left.
import { computed, type Signal, signal } from '@preact/signals';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { RouteError, type Screen, type Services } from '#platform/screen.ts';
import { pageHistory, type ScreenAddress } from '#ui/history.ts';
import type { Display } from './display.ts';
import type { LoadingScreen } from './loading-screen.ts';
import { findDestination, TITLE_ADDRESS } from './routes.ts';

export interface StackedScreen {
  readonly screen: Screen;
  readonly paused: Signal<boolean>;
  /** Gives the stage and the sound back to the screen below, if there is one. */
  readonly uncover?: () => void;
}

type SceneUse = 'own scene' | 'same scene';

function nextFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}

/** Changes screens behind the loading screen, one change at a time. */
export class ScreenStack {
  /** From the bottom up. */
  readonly screens = signal<readonly StackedScreen[]>([]);
  readonly top = computed(() => this.screens.value.at(-1));
  readonly #services: Services;
  readonly #display: Display;
  readonly #loadingScreen: LoadingScreen;
  #changes = Promise.resolve();
  #pendingChanges = 0;
  #latestOpening = 0;
  /** One for each screen that is open, or opening, over another. */
  #closers: (() => void)[] = [];

  constructor(services: Services, display: Display, loadingScreen: LoadingScreen) {
    this.#services = services;
    this.#display = display;
    this.#loadingScreen = loadingScreen;
  }

  get busy(): boolean {
    return this.#pendingChanges > 0;
  }

  /** Closes every screen, and opens the one that the address names, or else the title with a notice. */
  openAddress(): Promise<void> {
    const opening = ++this.#latestOpening;
    const { place } = pageHistory();
    this.#closers = [];
    return this.transition(async () => {
      if (opening !== this.#latestOpening) return;
      while (this.top.peek()) this.#closeTop();
      const problem = await this.#open(() => this.#load(place, false));
      if (problem === undefined) return;
      if (opening === this.#latestOpening) pageHistory().replace(TITLE_ADDRESS);
      await this.#open(() => this.#load({ address: TITLE_ADDRESS }, false));
      this.#services.notify(problem);
    });
  }

  /** Opens a screen over the present one, or replaces it if that has the same address. */
  push(place: ScreenAddress): Promise<void> {
    if (this.#closers.length > 0 && pageHistory().place.address === place.address) this.pop();
    return this.#pushLayer(() => this.#load(place, true), 'own scene', place);
  }

  /** Opens a screen that has no address, as a dialog has none. It may draw the scene of the screen below. */
  openTool(open: () => Promise<Screen>, scene: SceneUse): Promise<void> {
    return this.#pushLayer(open, scene);
  }

  /** Returns to the screen below. One that stands alone, as after a reload, goes back in the history. */
  pop(): void {
    const close = this.#closers.at(-1);
    if (close) close();
    else if (this.busy) return;
    else if (history.length > 1) history.back();
    else this.#services.go(TITLE_ADDRESS);
  }

  /** Queues a change to run behind the loading screen, which hides again once the queue is empty. */
  transition(change: () => void | Promise<void>): Promise<void> {
    this.#pendingChanges++;
    this.#changes = this.#changes.then(async () => {
      await this.#loadingScreen.show();
      await change();
      if (this.#pendingChanges === 1) await this.#warmUp();
      this.#services.input.clear();
      if (--this.#pendingChanges === 0) this.#loadingScreen.hide();
    });
    return this.#changes;
  }

  /** Applies a change of quality, on any screen. */
  applyQuality(): void {
    const { stage } = this.#display;
    const screen = this.top.peek()?.screen;
    const before = stage.quality;
    this.#display.applyQuality(screen?.views ?? 1);
    if (stage.quality !== before) screen?.qualityChanged?.();
  }

  #pushLayer(open: () => Promise<Screen>, scene: SceneUse, place?: ScreenAddress): Promise<void> {
    let opened: StackedScreen | undefined;
    const close = (): void => {
      if (!this.#closers.includes(close)) return;
      this.#closers = this.#closers.filter((other) => other !== close);
      leaveHistory();
      this.transition(() => {
        if (opened && opened === this.top.peek()) this.#closeTop();
      });
    };
    const leaveHistory = pageHistory().push(close, place);
    this.#closers.push(close);
    return this.transition(async () => {
      if (!this.#closers.includes(close)) return;
      const uncover = this.#cover(scene);
      const problem = await this.#open(open, uncover);
      if (problem === undefined) {
        opened = this.top.peek();
        return;
      }
      uncover();
      close();
      this.#services.notify(problem);
    });
  }

  async #load({ address, data }: ScreenAddress, stacked: boolean): Promise<Screen> {
    const { route, load } = findDestination(address);
    const open = await load();
    this.#loadingScreen.progress(0.6, i18n._('Setting the scene'));
    if (!stacked) this.applyQuality();
    return open(this.#services, { ...route, data, stacked });
  }

  /** Returns the RouteError's explanation, if the screen cannot be opened. */
  async #open(open: () => Promise<Screen>, uncover?: () => void): Promise<LazyText | undefined> {
    try {
      const screen = await open();
      this.screens.value = [...this.screens.peek(), { screen, paused: signal(false), uncover }];
      this.#services.mixer.setPaused(false);
      return undefined;
    } catch (error) {
      if (!(error instanceof RouteError)) throw error;
      return error.explain;
    }
  }

  /** Takes the top screen off the stage, and returns the function that puts it back. */
  #cover(scene: SceneUse): () => void {
    const { stage, mixer, input } = this.#services;
    const below = this.top.peek();
    const { quality } = stage;
    input.pointers.release();
    below?.screen.coveredChanged?.(true);
    const restores = scene === 'own scene' ? [stage.setAside(), mixer.setLoopsAside()] : [];
    return () => {
      for (const restore of restores) restore();
      mixer.setPaused(below?.paused.peek() === true && !below.screen.online);
      if (stage.quality !== quality) below?.screen.qualityChanged?.();
      below?.screen.coveredChanged?.(false);
    };
  }

  #closeTop(): void {
    const { screen, uncover } = this.top.peek()!;
    screen.dispose();
    this.screens.value = this.screens.peek().slice(0, -1);
    uncover?.();
  }

  /** Compiles the scene's shaders. three.js's `compileAsync` skips post-processing and all that is off screen, so real frames are drawn. */
  async #warmUp(): Promise<void> {
    const screen = this.top.peek()?.screen;
    const { stage } = this.#display;
    this.#loadingScreen.progress(
      0.88,
      i18n._({ id: 'Letting the sun in', comment: 'The last step of loading.' }),
    );
    stage.configure(stage.quality.level, screen?.views ?? 1);
    this.#services.input.clear();
    screen?.frame(0);
    await nextFrame();
    stage.renderEverything();
  }
}

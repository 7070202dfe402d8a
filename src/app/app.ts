import { computed, signal } from '@preact/signals';
import type { WebGPURenderer } from 'three/webgpu';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { wakeMaterialLab } from '#lab/materials/wake.ts';
import { Mixer } from '#platform/audio/mixer.ts';
import { Actions } from '#platform/input/actions.ts';
import { Input } from '#platform/input/input.ts';
import { lastingStatus } from '#platform/lasting-status.ts';
import { FrameLimiter } from '#platform/render/frame-limiter.ts';
import { backendOf } from '#platform/render/renderer.ts';
import type { Services } from '#platform/screen.ts';
import { Saves } from '#platform/storage/saves.ts';
import { TunableRegistry } from '#platform/tunables/tunables.ts';
import { MAX_FRAME_SECONDS } from '#sim/match/clock.ts';
import { pageHistory } from '#ui/history.ts';
import { CaptureLauncher } from './capture.ts';
import { Display } from './display.ts';
import { GraphicsDevice } from './graphics-device.ts';
import type { LoadingScreen } from './loading-screen.ts';
import { MenuWatcher } from './menu-watcher.ts';
import { Notices } from './notices.ts';
import { PadMenus } from './pad-menus.ts';
import { PanelLauncher } from './panel-launcher.ts';
import { ScreenStack } from './screen-stack.ts';
import { applySettings } from './settings/apply.ts';
import { SETTINGS } from './settings/slot.ts';

const BINDINGS = { pause: ['Escape', 'PadStart', 'Pad2Start'], panel: ['Backquote'] };

/** Frames a second behind a menu, and in a pause, where the picture only has to follow the settings. */
const MENU_RATE = 30;
const PAUSE_RATE = 4;
const UNSEEN_MILLISECONDS = 100;

/** Wires the services together, and sets the order of a frame. */
export class App {
  readonly notices = new Notices();
  readonly paused = computed(() => this.stack.top.value?.paused.value ?? false);
  readonly pausable = signal(false);
  readonly services: Services;
  readonly stack: ScreenStack;
  readonly panel: PanelLauncher;
  readonly graphics: GraphicsDevice;
  readonly #display: Display;
  readonly #frameLimiter = new FrameLimiter();
  readonly #pauseLimiter = new FrameLimiter();
  readonly #menus = new MenuWatcher();
  readonly #capture: CaptureLauncher;
  readonly #padMenus: PadMenus;
  readonly #actions: Actions<keyof typeof BINDINGS>;
  /** The last frame's statistics. three.js clears its own counts before a script outside the frame could read them. */
  readonly #measured = { frames: 0, drawCalls: 0, triangles: 0, frameMs: 0, scriptMs: 0 };
  /** Whether a frame has been drawn since the last loading screen. */
  #drawn = false;
  #unseenAt = performance.now();

  constructor(renderer: WebGPURenderer, loadingScreen: LoadingScreen, qualityOverride: string | null) {
    const notify = (text: LazyText): void => this.notices.add(text);
    const saves = new Saves(() => localStorage, notify);
    const tunables = new TunableRegistry();
    this.#display = new Display(renderer, tunables, qualityOverride ?? saves.read(SETTINGS).peek().quality);
    this.services = {
      stage: this.#display.stage,
      input: new Input(renderer.domElement.parentElement!),
      mixer: new Mixer(),
      saves,
      tunables,
      notify,
      go: (hash) => {
        pageHistory().go(hash);
        this.stack.openAddress();
      },
      push: (address, data) => this.stack.push({ address, data }),
      pop: () => this.stack.pop(),
      showAddress: (hash) => pageHistory().replace(hash),
      transition: (change) => this.stack.transition(change),
      capture: (tool) => this.#capture.open(tool),
      showPanel: () => this.panel.show(true),
      overrideGraphics: async (choice) => {
        this.#display.override = choice?.quality;
        await this.graphics.use(choice?.backend);
        this.stack.applyQuality();
      },
    };
    this.stack = new ScreenStack(this.services, this.#display, loadingScreen);
    this.graphics = new GraphicsDevice(this.services, this);
    this.panel = new PanelLauncher(this.services);
    this.#capture = new CaptureLauncher(this);
    this.#padMenus = new PadMenus({ ...this.services, resume: () => this.setPaused(false) });
    this.#actions = new Actions(this.services.input, BINDINGS);
    applySettings(this.services);
    wakeMaterialLab(this.services);
    this.#followQuality();
    setInterval(() => this.#runUnseen(), UNSEEN_MILLISECONDS);
    const greeted = this.services.input.device.subscribe((device) => {
      if (device !== 'gamepad') return;
      notify(() => i18n._('Gamepad: View reaches any button on screen.'));
      greeted();
    });
  }

  setPaused(paused: boolean): void {
    const { input, mixer } = this.services;
    const top = this.stack.top.peek();
    input.clear();
    if (!top || paused === top.paused.peek() || (paused && !top.screen.pausable)) return;
    top.paused.value = paused;
    if (paused) input.pointers.release();
    // A button of the HUD that got the focus back would keep Space from the game.
    if (paused) document.querySelector<HTMLElement>('main :focus:not(dialog *, [data-menu] *)')?.blur();
    mixer.setPaused(paused && !top.screen.online);
    top.screen.pauseChanged?.(paused);
  }

  /** The player has turned to something else. An online game plays on, and only lets go of their keys. */
  playerLeft(): void {
    if (this.stack.top.peek()?.screen.online) this.services.input.clear();
    else this.setPaused(true);
  }

  /** Called at each refresh of the display, with its time in milliseconds. */
  frame(time: number): void {
    const limit = this.#frameLimit();
    if (document.hidden || !this.#frameLimiter.due(time, limit)) return;
    const { stage, input, mixer, saves } = this.services;
    const screen = this.stack.top.peek()?.screen;
    const start = performance.now();
    input.players = screen?.views ?? 1;
    input.beginFrame(start);
    // A gamepad sends no event for the sound to start on.
    if (mixer.state !== 'running' && input.device.peek() === 'gamepad' && input.edges.length > 0)
      mixer.start();
    mixer.update();
    if (!screen || this.stack.busy) {
      this.#drawn = false;
      return;
    }
    this.notices.showWaiting();

    const elapsed = (input.frameEnd - input.frameStart) / 1000;
    if (this.#actions.pressed('panel')) this.panel.show();
    if (this.#actions.pressed('pause') && (screen.pausable || this.paused.peek()))
      this.setPaused(!this.paused.peek());
    this.#capture.readKeys(screen, this.paused.peek());
    this.#padMenus.update(elapsed);
    if (this.paused.peek()) input.clear();
    const stopped = this.paused.peek() && !screen.online;
    const still = stopped && this.#drawn && !this.panel.shown && !this.#display.outdated;
    if (!this.#pauseLimiter.due(time, still ? PAUSE_RATE : 0)) return;
    this.#display.beginFrame(still || screen.draw ? undefined : elapsed, limit);
    const speed = stopped ? 0 : saves.read(SETTINGS).peek().gameSpeed;
    const real = Math.min(elapsed, MAX_FRAME_SECONDS);
    const seconds = screen.online || screen.draw ? real : this.panel.playSeconds(real * speed, screen);
    screen.frame(seconds);
    input.endFrame();
    this.pausable.value = screen.pausable;
    mixer.setListener(stage.camera.position, stage.camera.quaternion);
    if (screen.draw) screen.draw();
    else stage.render(seconds);
    this.#drawn = true;

    const measured = this.#measured;
    measured.frames++;
    measured.drawCalls = stage.renderer.info.render.drawCalls;
    measured.triangles = stage.renderer.info.render.triangles;
    measured.frameMs = elapsed * 1000;
    measured.scriptMs = performance.now() - start;
    this.panel.endFrame(screen, measured);
  }

  /** A copy, so that nothing outside can change the game through it. */
  status(): Record<string, unknown> {
    const { renderer, quality } = this.services.stage;
    const screen = this.stack.top.peek()?.screen;
    const { ready = true, ...fields } = screen?.status() ?? {};
    return structuredClone({
      screen: screen?.name ?? 'loading',
      ready: ready && screen !== undefined && !this.stack.busy && this.#drawn,
      paused: this.paused.peek(),
      backend: backendOf(renderer),
      quality: quality.level,
      ...this.#measured,
      gpuBytes: renderer.info.memory.total,
      shaders: renderer.info.memory.programs,
      sound: this.services.mixer.state,
      ...Object.fromEntries([...lastingStatus].map(([name, read]) => [name, read()])),
      ...fields,
    });
  }

  /** A hidden tab gets no animation frames, so this runs on a timer. */
  #runUnseen(): void {
    const { screens, top, busy } = this.stack;
    const now = performance.now();
    const seconds = (now - this.#unseenAt) / 1000;
    this.#unseenAt = now;
    for (const entry of screens.peek())
      if (document.hidden || busy || entry !== top.peek()) entry.screen.runUnseen?.(seconds);
  }

  /** Frames a second, or 0 for as many as the display shows. */
  #frameLimit(): number {
    if (this.#display.override || this.stack.busy) return 0;
    const behindMenu = this.#menus.open && !this.stack.top.peek()?.screen.draw;
    return behindMenu ? MENU_RATE : this.services.saves.read(SETTINGS).peek().frameLimit;
  }

  #followQuality(): void {
    const settings = this.services.saves.read(SETTINGS);
    let { quality } = settings.peek();
    settings.subscribe((now) => {
      if (now.quality === quality) return;
      quality = now.quality;
      this.#display.choose(quality);
      this.stack.transition(() => this.stack.applyQuality());
    });
  }
}

import { signal } from '@preact/signals';
import type { WebGPURenderer } from 'three/webgpu';
import { Mixer } from '#platform/audio/mixer.ts';
import { DialBoard } from '#platform/dials/dials.ts';
import { Actions } from '#platform/input/actions.ts';
import { Input } from '#platform/input/input.ts';
import { backendOf } from '#platform/render/renderer.ts';
import type { Services } from '#platform/screen.ts';
import { Saves } from '#platform/storage/saves.ts';
import { LONGEST_FRAME_SECONDS } from '#sim/core/ticker.ts';
import type { Curtain } from './curtain.ts';
import { Director } from './director.ts';
import { Notices } from './notices.ts';
import { PadMenus } from './pad-menus.ts';
import { Picture } from './picture.ts';
import { applySettings } from './settings/apply.ts';
import { SETTINGS } from './settings/slot.ts';
import { Workbench } from './workbench.ts';

const BINDINGS = { pause: ['Escape', 'PadStart', 'Pad2Start'], panel: ['Backquote'] };

/** Wires the services together, and sets the order of a frame. */
export class App {
  readonly notices = new Notices();
  readonly paused = signal(false);
  readonly pausable = signal(false);
  readonly services: Services;
  readonly director: Director;
  readonly workbench: Workbench;
  readonly #picture: Picture;
  readonly #padMenus: PadMenus;
  readonly #actions: Actions<keyof typeof BINDINGS>;
  /** Of the last frame. three.js clears its own counts before a script outside the frame could read them. */
  readonly #measured = { frames: 0, drawCalls: 0, triangles: 0, frameMs: 0, scriptMs: 0 };

  constructor(renderer: WebGPURenderer, curtain: Curtain, qualityOverride: string | null) {
    const notify = (text: string): void => this.notices.add(text);
    const saves = new Saves(() => localStorage, notify);
    const dials = new DialBoard();
    this.#picture = new Picture(renderer, dials, qualityOverride ?? saves.read(SETTINGS).peek().quality);
    this.services = {
      stage: this.#picture.stage,
      input: new Input(renderer.domElement.parentElement!),
      mixer: new Mixer(),
      saves,
      dials,
      notify,
      go: (hash) => {
        if (hash !== location.hash) history.pushState(null, '', hash);
        this.openAddress();
      },
      showAddress: (hash) => history.replaceState(null, '', hash),
      transition: (change) => this.director.transition(change),
    };
    this.director = new Director(this.services, this.#picture, curtain);
    this.workbench = new Workbench(this.services);
    this.#padMenus = new PadMenus({ ...this.services, resume: () => this.setPaused(false) });
    this.#actions = new Actions(this.services.input, BINDINGS);
    applySettings(this.services);
    this.#followQuality();
    const greeted = this.services.input.device.subscribe((device) => {
      if (device !== 'gamepad') return;
      notify('Gamepad: View reaches any button on screen.');
      greeted();
    });
  }

  openAddress(): Promise<void> {
    this.setPaused(false);
    return this.director.openAddress();
  }

  setPaused(paused: boolean): void {
    const { input, mixer } = this.services;
    const screen = this.director.screen.peek();
    input.clear();
    if (paused === this.paused.peek() || (paused && !screen?.pausable)) return;
    this.paused.value = paused;
    if (paused) input.pointers.release();
    // A button of the HUD that got the focus back would keep Space from the game.
    if (paused) document.querySelector<HTMLElement>('main :focus:not([role=dialog] *)')?.blur();
    mixer.setPaused(paused);
    screen?.pauseChanged?.(paused);
  }

  frame(): void {
    const { stage, input, mixer, saves } = this.services;
    const screen = this.director.screen.peek();
    const start = performance.now();
    input.beginFrame(start);
    // A gamepad sends no event for the sound to start on.
    if (mixer.state !== 'running' && input.device.peek() === 'gamepad' && input.edges.length > 0)
      mixer.start();
    mixer.update();
    if (!screen || this.director.busy) return;
    this.notices.showWaiting();

    const elapsed = (input.frameEnd - input.frameStart) / 1000;
    this.#picture.beginFrame(elapsed);
    if (this.#actions.pressed('panel')) this.workbench.show();
    if (this.#actions.pressed('pause') && (screen.pausable || this.paused.peek()))
      this.setPaused(!this.paused.peek());
    this.#padMenus.update(elapsed);
    if (this.paused.peek()) input.clear();
    const pace = this.paused.peek() ? 0 : saves.read(SETTINGS).peek().gameSpeed;
    const seconds = this.workbench.playSeconds(Math.min(elapsed, LONGEST_FRAME_SECONDS) * pace, screen);
    screen.frame(seconds);
    input.endFrame();
    this.pausable.value = screen.pausable;
    mixer.setListener(stage.camera.position, stage.camera.quaternion);
    stage.render(seconds);

    const measured = this.#measured;
    measured.frames++;
    measured.drawCalls = stage.renderer.info.render.drawCalls;
    measured.triangles = stage.renderer.info.render.triangles;
    measured.frameMs = elapsed * 1000;
    measured.scriptMs = performance.now() - start;
    this.workbench.endFrame(screen, measured);
  }

  /** A copy, so that nothing outside can change the game through it. */
  status(): Record<string, unknown> {
    const { renderer, quality } = this.services.stage;
    const screen = this.director.screen.peek();
    const { ready = true, ...fields } = screen?.status() ?? {};
    return structuredClone({
      screen: screen?.name ?? 'loading',
      ready: ready && screen !== undefined && !this.director.busy && this.#measured.frames > 0,
      paused: this.paused.peek(),
      backend: backendOf(renderer),
      quality: quality.level,
      ...this.#measured,
      gpuBytes: renderer.info.memory.total,
      shaders: renderer.info.memory.programs,
      sound: this.services.mixer.state,
      ...fields,
    });
  }

  #followQuality(): void {
    const settings = this.services.saves.read(SETTINGS);
    let { quality } = settings.peek();
    settings.subscribe((now) => {
      if (now.quality === quality) return;
      quality = now.quality;
      this.#picture.choose(quality);
      this.director.transition(() => this.director.settle());
    });
  }
}

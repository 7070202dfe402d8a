import { i18n } from '#i18n/i18n.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { FrameMeasures, Inspection } from '#tuning/host.ts';
import type { Panel } from '#tuning/panel.ts';
import { focusFirst, sidePanel, topMenu } from '#ui/focus.ts';
import { closeOnBack } from '#ui/history.ts';
import { createSidePanelLayer } from '#ui/top-layer.ts';
import { KEPT_DIALS } from './kept-dials.ts';

const DEFAULT_TICK_SECONDS = 1 / 60;

/** Returns the focus to the menu that is open, or else to the game. */
function handBackFocus(): void {
  const [control, menu] = [document.activeElement as HTMLElement, topMenu(document.body)];
  if (!sidePanel()?.contains(control)) return;
  if (menu) focusFirst(menu);
  else control.blur();
}

/** The app's side of the tuning panel, which is downloaded when it is first asked for. */
export class PanelLauncher {
  readonly #services: Services;
  readonly #inspection: Inspection = { speed: 1, frozen: false, steps: 0, colliders: false };
  #loading: Promise<void> | undefined;
  #panel: Panel | undefined;
  #shown = false;
  /** The screen over which Back closes the panel, and the function that ends that. */
  #back: { readonly screen: Screen; release(): void } | undefined;

  constructor(services: Services) {
    this.#services = services;
    // The dials that this tab had before a reload are set again before its first screen opens.
    if (KEPT_DIALS.read()) services.transition(() => this.#restoreDials());
  }

  get shown(): boolean {
    return this.#shown;
  }

  async show(shown = !this.#shown): Promise<void> {
    this.#shown = shown;
    if (!shown) this.#releaseBack();
    this.#loading ??= this.#load();
    await this.#loading;
    if (!this.#shown) handBackFocus();
    this.#panel?.show(this.#shown);
  }

  /** Opens the panel from a menu. A player on keys or a gamepad gets the focus moved into it. */
  async showForWork(): Promise<void> {
    const pointed = !document.activeElement?.matches(':focus-visible, .gamepad :focus');
    await this.show();
    const panel = sidePanel();
    if (panel && !pointed) focusFirst(panel);
  }

  /** The game time for a frame of this length. The panel can slow or freeze it, while it is open and offline. */
  playSeconds(seconds: number, screen: Screen): number {
    const inspection = this.#inspection;
    if (!this.#shown || screen.online) return seconds;
    if (!inspection.frozen) return seconds * inspection.speed;
    if (inspection.steps === 0) return 0;
    inspection.steps--;
    return screen.tickSeconds ?? DEFAULT_TICK_SECONDS;
  }

  endFrame(screen: Screen, measures: FrameMeasures): void {
    this.#panel?.follow(screen, measures);
    if (!this.#shown) return;
    // The panel outlasts a change of screen, which starts the history's stack afresh.
    if (this.#back?.screen === screen) return;
    this.#releaseBack();
    this.#back = { screen, release: closeOnBack(() => this.show(false)) };
  }

  #releaseBack(): void {
    this.#back?.release();
    this.#back = undefined;
  }

  async #restoreDials(): Promise<void> {
    const module = await import('./tuning-session.ts').catch(() => undefined);
    module?.tuningSession(this.#services);
    await module?.showFinishes(this.#services);
  }

  async #load(): Promise<void> {
    const services = this.#services;
    const modules = await Promise.all([
      import('#tuning/panel.ts'),
      import('./tuning-session.ts'),
      import('./panel-tools.ts'),
      import('./share/tuning-link.tsx'),
    ]).catch(() => undefined);
    if (!modules) {
      this.#loading = undefined;
      this.#shown = false;
      this.#releaseBack();
      return services.notify(() =>
        i18n._('The tuning panel could not be downloaded. Check the connection and try again.'),
      );
    }
    const [{ Panel }, { tuningSession }, { COMMON_TOOLS }, { shareTuning }] = modules;
    this.#panel = new Panel({
      services,
      session: tuningSession(services),
      tools: COMMON_TOOLS,
      inspection: this.#inspection,
      container: createSidePanelLayer(),
      handBackFocus,
      share: (preset) => shareTuning(services, preset),
      close: () => this.show(false),
    });
  }
}

import { signal } from '@preact/signals';
import { clearSpots, VIEW_CENTRE, type ViewSpot } from '#flyer/hud/shared/clear-spot.ts';
import type { FlyerPresenter } from '#flyer/presenter.ts';
import { i18n } from '#i18n/i18n.ts';
import { Actions } from '#platform/input/actions.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { ScreenAction, Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { VisitStore } from '#platform/storage/visit.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { type FlightEvent, TICK_SECONDS } from '#sim/flyer/index.ts';
import { writeReplay } from '#sim/replay/format.ts';
import { topModal } from '#ui/top-layer.ts';
import { MENU_BINDINGS, type MenuAction } from './bindings.ts';
import type { PhaseController, PhaseServices } from './phases.ts';
import { FLYER_CONTROLS } from './tunables.ts';

const RUMBLES: Partial<Record<FlightEvent['type'], [strength: number, seconds: number]>> = {
  ring: [0.15, 0.06],
  bank: [0.5, 0.2],
  gap: [0.35, 0.12],
  nearMiss: [0.35, 0.12],
  shieldHit: [0.7, 0.25],
  over: [1, 0.45],
};

/** What the flyer's screen, Sortie's and a race's share: the order of a frame, and the menus between attempts. */
export abstract class FlightScreen<DialogName extends string = string> {
  readonly name = 'flyer';
  readonly tickSeconds = TICK_SECONDS;
  readonly services: Services;
  readonly menu: Actions<MenuAction>;
  /** The dialog that is open in place of the lobby. */
  readonly dialog = signal<DialogName | 'seed' | undefined>(undefined);
  /** A room's flight has no menus between attempts, and cannot be restarted. */
  readonly online: boolean = false;
  abstract readonly phases: PhaseController;
  protected abstract presenter: FlyerPresenter;
  /** The mode's own keys between attempts. */
  protected abstract readonly shortcuts: Partial<Record<MenuAction, () => void>>;
  protected readonly phaseServices: PhaseServices;
  /** Called when the screen closes. */
  protected readonly cleanups: (() => void)[] = [];
  readonly #rules: TunableSet;
  #soundedCount = 0;

  constructor(services: Services, rules: TunableSet) {
    const { input, saves, stage, tunables } = services;
    this.services = services;
    this.menu = new Actions(input, MENU_BINDINGS, 'flyer');
    this.phaseServices = {
      input,
      saves,
      visit: new VisitStore(),
      size: stage.size,
      rules: tunables.of(rules),
      tuning: tunables.of(FLYER_CONTROLS).values,
    };
    this.#rules = rules;
    const hide = (): void => this.phases.hiddenChanged(true);
    const follow = (): void => this.phases.hiddenChanged(document.hidden);
    const listening = new AbortController();
    // Older Safari tells of a reload only by `pagehide`.
    window.addEventListener('pagehide', hide, { signal: listening.signal });
    document.addEventListener('visibilitychange', follow, { signal: listening.signal });
    this.cleanups.push(() => listening.abort());
  }

  abstract get seed(): string;
  /** Waits at the start of another course. An empty seed draws a random one. */
  abstract changeSeed(seed: string): void;
  /** The pause menu's words for ending an attempt. */
  protected abstract get endLabel(): string;
  /** The start of a replay's file name. */
  protected abstract get filePrefix(): string;
  /** Updates the presenter and the HUD, once the match has had its frame. */
  protected abstract present(seconds: number): void;

  get views(): number {
    return this.presenter.views;
  }

  get tunableSets(): readonly TunableSet[] {
    return [this.#rules, FLYER_CONTROLS, ...this.presenter.tunableSets];
  }

  get panelTools(): Presenter['panelTools'] {
    const presenter: Presenter = this.presenter;
    return presenter.panelTools;
  }

  /** Whether a dialog has the player's attention. */
  protected get covered(): boolean {
    return topModal() !== undefined;
  }

  /** Where the first plane stands in the window beside the results. */
  get planeSpot(): ViewSpot {
    return this.views === 1 ? this.presenter.view.players[0]!.camera.overSpot : VIEW_CENTRE;
  }

  get pausable(): boolean {
    return this.dialog.peek() === undefined;
  }

  get pauseActions(): readonly ScreenAction[] {
    if (this.online || !this.phases.underWay) return [];
    return [
      { label: this.endLabel, run: () => this.phases.finish() },
      { label: i18n._('Save replay'), run: () => this.saveReplay() },
    ];
  }

  frame(seconds: number): void {
    const { phases } = this;
    const covered = this.covered;
    const listening = !covered && this.dialog.peek() === undefined;
    // The countdown starts again for as long as a dialog lies over the flight.
    if (covered) phases.countDown();
    phases.frame(covered && phases.underWay ? 0 : seconds, listening);
    if (listening && !this.online) this.#readMenuKeys();
    else if (this.menu.pressed('close')) this.closeDialog();
    const { presenter } = this;
    const count = phases.count.peek();
    if (count > 0 && count !== this.#soundedCount) presenter.sound.countdown();
    this.#soundedCount = count;
    if (phases.phase.peek() === 'over') this.#standClear();
    presenter.idle = !phases.underWay;
    this.present(phases.phase.peek() === 'countdown' ? 0 : seconds);
  }

  openDialog(name: DialogName | 'seed'): void {
    if (this.phases.phase.peek() !== 'waiting') this.phases.prepare();
    this.dialog.value = name;
  }

  closeDialog(): void {
    this.dialog.value = undefined;
  }

  saveReplay(): void {
    const replay = this.phases.match.replay();
    download(`${this.filePrefix}-${this.seed.slice(0, 40)}-${replay.result.score}.json`, writeReplay(replay));
  }

  pauseChanged(paused: boolean): void {
    if (!paused) this.phases.countDown();
  }

  qualityChanged(): void {
    this.presenter.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.presenter.showColliders(shown);
  }

  get restart(): (() => void) | undefined {
    return this.online ? undefined : () => this.phases.prepare();
  }

  dispose(): void {
    for (const cleanup of this.cleanups) cleanup();
    this.phases.dispose();
    this.presenter.dispose();
  }

  protected rumble(events: readonly FlightEvent[]): void {
    for (const { type, player } of events) {
      const rumble = RUMBLES[type];
      if (rumble) this.services.input.rumble(...rumble, player);
    }
  }

  #standClear(): void {
    const { players } = this.presenter.view;
    for (const [player, spot] of clearSpots(players.length)?.entries() ?? [])
      players[player]!.camera.overSpot = spot;
  }

  #readMenuKeys(): void {
    const phase = this.phases.phase.peek();
    if (phase !== 'waiting' && phase !== 'over') return;
    const own = (Object.keys(this.shortcuts) as MenuAction[]).find((action) => this.menu.pressed(action));
    if (this.menu.pressed('newCourse')) this.changeSeed('');
    else if (own) this.shortcuts[own]!();
    else if (this.menu.pressed('modes') && phase === 'over') this.phases.prepare();
  }
}

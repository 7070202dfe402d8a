import { signal } from '@preact/signals';
import { Actions } from '#platform/input/actions.ts';
import type { ScreenAction, Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { TICK_SECONDS } from '#sim/flyer/index.ts';
import { type Replay, writeReplay } from '#sim/replay/format.ts';
import { MENU_BINDINGS, type MenuAction } from './bindings.ts';
import type { Flow } from './flow.ts';

/** What the screens of all the flyer's modes share: the order of a frame, and the menus between runs. */
export abstract class FlightScreen<Sheet> {
  readonly name = 'flyer';
  readonly tickSeconds = TICK_SECONDS;
  readonly services: Services;
  readonly menu: Actions<MenuAction>;
  /** What is open over the waiting screen. */
  readonly sheet = signal<Sheet | undefined>(undefined);
  abstract readonly session: Flow;
  /** The pause menu's words for ending a run. */
  protected abstract readonly endLabel: string;
  /** The mode's own keys between runs. */
  protected abstract readonly shortcuts: Partial<Record<MenuAction, () => void>>;
  /** Undone in this order when the screen closes. */
  protected readonly stops: (() => void)[] = [];

  constructor(services: Services) {
    this.services = services;
    this.menu = new Actions(services.input, MENU_BINDINGS, 'flyer');
  }

  abstract newCourse(): void;
  /** The run so far. */
  abstract replay(): Replay;
  /** The start of its replay's file name. */
  protected abstract get fileStem(): string;
  /** Poses the picture, the sound and the HUD, once the session has had its frame. */
  protected abstract present(seconds: number): void;

  get pausable(): boolean {
    return this.sheet.peek() === undefined;
  }

  get pauseActions(): readonly ScreenAction[] {
    const end = { label: this.endLabel, run: () => this.session.finish() };
    return this.session.underWay ? [end, { label: 'Save replay', run: () => this.saveReplay() }] : [];
  }

  frame(seconds: number): void {
    const listening = this.sheet.peek() === undefined;
    this.session.frame(seconds, listening);
    if (listening) this.#readMenuKeys();
    else if (this.menu.pressed('close')) this.closeSheet();
    this.present(seconds);
  }

  openSheet(sheet: Sheet): void {
    if (this.session.phase.peek() !== 'waiting') this.session.prepare();
    this.sheet.value = sheet;
  }

  closeSheet(): void {
    this.sheet.value = undefined;
  }

  saveReplay(): void {
    const replay = this.replay();
    download(`${this.fileStem}-${replay.result.score}.json`, writeReplay(replay));
  }

  pauseChanged(paused: boolean): void {
    if (!paused) this.session.countDown();
  }

  restart(): void {
    this.session.prepare();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
  }

  #readMenuKeys(): void {
    const phase = this.session.phase.peek();
    if (phase !== 'waiting' && phase !== 'over') return;
    const own = (Object.keys(this.shortcuts) as MenuAction[]).find((action) => this.menu.pressed(action));
    if (this.menu.pressed('newCourse')) this.newCourse();
    else if (own) this.shortcuts[own]!();
    else if (this.menu.pressed('modes') && phase === 'over') this.restart();
  }
}

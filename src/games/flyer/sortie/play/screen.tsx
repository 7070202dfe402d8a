import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { DialSet } from '../../../../platform/dials/dials.ts';
import { Actions } from '../../../../platform/input/actions.ts';
import type { Screen, ScreenAction, Services } from '../../../../platform/screen.ts';
import { download } from '../../../../platform/storage/download.ts';
import { TICK_SECONDS } from '../../../../sim/flyer/index.ts';
import type { Rapier } from '../../../../sim/physics/rapier.ts';
import { writeReplay } from '../../../../sim/replay/format.ts';
import type { Sortie } from '../../../../sim/sortie/sortie.ts';
import { chosenOutfits } from '../../career/unlocks.ts';
import { MENU_BINDINGS, type MenuAction } from '../../play/bindings.ts';
import { FLYER_CONTROLS } from '../../play/dials.ts';
import { randomSeed, sortieAddress } from '../../play/plan.ts';
import { rumble } from '../../play/rumble.ts';
import { SORTIE_RULES } from '../dials.ts';
import { bankHaul, savedLoadout } from '../hangar/save.ts';
import { Instruments } from '../hud/instruments.ts';
import type { SortieModel } from '../hud/model.ts';
import { Overlay } from '../hud/overlay.tsx';
import { SortieSound } from '../sound/sortie-sound.ts';
import { SortieView } from '../view/sortie-view.ts';
import { SORTIE_RECORDS } from './records.ts';
import { SortieSession } from './session.ts';
import { sortieStatus } from './status.ts';

/** Joins a sortie's session to the picture, the sound and the HUD, and sets the order of a frame. */
export class SortieScreen implements Screen, SortieModel {
  readonly name = 'flyer';
  readonly tickSeconds = TICK_SECONDS;
  readonly services: Services;
  readonly session: SortieSession;
  readonly menu: Actions<MenuAction>;
  readonly instruments = new Instruments();
  readonly sheet = signal<'seed' | undefined>(undefined);
  readonly #view: SortieView;
  readonly #sound: SortieSound;
  readonly #stops: (() => void)[];

  constructor(services: Services, rapier: Rapier, seed: string) {
    const { input, saves, stage, dials, mixer } = services;
    this.services = services;
    this.session = new SortieSession(
      {
        rapier,
        saves,
        input,
        size: stage.size,
        rules: dials.of(SORTIE_RULES),
        tuning: dials.of(FLYER_CONTROLS).values,
        loadout: savedLoadout(saves),
        bankHaul: (haul) => bankHaul(saves, crypto.getRandomValues(new Uint32Array(2)).join('-'), haul),
        afterTick: (sortie) => this.#afterTick(sortie),
      },
      seed,
    );
    this.menu = new Actions(input, MENU_BINDINGS, 'flyer');
    this.#view = new SortieView(services, this.session.sortie, chosenOutfits(saves, 1)[0]!);
    this.#sound = new SortieSound(mixer);
    // A reload or a closed tab ends the run, and its haul is kept.
    const leave = (): void => this.session.finish();
    window.addEventListener('pagehide', leave);
    this.#stops = [
      () => window.removeEventListener('pagehide', leave),
      this.session.count.subscribe((count) => count > 0 && this.#sound.flyer.countdown()),
      this.session.run.subscribe(({ sim }) => {
        this.#view.reset(sim);
        this.instruments.begin(saves.read(SORTIE_RECORDS).peek().runs);
      }),
    ];
  }

  get pausable(): boolean {
    return this.sheet.peek() === undefined;
  }

  get dialSets(): readonly DialSet[] {
    return [SORTIE_RULES, FLYER_CONTROLS, ...this.#view.flyer.dialSets];
  }

  get pauseActions(): readonly ScreenAction[] {
    const end = { label: 'Head home with the haul', run: () => this.session.finish() };
    return this.session.underWay ? [end, { label: 'Save replay', run: () => this.saveReplay() }] : [];
  }

  frame(seconds: number): void {
    const { session } = this;
    const listening = this.sheet.peek() === undefined;
    session.frame(seconds, listening);
    if (listening) this.#readMenuKeys();
    this.#view.flyer.mood = session.result.peek() ? 'over' : 'flying';
    this.#view.frame(session.held ? 0 : seconds, session.alpha);
    this.#sound.flyer.update(session.sortie.flight.planes, !session.underWay);
    this.instruments.read(session.sortie, this.#view);
  }

  changeSeed(typed: string): void {
    const seed = typed || randomSeed();
    this.session.changeSeed(seed);
    this.services.showAddress(sortieAddress(seed));
  }

  newCourse(): void {
    this.changeSeed('');
  }

  openSheet(sheet: 'seed'): void {
    this.sheet.value = sheet;
  }

  openHangar(): void {
    this.services.go('#/hangar');
  }

  saveReplay(): void {
    const replay = this.session.run.peek().replay();
    download(
      `birdie-sortie-${this.session.sortie.setup.seed.slice(0, 40)}-${replay.result.score}.json`,
      writeReplay(replay),
    );
  }

  overlay(): VNode {
    return <Overlay model={this} />;
  }

  status(): Record<string, unknown> {
    return sortieStatus(this.session);
  }

  pauseChanged(paused: boolean): void {
    if (!paused && !this.session.offer.peek()) this.session.countDown();
  }

  qualityChanged(): void {
    this.#view.flyer.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#view.showColliders(shown);
  }

  restart(): void {
    this.session.prepare();
  }

  dispose(): void {
    for (const stop of this.#stops) stop();
    this.session.dispose();
    this.#sound.dispose();
    this.#view.dispose();
  }

  #readMenuKeys(): void {
    const phase = this.session.phase.peek();
    if (phase !== 'waiting' && phase !== 'over') return;
    if (this.menu.pressed('newCourse')) this.newCourse();
    else if (this.menu.pressed('hangar')) this.openHangar();
    else if (this.menu.pressed('modes') && phase === 'over') this.restart();
  }

  #afterTick(sortie: Sortie): void {
    const { input, showAddress } = this.services;
    if (sortie.tick === 1) showAddress(sortieAddress(sortie.setup.seed));
    this.#view.ticked();
    this.#sound.hear(sortie);
    this.instruments.watch(sortie);
    rumble(input, sortie.flight.events);
    if (sortie.battle.ship.health.quiet === 0) input.rumble(0.7, 0.2);
    else if (sortie.events.some(({ type }) => type === 'destroyed')) input.rumble(0.25, 0.08);
  }
}

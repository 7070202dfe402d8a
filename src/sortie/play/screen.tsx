import type { VNode } from 'preact';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { FLYER_CONTROLS } from '#flyer/play/dials.ts';
import { FlightScreen } from '#flyer/play/flight-screen.ts';
import { randomSeed, sortieAddress } from '#flyer/play/plan.ts';
import { rumble } from '#flyer/play/rumble.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Screen, Services } from '#platform/screen.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { SORTIE_RULES } from '#sortie/dials.ts';
import { bankHaul, savedLoadout } from '#sortie/hangar/save.ts';
import { Instruments } from '#sortie/hud/instruments.ts';
import type { SortieModel } from '#sortie/hud/model.ts';
import { Overlay } from '#sortie/hud/overlay.tsx';
import { SortieSound } from '#sortie/sound/sortie-sound.ts';
import { SortieView } from '#sortie/view/sortie-view.ts';
import { SORTIE_RECORDS } from './records.ts';
import { SortieSession } from './session.ts';
import { sortieStatus } from './status.ts';

/** Joins a sortie's session to the picture, the sound and the HUD. */
export class SortieScreen extends FlightScreen<'seed'> implements Screen, SortieModel {
  readonly session: SortieSession;
  readonly instruments = new Instruments();
  protected readonly endLabel = 'Head home with the haul';
  protected readonly shortcuts = { hangar: () => this.openHangar() };
  readonly #view: SortieView;
  readonly #sound: SortieSound;

  constructor(services: Services, rapier: Rapier, seed: string) {
    super(services);
    const { input, saves, stage, dials, mixer } = services;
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
    this.#view = new SortieView(services, this.session.sortie, chosenOutfits(saves, 1)[0]!);
    this.#sound = new SortieSound(mixer);
    // A reload or a closed tab ends the run, and its haul is kept.
    const leave = (): void => this.session.finish();
    window.addEventListener('pagehide', leave);
    this.stops.push(
      () => window.removeEventListener('pagehide', leave),
      this.session.count.subscribe((count) => count > 0 && this.#sound.flyer.countdown()),
      this.session.run.subscribe(({ sim }) => {
        this.#view.reset(sim);
        this.instruments.begin(saves.read(SORTIE_RECORDS).peek().runs);
      }),
      () => this.session.dispose(),
      () => this.#sound.dispose(),
      () => this.#view.dispose(),
    );
  }

  get dialSets(): readonly DialSet[] {
    return [SORTIE_RULES, FLYER_CONTROLS, ...this.#view.flyer.dialSets];
  }

  protected get fileStem(): string {
    return `birdie-sortie-${this.session.sortie.setup.seed.slice(0, 40)}`;
  }

  protected present(seconds: number): void {
    const { session } = this;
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

  openHangar(): void {
    this.services.go(`#/hangar?${new URLSearchParams({ seed: this.session.sortie.setup.seed })}`);
  }

  replay(): Replay {
    return this.session.run.peek().replay();
  }

  overlay(): VNode {
    return <Overlay model={this} />;
  }

  status(): Record<string, unknown> {
    return sortieStatus(this.session);
  }

  override pauseChanged(paused: boolean): void {
    if (!this.session.offer.peek()) super.pauseChanged(paused);
  }

  qualityChanged(): void {
    this.#view.flyer.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#view.showColliders(shown);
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

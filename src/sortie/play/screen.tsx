import type { VNode } from 'preact';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { FlightScreen } from '#flyer/play/flight-screen.ts';
import { PhaseController } from '#flyer/play/phases.ts';
import { randomSeed, sortieAddress } from '#flyer/play/plan.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Moment, Screen, Services } from '#platform/screen.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { SortieMatch } from '#sim/sortie/game.ts';
import { type Loadout, sameLoadout } from '#sim/sortie/loadout.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { SortieOverlay } from '#sortie/hud/overlay.tsx';
import { SortieReadouts } from '#sortie/hud/readouts.ts';
import { SortiePresenter } from '#sortie/presenter.ts';
import { sortieMoment } from '#sortie/share/moment.ts';
import { SORTIE_RULES } from '#sortie/tunables.ts';
import type { LocalSortiePilot } from './local-pilot.ts';
import { type SortieAttempt, SortieMode, type SortiePlan, type SortieResult } from './mode.ts';
import { SORTIE_RECORDS } from './records.ts';
import { sortieStatus } from './status.ts';

/** Live play of Sortie: it joins the phase controller to the presenter and the HUD. */
export class SortieScreen extends FlightScreen<never> implements Screen {
  readonly phases: PhaseController<SortieAttempt, SortieResult>;
  readonly pilot: LocalSortiePilot;
  readonly readouts = new SortieReadouts();
  presenter: SortiePresenter;
  protected readonly filePrefix = 'birdie-sortie';
  protected readonly shortcuts = { hangar: () => this.openHangar() };
  readonly #mode: SortieMode;
  /** The gear that the presenter has models of. */
  #shown: Loadout;

  constructor(services: Services, rapier: Rapier, plan: SortiePlan) {
    super(services, SORTIE_RULES);
    this.#mode = new SortieMode(this.phaseServices, rapier, plan);
    this.pilot = this.#mode.pilots[0];
    this.phases = new PhaseController(this.phaseServices, this.#mode);
    // After a reload at an open chest, the countdown waits for the choice.
    if (this.phases.underWay && this.pilot.offer.peek()) this.phases.takeOff();
    this.#shown = this.phases.match.setup.loadout;
    this.presenter = this.#createPresenter(this.phases.match);
    this.cleanups.push(
      this.phases.attempt.subscribe(({ match }) => this.#begin(match)),
      // A chest that was open at the end is left behind.
      this.phases.result.subscribe((result) => {
        if (result) this.pilot.offer.value = null;
      }),
    );
  }

  get seed(): string {
    return this.#mode.plan.seed;
  }

  get moment(): Moment | undefined {
    return sortieMoment(this.phases.match.replay(), this.#outfit);
  }

  get #outfit(): Outfit {
    return chosenOutfits(this.services.saves, 1)[0]!;
  }

  changeSeed(seed: string): void {
    this.#mode.plan = { seed: seed || randomSeed() };
    this.phases.prepare();
    this.services.showAddress(sortieAddress(this.seed));
  }

  chooseUpgrade(option: number): void {
    if (this.pilot.choose(option)) this.phases.countDown();
  }

  openHangar(): void {
    this.services.go(`#/hangar?${new URLSearchParams({ seed: this.seed })}`);
  }

  overlay(): VNode {
    return <SortieOverlay screen={this} />;
  }

  status(): Record<string, unknown> {
    return sortieStatus(this.phases.match, this.pilot.offer.peek() ? 'choosing' : this.phases.phase.peek());
  }

  override pauseChanged(paused: boolean): void {
    if (!this.pilot.offer.peek()) super.pauseChanged(paused);
  }

  /** A chest's own dialog holds the fight by the rules. */
  protected override get covered(): boolean {
    return !this.pilot.offer.peek() && super.covered;
  }

  protected get endLabel(): string {
    return i18n._('Head home with the haul');
  }

  protected present(realSeconds: number): void {
    const { phases, presenter } = this;
    presenter.view.cameraMode = phases.result.peek() ? 'over' : 'flying';
    presenter.frame({ seconds: this.pilot.offer.peek() ? 0 : realSeconds, realSeconds });
    this.readouts.read(phases.match.sim, presenter.fightView);
  }

  #createPresenter(match: SortieMatch): SortiePresenter {
    return new SortiePresenter(this.services, match, this.#outfit);
  }

  #begin(match: SortieMatch): void {
    if (!sameLoadout(match.setup.loadout, this.#shown)) {
      this.#shown = match.setup.loadout;
      this.presenter.dispose();
      this.presenter = this.#createPresenter(match);
      // The new scene's shaders are built behind the loading screen.
      this.services.transition(() => this.phases.countDown());
    }
    this.presenter.follow(match);
    this.readouts.begin(this.services.saves.read(SORTIE_RECORDS).peek().runs, match.sim);
    match.listen({ ticked: () => this.#afterTick(match.sim) });
  }

  #afterTick(sortie: Sortie): void {
    const { input, showAddress } = this.services;
    if (sortie.tick === 1) showAddress(sortieAddress(sortie.setup.seed));
    this.readouts.watch(sortie);
    if (sortie.held) return;
    this.rumble(sortie.flight.events);
    if (sortie.battle.ship.health.quiet === 0) input.rumble(0.7, 0.2);
    else if (sortie.events.some(({ type }) => type === 'destroyed')) input.rumble(0.25, 0.08);
  }
}

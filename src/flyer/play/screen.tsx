import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { FlightResult } from '#flyer/career/result.ts';
import { FlightTutorial } from '#flyer/career/tutorial.ts';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { Announcer } from '#flyer/hud/announcer.ts';
import { FlyerOverlay } from '#flyer/hud/overlay.tsx';
import { FlightReadouts } from '#flyer/hud/shared/readouts.ts';
import { FlyerPresenter } from '#flyer/presenter.ts';
import { flightMoment } from '#flyer/share/moment.ts';
import { FIRST_OUTFIT, type Outfit, outfitFor } from '#flyer/view/plane/outfits.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Moment, Screen, Services } from '#platform/screen.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { FlightScreen } from './flight-screen.ts';
import { journeyHudOf } from './load-course.ts';
import { type FlightChallenge, type FlyerAttempt, FlyerMode } from './mode.ts';
import { PhaseController } from './phases.ts';
import { FLYER_MODES, type FlightPlan, flightAddress, flightModeOf, planFor } from './plan.ts';
import { FLYER_PREFERENCES } from './preferences.ts';
import { flyerStatus } from './status.ts';
import { FLYER_RULES } from './tunables.ts';

/** Live play of the flyer: it joins the phase controller to the presenter and the HUD. */
export class FlyerScreen extends FlightScreen<'planes' | 'medals' | 'logbook'> implements Screen {
  readonly mode: FlyerMode;
  readonly phases: PhaseController<FlyerAttempt, FlightResult>;
  readonly tutorial: FlightTutorial;
  readonly announcer: Announcer;
  /** One for each player. */
  readonly readouts = [new FlightReadouts(), new FlightReadouts()];
  /** As chosen. A daily flight or a challenge may fly another plane. */
  readonly outfits: ReadonlySignal<readonly Outfit[]>;
  /** A locked plane or paint, shown only while it is looked at. */
  readonly preview = signal<Outfit | undefined>(undefined);
  readonly presenter: FlyerPresenter;
  protected readonly filePrefix = 'birdie';
  protected readonly shortcuts = { planes: () => this.openDialog('planes') };
  /** A view draws one kind of course, so the other kind needs another screen. */
  readonly #onJourney: boolean;

  constructor(services: Services, rapier: Rapier, plan: FlightPlan, challenge?: FlightChallenge) {
    super(services, FLYER_RULES);
    const { saves, mixer } = services;
    this.mode = new FlyerMode(this.phaseServices, rapier, plan, challenge);
    this.phases = new PhaseController(this.phaseServices, this.mode);
    this.tutorial = new FlightTutorial(saves);
    this.announcer = new Announcer(saves, () => mixer.click('reward'));
    this.outfits = computed(() => chosenOutfits(saves, FLYER_MODES[plan.mode].players));
    this.#onJourney = this.phases.match.sim.rules.journey;
    this.presenter = FlyerPresenter.create(services, this.phases.match, this.#shownOutfits());
    this.cleanups.push(
      effect(() => this.presenter.view.setOutfits(this.#shownOutfits())),
      this.phases.attempt.subscribe((attempt) => this.#begin(attempt)),
    );
  }

  get seed(): string {
    return this.mode.plan.seed;
  }

  get moment(): Moment | undefined {
    return flightMoment(this.phases.match.replay(), this.outfits.peek());
  }

  choose(plan: FlightPlan): void {
    // A split screen needs other shaders, which are built behind the loading screen.
    if (
      FLYER_MODES[plan.mode].players !== this.views ||
      (flightModeOf(plan) !== 'classic') !== this.#onJourney
    ) {
      this.services.go(flightAddress(plan));
      return;
    }
    this.mode.plan = plan;
    this.phases.prepare();
    this.services.showAddress(flightAddress(plan));
  }

  changeSeed(seed: string): void {
    const { plan } = this.mode;
    const own = flightModeOf(plan) === 'classic' ? 'endless' : 'journey';
    this.choose(planFor(plan.mode === 'daily' ? own : plan.mode, seed));
  }

  override closeDialog(): void {
    this.preview.value = undefined;
    super.closeDialog();
  }

  overlay(): VNode {
    return <FlyerOverlay screen={this} />;
  }

  status(): Record<string, unknown> {
    return flyerStatus(this.phases);
  }

  protected get endLabel(): string {
    return i18n._('End flight');
  }

  protected present(seconds: number): void {
    const { phases, presenter } = this;
    const { match, ghost, challenge } = phases.attempt.peek();
    const wanted = challenge || this.services.saves.read(FLYER_PREFERENCES).peek().ghost;
    // Of a two-player challenge, the ghost is whichever plane leads.
    presenter.ghost =
      wanted && phases.underWay && ghost && !ghost.ended
        ? ghost.sim.planes.reduce((best, plane) => (plane.score > best.score ? plane : best))
        : undefined;
    presenter.view.cameraMode =
      this.dialog.peek() === 'planes' ? 'onShow' : phases.phase.peek() === 'over' ? 'over' : 'flying';
    presenter.frame({ seconds, realSeconds: seconds });
    for (const plane of match.sim.planes)
      this.readouts[plane.player]!.read(match.sim, plane, ghost?.sim.score);
  }

  #shownOutfits(): Outfit[] {
    const { sim } = this.phases.attempt.value.match;
    const chosen = this.outfits.value.with(0, this.preview.value ?? this.outfits.value[0]!);
    return chosen.map((outfit) => outfitFor(sim, outfit, this.dialog.value === 'planes'));
  }

  #begin(attempt: FlyerAttempt): void {
    const { match, plan, challenge, ghost } = attempt;
    const { sim } = match;
    const hud = journeyHudOf(sim);
    for (const readouts of this.readouts) readouts.begin(sim);
    // As on the retry of a flight kept from earlier rules, or at the midnight when the daily becomes a journey.
    if (sim.rules.journey !== this.#onJourney) {
      this.services.go(flightAddress(plan));
      return;
    }
    this.presenter.follow(match);
    if (ghost) this.presenter.view.ghost.setOutfit(outfitFor(ghost.sim, FIRST_OUTFIT));
    this.tutorial.begin(sim, hud?.journeyLessons(sim));
    this.announcer.banners.clear();
    match.listen({
      ticked: () => {
        // From take-off the address names the course, so that it can be sent to a friend.
        if (match.tick === 1) this.services.showAddress(challenge?.address ?? flightAddress(plan));
        this.rumble(sim.events);
        this.tutorial.watch(sim);
        for (const plane of sim.planes) this.readouts[plane.player]!.journey.peek()?.hear(sim, plane);
        hud?.logLandmarks(this.services.saves, sim, this.announcer.banners);
        if (this.announcer.watch(attempt, this.phases.saved)) this.phases.save();
      },
    });
  }
}

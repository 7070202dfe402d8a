import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { Coach } from '#flyer/career/coach.ts';
import { chosenOutfits } from '#flyer/career/unlocks.ts';
import { Gauges } from '#flyer/hud/gauges.ts';
import type { HudModel, Sheet } from '#flyer/hud/model.ts';
import { News } from '#flyer/hud/news.ts';
import { Overlay } from '#flyer/hud/overlay.tsx';
import { FlyerSound } from '#flyer/sound/flyer-sound.ts';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Screen, Services } from '#platform/screen.ts';
import { planePose, poseBetween } from '#sim/flyer/index.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { Replay } from '#sim/replay/format.ts';
import { FLYER_CONTROLS, FLYER_RULES } from './dials.ts';
import { FlightScreen } from './flight-screen.ts';
import { addressOf, MODES, type Plan, planFor } from './plan.ts';
import { PREFERENCES } from './preferences.ts';
import { rumble } from './rumble.ts';
import type { Rival, Run } from './run.ts';
import { Session } from './session.ts';
import { flyerStatus } from './status.ts';

/** Joins a session to the picture, the sound and the HUD. */
export class FlyerScreen extends FlightScreen<Sheet> implements Screen, HudModel {
  readonly session: Session;
  readonly coach: Coach;
  readonly news: News;
  readonly gauges = [new Gauges(), new Gauges()];
  readonly tryingOn = signal<Outfit | undefined>(undefined);
  readonly outfits: ReadonlySignal<readonly Outfit[]>;
  protected readonly endLabel = 'End flight';
  protected readonly shortcuts = { planes: () => this.openSheet('planes') };
  readonly #view: FlyerView;
  readonly #sound: FlyerSound;
  readonly #ghostPose = planePose();
  #shown: Run;

  constructor(services: Services, rapier: Rapier, plan: Plan, rival?: Rival) {
    super(services);
    const { input, saves, stage, dials, mixer } = services;
    this.session = new Session(
      {
        rapier,
        saves,
        input,
        size: stage.size,
        rules: dials.of(FLYER_RULES),
        tuning: dials.of(FLYER_CONTROLS).values,
        rival,
        afterTick: (run) => this.#afterTick(run),
      },
      plan,
    );
    this.coach = new Coach(saves);
    this.news = new News(saves, () => mixer.click('reward'));
    this.outfits = computed(() => chosenOutfits(saves, MODES[plan.mode].players));
    this.#shown = this.session.run.peek();
    this.#view = new FlyerView(services, this.#shown.flight, this.outfits.peek());
    this.#sound = new FlyerSound(mixer);
    this.coach.begin(this.#shown.flight);
    this.stops.push(
      effect(() =>
        this.#view.dress(this.outfits.value.with(0, this.tryingOn.value ?? this.outfits.value[0]!)),
      ),
      this.session.count.subscribe((count) => count > 0 && this.#sound.countdown()),
      () => this.session.dispose(),
      () => this.#sound.dispose(),
      () => this.#view.dispose(),
    );
  }

  get views(): number {
    return this.#shown.flight.planes.length;
  }

  get dialSets(): readonly DialSet[] {
    return [FLYER_RULES, FLYER_CONTROLS, ...this.#view.dialSets];
  }

  protected get fileStem(): string {
    return `birdie-${this.#shown.plan.seed.slice(0, 40)}`;
  }

  protected present(seconds: number): void {
    const { session } = this;
    const phase = session.phase.peek();
    const run = session.run.peek();
    const { flight, ghost } = run;
    this.#follow(run);
    const ghostShown =
      ghost && session.underWay && (run.challenge || this.services.saves.read(PREFERENCES).peek().ghost);
    const ghostPose = ghostShown ? poseBetween(this.#ghostPose, ghost, session.alpha) : undefined;
    this.#view.mood = this.sheet.peek() === 'planes' ? 'onShow' : phase === 'over' ? 'over' : 'flying';
    this.#view.frame(phase === 'countdown' ? 0 : seconds, session.alpha, ghostPose);
    this.#sound.update(flight.planes, !session.underWay);
    for (const plane of flight.planes) this.gauges[plane.player]!.read(run, plane);
  }

  choose(plan: Plan): void {
    const { go, showAddress } = this.services;
    // A split screen needs other shaders, which are built behind the loading screen.
    if (MODES[plan.mode].players !== this.views) {
      go(addressOf(plan));
      return;
    }
    this.session.choose(plan);
    showAddress(addressOf(plan));
  }

  newCourse(): void {
    const { mode } = this.#shown.plan;
    this.choose(planFor(mode === 'daily' ? 'endless' : mode));
  }

  override closeSheet(): void {
    this.tryingOn.value = undefined;
    super.closeSheet();
  }

  replay(): Replay {
    return this.#shown.replay();
  }

  overlay(): VNode {
    return <Overlay model={this} />;
  }

  status(): Record<string, unknown> {
    return flyerStatus(this.session);
  }

  qualityChanged(): void {
    this.#view.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#view.showColliders(shown);
  }

  #follow(run: Run): void {
    if (run === this.#shown) return;
    this.#shown = run;
    this.#view.reset(run.flight);
    this.coach.begin(run.flight);
    this.news.begin();
  }

  #afterTick(run: Run): void {
    const { flight } = run;
    this.#follow(run);
    // From take-off the address names the course, so that it can be sent to a friend.
    if (flight.tick === 1) this.services.showAddress(run.challenge?.address ?? addressOf(run.plan));
    this.#view.show(flight.events);
    this.#sound.hear(flight.events);
    rumble(this.services.input, flight.events);
    this.coach.watch(flight);
    this.news.watch(run);
  }
}

import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { DialSet } from '../../../platform/dials/dials.ts';
import { Actions } from '../../../platform/input/actions.ts';
import type { Screen, ScreenAction, Services } from '../../../platform/screen.ts';
import { download } from '../../../platform/storage/download.ts';
import { planePose, poseBetween, TICK_SECONDS } from '../../../sim/flyer/index.ts';
import type { Rapier } from '../../../sim/physics/rapier.ts';
import { writeReplay } from '../../../sim/replay/format.ts';
import { Coach } from '../career/coach.ts';
import { chosenOutfits } from '../career/unlocks.ts';
import { Gauges } from '../hud/gauges.ts';
import type { HudModel, Sheet } from '../hud/model.ts';
import { News } from '../hud/news.ts';
import { Overlay } from '../hud/overlay.tsx';
import { FlyerSound } from '../sound/flyer-sound.ts';
import { FlyerView } from '../view/flyer-view.ts';
import type { Outfit } from '../view/plane/outfits.ts';
import { MENU_BINDINGS, type MenuAction } from './bindings.ts';
import { FLYER_CONTROLS, FLYER_RULES } from './dials.ts';
import { addressOf, MODES, type Plan, planFor } from './plan.ts';
import { PREFERENCES } from './preferences.ts';
import { rumble } from './rumble.ts';
import type { Rival, Run } from './run.ts';
import { Session } from './session.ts';
import { flyerStatus } from './status.ts';

/** Joins a session to the picture, the sound and the HUD, and sets the order of a frame. */
export class FlyerScreen implements Screen, HudModel {
  readonly name = 'flyer';
  readonly tickSeconds = TICK_SECONDS;
  readonly services: Services;
  readonly session: Session;
  readonly menu: Actions<MenuAction>;
  readonly coach: Coach;
  readonly news: News;
  readonly gauges = [new Gauges(), new Gauges()];
  readonly sheet = signal<Sheet | undefined>(undefined);
  readonly tryingOn = signal<Outfit | undefined>(undefined);
  readonly outfits: ReadonlySignal<readonly Outfit[]>;
  readonly #view: FlyerView;
  readonly #sound: FlyerSound;
  readonly #ghostPose = planePose();
  readonly #stops: (() => void)[];
  #shown: Run;

  constructor(services: Services, rapier: Rapier, plan: Plan, rival?: Rival) {
    const { input, saves, stage, dials, mixer } = services;
    this.services = services;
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
    this.menu = new Actions(input, MENU_BINDINGS, 'flyer');
    this.coach = new Coach(saves);
    this.news = new News(saves, () => mixer.click('reward'));
    this.outfits = computed(() => chosenOutfits(saves, MODES[plan.mode].players));
    this.#shown = this.session.run.peek();
    this.#view = new FlyerView(services, this.#shown.flight, this.outfits.peek());
    this.#sound = new FlyerSound(mixer);
    this.coach.begin(this.#shown.flight);
    this.#stops = [
      effect(() =>
        this.#view.dress(this.outfits.value.with(0, this.tryingOn.value ?? this.outfits.value[0]!)),
      ),
      this.session.count.subscribe((count) => count > 0 && this.#sound.countdown()),
    ];
  }

  get pausable(): boolean {
    return this.sheet.peek() === undefined;
  }

  get views(): number {
    return this.#shown.flight.planes.length;
  }

  get dialSets(): readonly DialSet[] {
    return [FLYER_RULES, FLYER_CONTROLS, ...this.#view.dialSets];
  }

  get pauseActions(): readonly ScreenAction[] {
    const save = { label: 'Save replay', run: () => this.saveReplay() };
    return this.session.underWay ? [{ label: 'End flight', run: () => this.session.finish() }, save] : [];
  }

  frame(seconds: number): void {
    const { session } = this;
    const listening = this.sheet.peek() === undefined;
    session.frame(seconds, listening);
    if (listening) this.#readMenuKeys();
    else if (this.menu.pressed('close')) this.closeSheet();
    const phase = session.phase.peek();
    const run = session.run.peek();
    const { flight, ghost } = run;
    this.#follow(run);
    const ghostShown =
      ghost && session.underWay && (run.challenge || this.services.saves.read(PREFERENCES).peek().ghost);
    const ghostPose = ghostShown ? poseBetween(this.#ghostPose, ghost, session.alpha) : undefined;
    this.#view.mood = this.sheet.peek() === 'planes' ? 'hangar' : phase === 'over' ? 'over' : 'flying';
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

  openSheet(sheet: Sheet): void {
    if (this.session.phase.peek() !== 'waiting') this.session.prepare();
    this.sheet.value = sheet;
  }

  closeSheet(): void {
    this.tryingOn.value = undefined;
    this.sheet.value = undefined;
  }

  saveReplay(): void {
    const replay = this.#shown.replay();
    download(`birdie-${this.#shown.plan.seed.slice(0, 40)}-${replay.result.score}.json`, writeReplay(replay));
  }

  overlay(): VNode {
    return <Overlay model={this} />;
  }

  status(): Record<string, unknown> {
    return flyerStatus(this.session);
  }

  pauseChanged(paused: boolean): void {
    if (!paused) this.session.countDown();
  }

  qualityChanged(): void {
    this.#view.qualityChanged();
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
    else if (this.menu.pressed('planes')) this.openSheet('planes');
    else if (this.menu.pressed('modes') && phase === 'over') this.restart();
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

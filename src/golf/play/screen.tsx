// The screen of a round. It builds the round's parts, runs them in order each frame, and disposes of them.
import { computed, type ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import { Caddie } from '#golf/caddie/caddie.ts';
import { CADDIE_SCRIPT } from '#golf/caddie/script.ts';
import { GolfPresenter } from '#golf/presenter.ts';
import { lastStroke } from '#golf/replay/moment.ts';
import { GhostBall } from '#golf/share/ghost-ball.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { Moment, Screen, ScreenAction, Services } from '#platform/screen.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { FULL_POWER_SPEED, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { ToolLoader } from '#tuning/tool.ts';
import { topModal } from '#ui/top-layer.ts';
import { GolfActions } from './actions.ts';
import { BallSearch } from './ball-search.ts';
import { GolfControls } from './controls/controls.ts';
import { GOLF_CONTROLS } from './controls/tunables.ts';
import { RoundFlow } from './flow.ts';
import { liveFocus } from './focus.ts';
import { GuideLine } from './guide-line.ts';
import { StrokeHints } from './hints.ts';
import { GolfHudModel } from './hud/model.ts';
import { GolfOverlay } from './hud/overlay.tsx';
import { prepareNextHole } from './next-hole.ts';
import type { GolfScreenOptions } from './options.ts';
import { GOLF_PREFERENCES, type GolfPreferences, type StrikeStyle, strikeStyle } from './preferences.ts';
import type { GolfAchievement } from './progress/achievements.ts';
import { golfersOf, PARTY } from './progress/party.ts';
import type { ScreenParts } from './room.ts';
import { RoundAutosave } from './round/autosave.ts';
import { PhysicsDownload } from './round/physics-download.ts';
import { golfStatus } from './status.ts';
import { GOLF_RULES } from './tunables.ts';

/** After a longer gap, as when a phone was locked, the room's log is followed instead. */
const MAX_UNSEEN_SECONDS = 2;

export async function openGolfScreen(services: Services, options: GolfScreenOptions): Promise<Screen> {
  const screen = new GolfScreen(services, options);
  await screen.startHole();
  return screen;
}

class GolfScreen implements Screen {
  readonly name = 'golf';
  readonly tickSeconds = 1 / TICKS_PER_SECOND;
  readonly online: boolean;
  /** A room's hole cannot be started again, and its match runs on unseen. */
  readonly restart?: () => void;
  readonly runUnseen?: (seconds: number) => void;
  readonly #services: Services;
  readonly #options: GolfScreenOptions;
  readonly #preferences: ReadonlySignal<GolfPreferences>;
  readonly #style: ReadonlySignal<StrikeStyle>;
  readonly #flow: RoundFlow;
  readonly #presenter: GolfPresenter;
  readonly #controls: GolfControls;
  readonly #caddie: Caddie;
  readonly #hints: StrokeHints;
  readonly #guide: GuideLine;
  readonly #ghost: GhostBall | undefined;
  readonly #hud: GolfHudModel;
  readonly #actions: GolfActions;
  readonly #autosave: RoundAutosave;
  readonly #physics: PhysicsDownload;
  readonly #parts: ScreenParts;
  readonly #search: BallSearch;
  readonly #closing = new AbortController();
  #quiet: boolean;
  #paused = false;
  #preparing: Generator<void, void> | undefined;

  constructor(services: Services, options: GolfScreenOptions) {
    const { saves, tunables, input, stage, mixer } = services;
    const { local, savedId, rival, room, quiet = false } = options;
    const tuning = tunables.of(GOLF_CONTROLS).values;
    const party = {
      golfers: options.golfers ?? saves.read(PARTY).peek().golfers.slice(0, local.plan.players),
    };
    const golfers = golfersOf(party, local.plan.players);
    this.#services = services;
    this.#options = options;
    this.#quiet = quiet;
    this.online = room !== undefined;
    if (room) this.runUnseen = (seconds) => this.#runUnseen(seconds);
    else this.restart = () => this.#actions.restart(false);
    this.#preferences = saves.read(GOLF_PREFERENCES);
    this.#style = computed(() => strikeStyle(this.#preferences.value, input.device.value));
    const flow = new RoundFlow(local, tuning, {
      sceneChanged: () => this.#sceneChanged(),
      changeHole: (advance) => this.#changeHole(advance),
      wantsReplays: () => this.#preferences.peek().replays,
      journeySeconds: () => this.#presenter.view.venue.placed?.journey.seconds,
    });
    const caddie = new Caddie(saves, CADDIE_SCRIPT);
    const hud = new GolfHudModel(flow, golfers, tuning, room?.scores);
    const presenter = new GolfPresenter(services, local.match, golfers, () => {
      const own = liveFocus(flow, hud.overhead.peek(), caddie.speech.peek());
      return room?.focus(own, flow) ?? own;
    });
    const hints = new StrokeHints(flow, presenter, services.notify);
    this.#flow = flow;
    this.#caddie = caddie;
    this.#hud = hud;
    this.#presenter = presenter;
    this.#hints = hints;
    this.#parts = { flow, presenter, hud };
    this.#search = new BallSearch(services, this.#parts);
    this.#controls = new GolfControls(input, flow, presenter.camera.gimbal, tuning);
    this.#guide = new GuideLine(tuning);
    this.#ghost = rival && new GhostBall(stage, rival.holes);
    const award = (achievement: GolfAchievement): void => {
      hud.award(achievement);
      mixer.click('reward');
    };
    const autosave = new RoundAutosave(services, local, { ...party, id: savedId, keep: options.keep, award });
    this.#autosave = autosave;
    this.#actions = new GolfActions({ services, options, flow, presenter, hud, caddie, hints, autosave });
    this.#physics = new PhysicsDownload(local);
    window.addEventListener('online', () => this.#physics.retry(), this.#closing);
    local.match.listen({ ticked: () => this.#ticked() });
    window.addEventListener('pagehide', () => this.#autosave.save(), this.#closing);
  }

  get pausable(): boolean {
    return this.#flow.scene.type !== 'results' && !this.#hud.hasDialog;
  }

  get tunableSets(): readonly TunableSet[] {
    return [GOLF_RULES, GOLF_CONTROLS, ...this.#presenter.tunableSets];
  }

  get presenter(): Presenter {
    return this.#presenter;
  }

  get moment(): Moment | undefined {
    return lastStroke(this.#flow.local.match.replay(), this.#hud.golfers);
  }

  get panelTools(): readonly ToolLoader[] {
    return this.online ? this.#presenter.panelTools : this.#presenter.toolsFor(this.#flow);
  }

  get pauseActions(): readonly ScreenAction[] {
    const actions = this.#actions;
    // A room adds its own way out, and offers the replay with its results.
    if (this.online) return actions.pickUp;
    return [...actions.pickUp, ...actions.extras, actions.saveReplay, actions.leave];
  }

  get panelActions(): readonly ScreenAction[] {
    return [{ label: i18n._('Repeat last stroke'), run: () => this.#actions.repeatStroke() }];
  }

  /** Runs `advance`, if the match is to move to another hole first, and then builds the hole and starts it. */
  async startHole(advance?: () => void): Promise<void> {
    if (this.#closing.signal.aborted) return;
    advance?.();
    await this.#presenter.showHole();
    this.#hud.overhead.value = false;
    this.#flow.start();
    if (this.#options.skipsFlyOver) this.#flow.skip();
    this.#autosave.update();
    this.#preparing = prepareNextHole(this.#flow.local, (hole) => this.#presenter.prepare(hole));
  }

  frame(seconds: number): void {
    const flow = this.#flow;
    const { view, camera } = this.#presenter;
    const { room } = this.#options;
    const preferences = this.#preferences.peek();
    camera.gimbal.inverts = preferences;
    this.#play(seconds);
    room?.update(this.#parts, seconds);
    this.#hud.tuned.value = !room && flow.local.isTunedBy(this.#services.tunables.of(GOLF_RULES).values);
    if (flow.striker.stage !== 'aim' || !preferences.caddie) this.#caddie.dismiss();
    // A slow frame matters least while no meter runs and no ball rolls.
    const calm = flow.striker.stage === 'aim' || flow.scene.type === 'cheer' || !flow.local.inControl;
    if (seconds > 0 && calm) this.#preparing?.next();
    view.fallLines.shown = preferences.fallLines;
    this.#presenter.frame({ seconds, realSeconds: seconds });
    this.#search.frame(this.#hud.hasDialog ? 0 : seconds);
    // A chip cannot be judged without its arc.
    this.#guide.draw(view, preferences.guide || flow.striker.shape.loft > 0 ? flow : undefined);
    this.#ghost?.frame(flow, view);
    room?.posed(this.#parts);
    this.#hud.advance(seconds, this.#hints.speed);
    const overhead = this.#presenter.shot === 'overhead';
    this.#hud.placePins(view.ballPosition(flow.player), this.#services.stage, overhead);
  }

  overlay(): VNode {
    return (
      <GolfOverlay
        hud={{
          model: this.#hud,
          local: this.#flow.local,
          rival: this.#options.rival,
          services: this.#services,
          actions: this.#actions,
          keys: this.#controls.actions,
          placer: this.#flow.placer,
          caddie: this.#caddie,
          style: this.#style,
          hintPending: this.#hints.thinking,
          physics: this.#physics,
          newBest: this.#autosave.newBest,
          room: this.#options.room?.hud,
        }}
      />
    );
  }

  status(): Record<string, unknown> {
    const hiddenBall = this.#presenter.view.venue.placed?.hiddenBall;
    return {
      ...golfStatus(this.#flow, this.#services.stage.camera),
      style: this.#style.peek(),
      hint: this.#hud.hintPower.peek(),
      nextHoleReady: this.#presenter.nextHoleReady,
      physics: this.#physics.state.peek(),
      hiddenBall: hiddenBall?.present ? hiddenBall.at.toArray() : undefined,
      ghost: this.#ghost?.place,
      ...this.#options.room?.status(),
    };
  }

  pauseChanged(paused: boolean): void {
    this.#paused = paused;
    this.#autosave.save();
    const newer = paused ? undefined : this.#autosave.newerAddress;
    if (!newer) return;
    this.#services.go(newer);
    this.#services.notify(() => i18n._('This round went on in another tab, and continues from there.'));
  }

  qualityChanged(): void {
    this.#presenter.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#presenter.showColliders(shown);
  }

  dispose(): void {
    this.#autosave.save();
    this.#closing.abort();
    this.#services.input.pointers.release();
    this.#options.room?.dispose();
    for (const part of [this.#hints, this.#guide, this.#ghost, this.#presenter, this.#flow]) part?.dispose();
  }

  #runUnseen(seconds: number): void {
    this.#controls.rest();
    this.#flow.advance(Math.min(seconds, MAX_UNSEEN_SECONDS));
    this.#options.room?.update(this.#parts, seconds);
  }

  /** A hole that the view has ready, or in the same place, needs no loading screen. It starts between this frame and the next. */
  #changeHole(advance: () => void): void {
    const { transition, input } = this.#services;
    const start = (): Promise<void> => this.startHole(advance);
    const { nextHoleReady, view } = this.#presenter;
    if (nextHoleReady || view.venue.placed) queueMicrotask(() => start().then(() => input.clear()));
    else transition(start);
  }

  #play(seconds: number): void {
    const controls = this.#controls;
    // The pause menu is a dialog too, but the app withholds time and input for it, and a stroke outlasts it.
    if (this.#hud.hasDialog || (!this.#paused && topModal())) {
      controls.rest();
      if (this.online) this.#flow.advance(seconds);
      if (this.#hud.scorecardOpen.peek() && controls.actions.pressed('scorecard'))
        this.#actions.perform('scorecard');
      return;
    }
    const { scene, local } = this.#flow;
    if (seconds > 0 && scene.type !== 'rerun' && !local.waiting) this.#actions.retune();
    controls.frame(seconds, this.#style.peek(), (action) => {
      if (action === 'putt' || action === 'click') this.#physics.retry();
      this.#actions.perform(action);
      return this.#hud.hasDialog;
    });
  }

  #ticked(): void {
    const { round, stroke, inControl } = this.#flow.local;
    if (stroke) this.#quiet = false;
    for (const event of round.events) {
      if (event.type !== 'strike' || !inControl) continue;
      this.#presenter.view.setLine('previous', undefined);
      this.#services.input.rumble(0.2 + (0.8 * event.speed) / FULL_POWER_SPEED, 0.08);
    }
  }

  #sceneChanged(): void {
    const { scene, striker, local, match } = this.#flow;
    const { input } = this.#services;
    const { camera } = this.#presenter;
    this.#presenter.watch(match);
    camera.gimbal.yaw = 0;
    camera.glide();
    this.#hud.sceneChanged();
    if (scene.type === 'results' || scene.type === 'card') input.pointers.release();
    if (striker.stage !== 'aim' || this.#quiet || this.online || !this.#preferences.peek().caddie) return;
    const touch = input.device.peek() === 'touch';
    const hidden = this.#presenter.view.venue.placed !== undefined;
    this.#caddie.offer({
      hole: local.round.hole,
      mode: local.plan.mode,
      style: this.#style.peek(),
      touch,
      hidden,
    });
  }
}

import type { VNode } from 'preact';
import { Caddie } from '#golf/caddie/caddie.ts';
import { SCRIPT } from '#golf/caddie/script.ts';
import type { Rival } from '#golf/share/rival.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Input } from '#platform/input/input.ts';
import type { Screen, ScreenAction, Services } from '#platform/screen.ts';
import { download } from '#platform/storage/download.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { writeReplay } from '#sim/replay/format.ts';
import type { GolfAction } from './bindings.ts';
import { Controls } from './controls/controls.ts';
import { powerOf } from './controls/curves.ts';
import { type ControlTuning, GOLF_CONTROLS } from './controls/dials.ts';
import { GOLF_PLAY_DIALS, GOLF_RULES } from './dials.ts';
import { Hints } from './hints.ts';
import { Overlay } from './hud/overlay.tsx';
import type { Hud, Readout } from './hud/readout.ts';
import { Play } from './play.ts';
import { PREFERENCES, type Preferences, type StrikeStyle, strikeStyle } from './preferences.ts';
import { Presenter } from './presenter.ts';
import { Keeper } from './progress/keeper.ts';
import { type Golfer, golfersOf, PARTY } from './progress/party.ts';
import type { Session } from './round/session.ts';
import { statusOf } from './status.ts';

/** A round of any course, built in or not, and where it leads afterwards. */
export interface Outing {
  readonly session: Session;
  /** Of the saved round that this goes on with. */
  readonly id?: string;
  /** The caddie holds its peace until the first stroke has been played. */
  readonly quiet?: boolean;
  readonly skipsFlyOver?: boolean;
  /** The words on the buttons that `leave`. */
  readonly leaveLabel?: string;
  /** More for the pause menu and the results. */
  readonly extras?: readonly ScreenAction[];
  readonly rival?: Rival;
  again(): void;
  leave(): void;
}

/** Golf in the browser: wires the play to the devices, the picture and what is saved. */
export class GolfScreen implements Screen, Hud {
  readonly name = 'golf';
  readonly tickSeconds = 1 / TICKS_PER_SECOND;
  readonly play: Play;
  readonly golfers: readonly Golfer[];
  readonly caddie: Caddie;
  readonly input: Input;
  readonly readout: Readout;
  readonly actions: Actions<GolfAction>;
  readonly again: () => void;
  readonly leave: () => void;
  readonly leaveLabel: string;
  readonly pauseActions: readonly ScreenAction[];
  readonly panelActions: readonly ScreenAction[] = [
    { label: 'Repeat last stroke', run: () => this.#repeatStroke() },
  ];
  readonly services: Services;
  readonly extras: readonly ScreenAction[];
  readonly rival: Rival | undefined;
  readonly #tuning: ControlTuning;
  readonly #presenter: Presenter;
  readonly #controls: Controls;
  readonly #keeper: Keeper;
  readonly #hints: Hints;
  readonly #lastSpeeds: number[] = [];
  readonly #closing = new AbortController();
  #quiet: boolean;

  static async open(services: Services, outing: Outing): Promise<GolfScreen> {
    const screen = new GolfScreen(services, outing);
    await screen.#startHole();
    if (outing.skipsFlyOver) screen.play.skip();
    return screen;
  }

  private constructor(
    services: Services,
    { session, id, quiet = false, leaveLabel = 'Courses', extras = [], rival, again, leave }: Outing,
  ) {
    const { saves, dials, input } = services;
    this.services = services;
    this.#tuning = dials.of(GOLF_CONTROLS).values;
    this.#quiet = quiet;
    this.input = input;
    this.again = again;
    this.leave = leave;
    this.leaveLabel = leaveLabel;
    this.extras = extras;
    this.rival = rival;
    this.pauseActions = [
      ...extras,
      { label: 'Save replay', run: () => this.saveReplay() },
      { label: leaveLabel, run: leave },
    ];
    this.golfers = golfersOf(saves.read(PARTY).peek(), session.plan.players);
    this.caddie = new Caddie(saves, SCRIPT);
    this.play = new Play(session, this.#tuning, {
      ticked: (state, events) => this.#ticked(state, events),
      sceneChanged: () => this.#sceneChanged(),
      changeHole: (advance) => services.transition(() => this.#startHole(advance)),
      wantsReplays: () => this.#preferences.replays,
    });
    this.#presenter = new Presenter(services, this.play, this.golfers);
    this.readout = this.#presenter.readout;
    this.#controls = new Controls(input, this.play, this.#presenter.camera.gimbal, this.#tuning);
    this.actions = this.#controls.actions;
    this.#hints = new Hints(this.play, this.#presenter, services.notify);
    this.#keeper = new Keeper(services, session, id, (achievement) => {
      this.readout.awards.value = [...this.readout.awards.peek(), achievement];
      services.mixer.click('reward');
    });
    window.addEventListener('pagehide', () => this.#keeper.save(), this.#closing);
  }

  get pausable(): boolean {
    return this.play.scene.type !== 'results' && !this.readout.scorecard.peek();
  }

  get dialSets(): readonly DialSet[] {
    return [GOLF_RULES, ...GOLF_PLAY_DIALS, ...this.#presenter.view.dialSets];
  }

  get style(): StrikeStyle {
    return strikeStyle(this.#preferences, this.input.device.value);
  }

  get lastPower(): number | undefined {
    return this.#powerOf(this.#lastSpeeds[this.play.player]);
  }

  get hintPower(): number | undefined {
    return this.#powerOf(this.#hints.speed);
  }

  get thinking(): boolean {
    return this.#hints.thinking;
  }

  get newBest(): boolean {
    return this.#keeper.newBest;
  }

  get #preferences(): Preferences {
    return this.services.saves.read(PREFERENCES).value;
  }

  frame(seconds: number): void {
    const { play, caddie } = this;
    if (seconds > 0 && !play.session.over) play.session.retune(this.services.dials.of(GOLF_RULES).values);
    this.#controls.frame(seconds, this.style, (action) => this.perform(action));
    if (play.striker.stage !== 'aim' || !this.#preferences.caddie) caddie.hush();
    this.#presenter.frame(seconds, this.#preferences.guide, caddie.speech.peek());
    this.rival?.ball.frame(play, this.#presenter.view);
  }

  perform(action: GolfAction): void {
    const { play, readout, caddie } = this;
    const { pointers } = this.input;
    const practice = play.session.plan.mode === 'practice';
    const shortcuts: Partial<Record<GolfAction, () => unknown>> = {
      click: () => this.#preferences.capture && this.style !== 'pull' && pointers.capture(),
      overhead: () => {
        readout.overhead.value = !readout.overhead.peek();
      },
      scorecard: () => {
        play.striker.cancel();
        pointers.release();
        readout.scorecard.value =
          !readout.scorecard.peek() && play.scene.type === 'play' && !play.session.dash;
      },
      replay: () => play.rerun('replay'),
      undo: () => practice && play.rewind('undo'),
      restart: () => practice && play.rewind('restart-hole'),
      hint: () => practice && this.#hints.ask(),
      firstAnswer: () => caddie.answer(0),
      secondAnswer: () => caddie.answer(1),
      hush: () => caddie.hush(),
    };
    shortcuts[action]?.();
  }

  saveReplay(): void {
    const { session } = this.play;
    download(`${session.course.name}-${session.round.score}.replay.json`, writeReplay(session.replay()));
  }

  overlay(): VNode {
    return <Overlay hud={this} />;
  }

  status(): Record<string, unknown> {
    return {
      ...statusOf(this.play, this.services.stage.camera),
      style: this.style,
      hint: this.hintPower,
      ghost: this.rival?.ball.place,
    };
  }

  pauseChanged(): void {
    this.#keeper.save();
  }

  qualityChanged(): void {
    this.#presenter.view.qualityChanged();
  }

  showColliders(shown: boolean): void {
    this.#presenter.view.showColliders(shown);
  }

  restart(): void {
    // Coins would come back with the hole, and the clock would not.
    if (this.play.session.dash) this.again();
    else this.play.rewind('restart-hole');
  }

  dispose(): void {
    this.#keeper.save();
    this.#closing.abort();
    this.input.pointers.release();
    this.#hints.dispose();
    this.rival?.ball.dispose();
    this.#presenter.dispose();
    this.play.dispose();
  }

  #powerOf(speed: number | undefined): number | undefined {
    return speed === undefined ? undefined : powerOf(speed, this.#tuning);
  }

  async #startHole(advance?: () => void): Promise<void> {
    if (this.#closing.signal.aborted) return;
    advance?.();
    await this.#presenter.showHole();
    this.play.start();
    this.#keeper.keep();
  }

  #ticked(state: HoleState, events: readonly GolfEvent[]): void {
    this.#presenter.ticked(state, events);
    if (events.length === 0 || this.play.scene.type === 'rerun') return;
    this.#keeper.hear(events);
    for (const event of events) if (event.type === 'strike') this.#lastSpeeds[event.player] = event.speed;
    if (events.some(({ type }) => type === 'strike' || type === 'turn')) this.#hints.forget();
    if (this.play.session.stroke) this.#quiet = false;
  }

  #sceneChanged(): void {
    const { scene, striker, session } = this.play;
    this.#presenter.sceneChanged();
    if (scene.type !== 'play') this.readout.scorecard.value = false;
    if (scene.type === 'results') this.#keeper.keep();
    if (scene.type === 'results' || scene.type === 'card') this.input.pointers.release();
    if (striker.stage !== 'aim' || this.#quiet || !this.#preferences.caddie) return;
    const touch = this.input.device.peek() === 'touch';
    this.caddie.offer({ hole: session.round.hole, mode: session.plan.mode, style: this.style, touch });
  }

  /** The path of the run before stays on the green, to compare with. */
  #repeatStroke(): void {
    const { play } = this;
    if (!play.canRerun) {
      this.services.notify('Play a stroke on this hole, and let the ball stop. Then it can be repeated.');
      return;
    }
    const { stroke } = play.session;
    const earlier = play.rehearsal.stroke;
    this.#presenter.view.setLine('previous', (earlier?.command === stroke!.command ? earlier : stroke!).path);
    play.session.retune(this.services.dials.of(GOLF_RULES).values);
    play.rerun('repeat');
  }
}

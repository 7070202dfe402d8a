import { reducedMotion } from '#platform/motion.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { length } from '#sim/core/vec3.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { Ball, HoleState } from '#sim/golf/rules/state.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import type { ControlTuning } from './controls/dials.ts';
import { Striker } from './controls/striker.ts';
import { OpeningLine } from './opening-line.ts';
import { replayRate, rollingRate } from './round/pace.ts';
import { Rehearsal } from './round/rehearsal.ts';
import type { Session } from './round/session.ts';
import type { StrokeLog } from './round/stroke-log.ts';
import { SCENE_TICKS, type Scene } from './scene.ts';

/** All that play asks of the world around it. */
interface PlayHost {
  /** After every tick, of the round or of a rerun. */
  ticked(state: HoleState, events: readonly GolfEvent[]): void;
  sceneChanged(): void;
  /** Runs `advance` unseen, shows the hole that it leads to, and then calls `start`. */
  changeHole(advance: () => void): void;
  wantsReplays(): boolean;
}

/** A round as it is played: its pace, its scenes and whose stroke it is. It has no DOM and no picture. */
export class Play {
  readonly session: Session;
  readonly striker: Striker;
  readonly rehearsal: Rehearsal;
  scene: Scene = { type: 'changing' };
  sceneTicks = 0;
  /** How far the present lies between the last two ticks. */
  alpha = 0;
  hurrying = false;
  readonly #tuning: ControlTuning;
  readonly #host: PlayHost;
  readonly #openingLine = new OpeningLine();

  constructor(session: Session, tuning: ControlTuning, host: PlayHost) {
    this.session = session;
    this.#tuning = tuning;
    this.#host = host;
    this.striker = new Striker(tuning, (command) => session.send(command));
    this.rehearsal = new Rehearsal(session);
  }

  /** The hole as it is now shown. */
  get shown(): HoleState {
    return this.scene.type === 'rerun' ? this.rehearsal.state : this.session.round.state.hole;
  }

  /** Whose ball is watched. */
  get player(): number {
    if (this.scene.type === 'cheer') return this.scene.player;
    return this.scene.type === 'rerun' ? this.rehearsal.stroke!.player : this.session.round.state.player;
  }

  get ball(): Ball {
    return this.shown.balls[this.player]!;
  }

  get canRerun(): boolean {
    const waiting = this.striker.stage === 'aim' || this.scene.type === 'cheer' || this.scene.type === 'card';
    return waiting && this.session.stroke !== undefined && !this.session.dash;
  }

  /** Times real time. */
  get rate(): number {
    const { hole, state } = this.session.round;
    const { scene, ball } = this;
    if (scene.type !== 'rerun' && (scene.type !== 'play' || state.phase !== 'rolling')) return 1;
    if (this.hurrying) return this.#tuning.hurryRate;
    const ticks = scene.type === 'rerun' ? this.rehearsal.ticksSinceStrike : state.hole.tick - state.struckAt;
    const slowed = scene.type === 'rerun' && scene.purpose === 'replay';
    const rate = rollingRate(hole, ball.position, ticks, this.#tuning);
    return slowed ? rate * replayRate(hole, ball.position, length(ball.velocity)) : rate;
  }

  /** Takes up the round wherever it stands: on a new hole, or after a reload. */
  start(): void {
    const { round, stroke, dash } = this.session;
    const { phase, hole } = round.state;
    this.striker.line =
      stroke && phase === 'rolling' ? stroke.command.heading / 100 : this.#openingLine.of(round);
    if (phase === 'power') this.session.send({ type: 'cancel' });
    if (this.session.over) this.#enter({ type: 'results' });
    else if (phase === 'holed') this.#enter({ type: 'card' });
    else if (dash || reducedMotion() || hole.balls.some(({ strokes }) => strokes > 0))
      this.#enter({ type: 'play' });
    else this.#enter({ type: 'flyover' });
  }

  /** Time is spent a tick at a time, so a change of pace falls on the same tick at any frame rate. */
  advance(seconds: number): void {
    for (let left = seconds; left > 0 && this.scene.type !== 'changing' && this.scene.type !== 'results'; ) {
      const ticksASecond = TICKS_PER_SECOND * this.rate;
      const spent = Math.min(left, (1 - this.alpha) / ticksASecond);
      this.striker.elapse(spent);
      this.alpha += spent * ticksASecond;
      left -= spent;
      if (this.alpha < 1 - 1e-9) return;
      this.alpha = 0;
      this.#tick();
    }
  }

  /** Cuts short whatever the players are only watching, and says whether there was such a thing. */
  skip(): boolean {
    const { type } = this.scene;
    if (type !== 'flyover' && type !== 'cheer' && type !== 'rerun') return false;
    this.#goOn();
    return true;
  }

  resetAim(): void {
    if (this.striker.stage === 'aim') this.striker.line = this.#openingLine.of(this.session.round);
  }

  nextHole(): void {
    const { session } = this;
    if (session.round.state.phase !== 'holed' || this.scene.type === 'changing') return;
    const advance = (): void => {
      session.send({ type: 'next-hole' });
      session.step();
    };
    if (session.onLastHole) {
      advance();
      this.#host.ticked(this.shown, session.round.events);
      this.#enter({ type: 'results' });
    } else {
      this.#enter({ type: 'changing' });
      this.#host.changeHole(advance);
    }
  }

  /** Neither has a fly-over. */
  rewind(type: 'restart-hole' | 'undo'): void {
    if (this.scene.type === 'changing' || this.scene.type === 'results') return;
    this.striker.cancel();
    this.session.send({ type });
    this.#enter({ type: 'play' });
    this.#tickRound();
    if (this.session.round.state.phase === 'holed') this.#goOn();
  }

  rerun(purpose: 'replay' | 'repeat'): void {
    if (!this.canRerun) return;
    // A change of tuning that was just sent takes a tick to arrive.
    if (purpose === 'repeat') this.#tickRound();
    this.rehearsal.rewind(this.session.stroke!);
    this.#enter({ type: 'rerun', purpose });
  }

  /** Shows a stroke that has not been played, `wait` ticks after the state that it starts from. */
  demonstrate(stroke: StrokeLog, wait: number): void {
    this.rehearsal.rewind(stroke, wait);
    this.#enter({ type: 'rerun', purpose: 'hint' });
  }

  dispose(): void {
    this.rehearsal.dispose();
    this.session.dispose();
  }

  #enter(scene: Scene): void {
    const { phase } = this.session.round.state;
    this.scene = scene;
    this.sceneTicks = 0;
    if (scene.type === 'play' && (phase === 'aim' || phase === 'power'))
      this.striker.begin(this.striker.line);
    else this.striker.end();
    this.#host.sceneChanged();
  }

  #goOn(): void {
    const { round, plan, onLastHole } = this.session;
    if (round.state.phase !== 'holed') this.#enter({ type: 'play' });
    else if (plan.mode === 'practice' || (plan.players > 1 && !onLastHole)) this.#enter({ type: 'card' });
    else this.nextHole();
  }

  #tick(): void {
    const { scene } = this;
    this.sceneTicks++;
    switch (scene.type) {
      case 'rerun':
        this.#tickRerun();
        return;
      case 'flyover':
        this.#tickRound();
        if (this.sceneTicks >= SCENE_TICKS.flyover) this.#goOn();
        return;
      case 'cheer':
        this.#tickRound();
        if (this.sceneTicks >= SCENE_TICKS.cheer) this.#endCheer(scene.player);
        return;
      case 'play':
      case 'card':
        this.#tickRound();
        return;
      case 'changing':
      case 'results':
        return;
      default:
        unreachable(scene);
    }
  }

  #tickRound(): void {
    const { session, striker } = this;
    const { round } = session;
    const { player } = round.state;
    session.step();
    if (round.state.phase === 'rolling') striker.end();
    const turnEnded = round.events.some(({ type }) => type === 'turn' || type === 'hole-done');
    if (turnEnded && round.state.phase === 'aim') striker.line = this.#openingLine.of(round);
    this.#host.ticked(round.state.hole, round.events);
    if (session.over) this.#enter({ type: 'results' });
    else if (turnEnded)
      this.#enter(isDone(round.state.hole.balls[player]!) ? { type: 'cheer', player } : { type: 'play' });
  }

  #tickRerun(): void {
    const { rehearsal } = this;
    const events = this.sceneTicks > SCENE_TICKS.rerunPause ? rehearsal.step() : [];
    this.#host.ticked(rehearsal.state, events);
    if (rehearsal.stillTicks >= SCENE_TICKS.rerunPause) this.#goOn();
  }

  #endCheer(player: number): void {
    const { stroke } = this.session;
    if (stroke?.player === player && stroke.great && this.canRerun && this.#host.wantsReplays())
      this.rerun('replay');
    else this.#goOn();
  }
}

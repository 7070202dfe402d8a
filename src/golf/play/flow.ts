// How a live round is presented: its fly-overs, celebrations, instant replays and playback speed. The flow spends
// each frame's time on the match, but holds no rule: a match that is stepped without it plays the same.
import { reducedMotion } from '#platform/motion.ts';
import { length } from '#sim/core/vec3.ts';
import { surpriseOn } from '#sim/golf/party-surprise.ts';
import { endsTurn } from '#sim/golf/rules/events.ts';
import type { GolfMatch } from '#sim/golf/rules/simulation.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { isDone } from '#sim/golf/rules/turns.ts';
import { Striker } from './controls/striker.ts';
import { TeePlacer } from './controls/tee-placer.ts';
import type { GolfControlTuning } from './controls/tunables.ts';
import { openingLine } from './opening-line.ts';
import type { LocalRound } from './round/local-round.ts';
import { flyoverSeconds, longRollSpeed, slowMotionSpeed } from './round/pace.ts';
import { Rerun } from './round/rerun.ts';
import type { StrokeLog } from './round/stroke-log.ts';
import type { RerunPurpose, RoundScene } from './scene.ts';

/** A room's clock runs while the camera travels through a place. */
const ROOM_JOURNEY_SECONDS = 3;
const CHEER_SECONDS = 2;
/** A rerun waits this long before its stroke, and again after it. */
const RERUN_PAUSE_SECONDS = 0.6;

interface FlowHost {
  sceneChanged(): void;
  /** Runs `advance` unseen, shows the hole that it leads to, and then calls `start`. */
  changeHole(advance: () => void): void;
  wantsReplays(): boolean;
  /** How long the camera takes to reach this hole, if it travels there through a place. */
  journeySeconds?(): number | undefined;
}

interface Timer {
  seconds: number;
  /** Whether the match in view stands still until the timer rings. */
  readonly freezes?: boolean;
  ring?(): void;
}

export class RoundFlow {
  readonly local: LocalRound;
  readonly striker: Striker;
  readonly placer: TeePlacer;
  scene: RoundScene = { type: 'changing' };
  hurrying = false;
  readonly #tuning: GolfControlTuning;
  readonly #host: FlowHost;
  #timer: Timer | undefined;
  /** The seconds that the scene's timer began with. */
  #sceneSeconds = 0;
  /** The player whose turn has ended, until the flow has reacted. */
  #turnEndedFor: number | undefined;
  /** Whether this device had the controls when the scene began. */
  #inControl = true;

  constructor(local: LocalRound, tuning: GolfControlTuning, host: FlowHost) {
    this.local = local;
    this.#tuning = tuning;
    this.#host = host;
    this.striker = new Striker(tuning, (command) => local.send(command));
    this.placer = new TeePlacer(local, this.striker);
    const { round } = local;
    let { player } = round.state;
    local.match.listen({
      ticked: () => {
        if (round.events.some(endsTurn)) this.#turnEndedFor = player;
        player = round.state.player;
      },
    });
  }

  /** The match in view: the live one, or a rerun. */
  get match(): GolfMatch {
    return this.scene.type === 'rerun' ? this.scene.rerun.match : this.local.match;
  }

  /** The player whose ball is watched. */
  get player(): number {
    const { scene } = this;
    if (scene.type === 'cheer') return scene.player;
    return scene.type === 'rerun' ? scene.rerun.stroke.player : this.local.round.state.player;
  }

  get ball(): Ball {
    return this.match.sim.state.hole.balls[this.player]!;
  }

  /** During a fly-over, how much of it has passed, from 0 to 1. */
  get flyoverShare(): number {
    return 1 - (this.#timer?.seconds ?? 0) / this.#sceneSeconds;
  }

  get #flyoverSeconds(): number {
    const { hole, setup, state } = this.local.round;
    const hasSurprise = surpriseOn(setup.holes[state.holeIndex]!) !== undefined;
    const journey = this.#host.journeySeconds?.();
    if (journey === undefined) return flyoverSeconds(hole, hasSurprise);
    return this.local.link ? Math.min(journey, ROOM_JOURNEY_SECONDS) : journey;
  }

  get canRerun(): boolean {
    const waiting = this.striker.stage === 'aim' || this.scene.type === 'cheer' || this.scene.type === 'card';
    return waiting && this.local.stroke !== undefined && !this.local.dash && !this.local.link;
  }

  get canPickUp(): boolean {
    // A room takes no command for a ball that rolls.
    if (this.local.link && this.striker.stage === 'idle') return false;
    return this.scene.type === 'play' && !isDone(this.ball);
  }

  /** The playback speed, as a multiple of real time. */
  get speed(): number {
    const { hole, state } = this.match.sim;
    const { scene, ball } = this;
    if (scene.type !== 'rerun' && (scene.type !== 'play' || state.phase !== 'rolling')) return 1;
    // A dash's clock counts ticks, so faster play would spend its seconds faster.
    if (this.local.dash) return 1;
    if (this.hurrying && this.local.link?.mayHurry !== false) return this.#tuning.hurryRate;
    if (state.phase !== 'rolling') return 1;
    const speed = longRollSpeed(hole, ball.position, state.hole.tick - state.struckAt, this.#tuning);
    const slowed = scene.type === 'rerun' && scene.purpose === 'replay';
    return slowed ? speed * slowMotionSpeed(hole, ball.position, length(ball.velocity)) : speed;
  }

  /** Takes up the round wherever it stands: on a new hole, or after a reload. */
  start(): void {
    const { round, stroke, dash, over, link } = this.local;
    const { phase, hole } = round.state;
    this.#turnEndedFor = undefined;
    this.striker.line = stroke && phase === 'rolling' ? stroke.command.heading / 100 : this.#openingLine();
    if (phase === 'power') this.local.send({ type: 'cancel' });
    if (link && this.local.holeDone) this.#enter({ type: 'watch' });
    else if (over) this.#enter({ type: 'results' });
    else if (phase === 'holed') this.#enter({ type: 'card' });
    else if (dash || reducedMotion() || hole.balls.some(({ strokes }) => strokes > 0))
      this.#enter({ type: 'play' });
    else this.#enter({ type: 'flyover' }, { seconds: this.#flyoverSeconds, ring: () => this.#goOn() });
  }

  /** The clock stops wherever the scene may change, so that it changes at the same moment at any frame rate. */
  advance(seconds: number): void {
    if (this.local.waiting) return;
    this.#followRoom(seconds);
    for (let left = seconds; left > 0 && this.scene.type !== 'changing' && this.scene.type !== 'results'; ) {
      const timer = this.#timer;
      const slice = Math.min(left, timer?.seconds ?? left);
      const spent = timer?.freezes ? slice : this.#play(slice);
      left -= spent;
      this.striker.elapse(spent);
      this.placer.elapse(spent);
      if (timer) timer.seconds -= spent;
      this.#react();
      if (timer?.seconds === 0 && timer === this.#timer) {
        this.#timer = undefined;
        timer.ring?.();
      }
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
    if (this.striker.stage === 'aim') this.striker.line = this.#openingLine();
  }

  /** Takes back a stroke whose power is being chosen, without waiting for time to pass. */
  abandonStroke(): void {
    if (!this.striker.charging) return;
    this.striker.cancel();
    this.local.match.step();
  }

  nextHole(): void {
    const { local } = this;
    if (local.round.state.phase !== 'holed' || this.scene.type === 'changing') return;
    if (local.onLastHole) {
      local.nextHole();
      this.#enter({ type: 'results' });
    } else {
      this.#enter({ type: 'changing' });
      this.#host.changeHole(() => local.nextHole());
    }
  }

  pickUp(): void {
    if (!this.canPickUp) return;
    this.striker.end();
    this.local.send({ type: 'pick-up' });
    this.local.match.step();
    this.#react();
  }

  rewind(type: 'restart-hole' | 'undo'): void {
    if (this.scene.type === 'changing' || this.scene.type === 'results') return;
    this.striker.cancel();
    this.local.send({ type });
    this.#enter({ type: 'play' });
    this.local.match.step();
    this.#react();
    if (this.local.round.state.phase === 'holed') this.#goOn();
  }

  /** Plays the latest stroke again, if that can be done now, and returns the new run's log. */
  rerun(purpose: 'replay' | 'repeat'): StrokeLog | undefined {
    if (!this.canRerun) return undefined;
    // A change of tuning that was just sent takes a tick to arrive.
    if (purpose === 'repeat') this.local.match.step();
    return this.show(this.local.stroke!, purpose);
  }

  /** Shows a stroke that does not count, struck `wait` ticks after the state that it starts from. */
  show(stroke: StrokeLog, purpose: RerunPurpose, wait = 0): StrokeLog {
    const rerun = new Rerun(this.local, stroke, wait);
    this.#enter({ type: 'rerun', purpose, rerun }, { seconds: RERUN_PAUSE_SECONDS, freezes: true });
    return rerun.stroke;
  }

  dispose(): void {
    if (this.scene.type === 'rerun') this.scene.rerun.match.dispose();
    this.local.match.dispose();
  }

  /** Returns the seconds spent. A room may hold the match still, but time passes all the same. */
  #play(seconds: number): number {
    const { link } = this.local;
    const spent = this.match.advance(seconds, () =>
      this.#mustReact() ? 0 : (link?.pace(this.speed) ?? this.speed),
    );
    return link && !this.#mustReact() ? seconds : spent;
  }

  /** A room gives and takes the controls, and says when a hole and the round are over. */
  #followRoom(seconds: number): void {
    const { link } = this.local;
    const { type } = this.scene;
    link?.elapse(seconds);
    if (!link || (type !== 'play' && type !== 'watch' && type !== 'card')) return;
    const { progress, inControl } = link;
    if (progress === 'over') this.#enter({ type: 'results' });
    else if (type === 'play') {
      if (inControl !== this.#inControl && this.local.round.state.phase !== 'rolling') this.#enter({ type });
    } else if (progress === 'moved-on') this.nextHole();
    else if (progress === 'hole-over' && type === 'watch') this.#enter({ type: 'card' });
  }

  #openingLine(): number {
    const { hole, ball, state } = this.local.round;
    return openingLine(hole, ball.position, state.hole);
  }

  #enter(scene: RoundScene, timer?: Timer): void {
    const { phase } = this.local.round.state;
    const left = this.scene;
    this.scene = scene;
    this.#timer = timer;
    this.#sceneSeconds = timer?.seconds ?? 0;
    this.#inControl = this.local.inControl;
    if (scene.type === 'play' && (phase === 'aim' || phase === 'power') && this.#inControl)
      this.striker.begin(this.striker.line);
    else this.striker.end();
    this.#host.sceneChanged();
    if (left.type === 'rerun') left.rerun.match.dispose();
  }

  #goOn(): void {
    const { plan, onLastHole, link } = this.local;
    if (!this.local.holeDone) this.#enter({ type: 'play' });
    else if (link) this.#enter({ type: link.progress === 'playing' ? 'watch' : 'card' });
    else if (plan.mode === 'practice' || (plan.players > 1 && !onLastHole)) this.#enter({ type: 'card' });
    else this.nextHole();
  }

  #mustReact(): boolean {
    const { scene } = this;
    return scene.type === 'rerun'
      ? scene.rerun.stroke.ended && !this.#timer
      : this.#turnEndedFor !== undefined;
  }

  /** Moves to the scene that the match now calls for. */
  #react(): void {
    if (this.scene.type === 'rerun') {
      if (this.#mustReact()) this.#timer = { seconds: RERUN_PAUSE_SECONDS, ring: () => this.#goOn() };
      return;
    }
    const { phase, hole } = this.local.round.state;
    const player = this.#turnEndedFor;
    this.#turnEndedFor = undefined;
    if (phase === 'rolling') this.striker.end();
    if (player !== undefined && phase === 'aim') this.striker.line = this.#openingLine();
    if (this.local.over && !this.local.link) this.#enter({ type: 'results' });
    else if (player === undefined) return;
    else if (!isDone(hole.balls[player]!)) this.#enter({ type: 'play' });
    else
      this.#enter({ type: 'cheer', player }, { seconds: CHEER_SECONDS, ring: () => this.#endCheer(player) });
  }

  #endCheer(player: number): void {
    const { stroke } = this.local;
    const worthReplay = stroke?.player === player && stroke.great && this.#host.wantsReplays();
    if (!worthReplay || !this.rerun('replay')) this.#goOn();
  }
}

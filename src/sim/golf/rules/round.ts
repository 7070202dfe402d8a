import { hashData } from '#sim/core/hash.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { applyTune, changedTuning, createTuning, type TuningChanges } from '#sim/core/tuning.ts';
import { copy, type Vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { GOLF_TUNING, type GolfTuning, physicsOn } from '#sim/golf/tuning.ts';
import { obeyEach, type Refusal, type RefusalReason, type Timed } from '#sim/match/game.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import type { GolfCommand, PlaceCommand, StrikeCommand } from './commands.ts';
import { emitBallEvent } from './context.ts';
import { endsTurn, type GolfEvent } from './events.ts';
import { HoleSim } from './hole-sim.ts';
import { placeOnTee } from './place-on-tee.ts';
import { wrongMoment, wrongSender } from './refusals.ts';
import { type GolfSetup, pickUpStrokes, strokeLimit } from './setup.ts';
import type { GolfSimulation } from './simulation.ts';
import { type Ball, copyState, isInPlay, type RoundState, startOfHole, startOfRound } from './state.ts';
import { isUnderWay } from './stroke.ts';
import { beforeLatestStroke, type StrokeHistory } from './stroke-history.ts';
import { honoursOrder, isDone, nextPlayer, totalStrokes } from './turns.ts';
import type { GolfRules } from './versions.ts';

/** A turn waits for other players' balls to stop, but no longer than this after the stroke. */
const MAX_KNOCK_TICKS = 28 * TICKS_PER_SECOND;

/** A round of golf: holes, turns and the score. */
export class Round implements GolfSimulation {
  readonly setup: GolfSetup;
  /** The players' own tuning, which `tune` commands change. */
  readonly dials: GolfTuning;
  /** The physics in effect: the hole's own, with any dial that has been moved. It changes in place. */
  readonly tuning: GolfTuning = createTuning(GOLF_TUNING);
  readonly state: RoundState;
  readonly #rapier: Rapier;
  readonly #rules: GolfRules;
  #sim: HoleSim;
  #next: CompiledHole | undefined;
  #history: StrokeHistory | undefined;

  /** With `saved`, a copy of `state` taken while no ball moved, it goes on from there. `compiled` is that state's hole, if at hand. */
  constructor(
    rapier: Rapier,
    setup: GolfSetup,
    rules: GolfRules,
    tuning: TuningChanges = {},
    saved?: RoundState,
    compiled?: CompiledHole,
  ) {
    this.#rules = rules;
    this.#rapier = rapier;
    this.setup = setup;
    this.dials = createTuning(GOLF_TUNING, tuning);
    this.#sim = this.#build(compiled ?? compileHole(setup.holes[saved?.holeIndex ?? 0]!, rules));
    this.state = saved ? copyState(saved) : startOfRound(this.hole, setup.players ?? 1);
    this.#sim.load(this.state.hole);
  }

  get tick(): number {
    return this.state.tick;
  }

  /** The lowest total among the players. */
  get score(): number {
    return Math.min(...this.state.order.map((player) => totalStrokes(this.state, player)));
  }

  get finished(): boolean {
    return this.state.phase === 'finished';
  }

  get hole(): CompiledHole {
    return this.#sim.hole;
  }

  /** The ball of the player whose turn it is. */
  get ball(): Ball {
    return this.state.hole.balls[this.state.player]!;
  }

  get events(): readonly GolfEvent[] {
    return this.#sim.events;
  }

  /** The state just before the latest stroke that counts on this hole. */
  get beforeStroke(): RoundState | undefined {
    return beforeLatestStroke(this.#history);
  }

  step(commands: readonly Timed<GolfCommand>[]): readonly Refusal<GolfCommand>[] {
    if (this.#sim.events.length > 0) this.#sim.events.length = 0;
    const refusals = obeyEach(commands, this.#obeyOrRefuse);
    this.#sim.step();
    const { state } = this;
    state.tick++;
    // A push may sink or lose the ball while its player aims.
    if (this.#isAiming() && !isInPlay(this.ball)) state.phase = 'rolling';
    if (state.phase === 'rolling' && this.#isTurnOver()) this.#endTurn();
    return refusals;
  }

  hash(): string {
    return hashData([this.state, this.tuning]);
  }

  trace(out: Vec3): void {
    copy(out, this.ball.position);
  }

  /** A round of its own under the present tuning, from a state in which no ball moved. */
  fork(state: RoundState): Round {
    const tuning = changedTuning(GOLF_TUNING, this.dials);
    const hole = state.holeIndex === this.state.holeIndex ? this.hole : undefined;
    return new Round(this.#rapier, this.setup, this.#rules, tuning, state, hole);
  }

  /** Rapier's contacts are not part of the state, so there is a keyframe only when a turn ends with every ball at rest. */
  keyframe(): (() => Round) | undefined {
    if (!this.events.some(endsTurn) || this.state.hole.balls.some(isUnderWay)) return undefined;
    const state = copyState(this.state);
    const tuning = changedTuning(GOLF_TUNING, this.dials);
    const history = this.#history;
    // A long replay must not keep every hole's meshes.
    const hole = new WeakRef(this.hole);
    return () => {
      const round = new Round(this.#rapier, this.setup, this.#rules, tuning, state, hole.deref());
      round.#history = history;
      return round;
    };
  }

  dispose(): void {
    this.#sim.dispose();
  }

  /** Compiles the following hole ahead of time. `next-hole` then plays this same object. */
  prepareNextHole(): CompiledHole | undefined {
    const hole = this.setup.holes[this.state.holeIndex + 1];
    this.#next ??= hole && compileHole(hole, this.#rules);
    return this.#next;
  }

  /** Builds the colliders of the hole in play, which otherwise waits for its first stroke. It needs Rapier. */
  warmUp(): void {
    this.#sim.warmUp();
  }

  #retune(hole: CompiledHole): void {
    Object.assign(this.tuning, physicsOn(hole, changedTuning(GOLF_TUNING, this.dials)));
  }

  #build(hole: CompiledHole): HoleSim {
    this.#retune(hole);
    return new HoleSim(this.#rapier, hole, { tuning: this.tuning, collisions: this.setup.collisions });
  }

  #isAiming(): boolean {
    return this.state.phase === 'aim' || this.state.phase === 'power';
  }

  readonly #obeyOrRefuse = (command: Timed<GolfCommand>): RefusalReason | undefined => {
    const reason =
      wrongSender(command, this.state, this.#rules) ??
      wrongMoment(command, this.state, this.setup, this.#history !== undefined);
    if (reason) return reason;
    if (command.type === 'place')
      return placeOnTee(this.#sim, this.state.hole, this.state.player, command) ? undefined : 'not-allowed';
    this.#obey(command);
    return undefined;
  };

  #obey(command: Exclude<GolfCommand, PlaceCommand>): void {
    switch (command.type) {
      case 'begin-power':
        this.state.phase = 'power';
        return;
      case 'cancel':
        this.state.phase = 'aim';
        return;
      case 'strike':
        this.#strike(command);
        return;
      case 'pick-up':
        this.#pickUp();
        return;
      case 'skip':
        this.#skip();
        return;
      case 'next-hole':
        this.#nextHole();
        return;
      case 'restart-hole':
        this.#startHole('restart');
        return;
      case 'undo':
        this.#undo();
        return;
      case 'tune':
        applyTune(GOLF_TUNING, this.dials, command);
        this.#retune(this.hole);
        this.#sim.releaseWorlds();
        return;
      default:
        unreachable(command);
    }
  }

  #strike(command: StrikeCommand): void {
    const { state } = this;
    this.#history = { before: copyState(state), earlier: this.#history };
    this.#sim.strike(state.player, command);
    state.phase = 'rolling';
    state.struckAt = state.hole.tick;
  }

  #pickUp(): void {
    const { state, ball } = this;
    // A state with a rolling ball cannot be gone back to, so there an undo takes back the stroke too.
    if (this.#isAiming())
      this.#history = { before: copyState(state), pickedUp: true, earlier: this.#history };
    ball.status = 'retired';
    ball.strokes = pickUpStrokes(this.setup, this.hole, ball.strokes);
    emitBallEvent(this.#sim, ball, { type: 'limit', strokes: ball.strokes, pickedUp: true });
    state.phase = 'rolling';
    state.struckAt = state.hole.tick;
  }

  #skip(): void {
    // A ball that has yet to be played leaves the tee to the next player.
    if (this.ball.strokes === 0 && this.ball.status === 'resting') this.ball.status = 'waiting';
    this.#beginTurn(nextPlayer(this.state));
  }

  #isTurnOver(): boolean {
    const { balls, tick } = this.state.hole;
    if (isUnderWay(this.ball)) return false;
    return tick - this.state.struckAt >= MAX_KNOCK_TICKS || !balls.some(isUnderWay);
  }

  #endTurn(): void {
    const { state, ball } = this;
    const limit = strokeLimit(this.setup, this.hole);
    if (!isDone(ball) && ball.strokes >= limit) {
      ball.status = 'retired';
      ball.strokes = limit;
      emitBallEvent(this.#sim, ball, { type: 'limit', strokes: limit });
    }
    // A ball that was lost to a push has not had its stroke.
    const player = state.struckAt < 0 && isInPlay(ball) ? state.player : nextPlayer(state);
    if (player >= 0) {
      this.#beginTurn(player);
      return;
    }
    state.phase = 'holed';
    for (const [index, card] of state.cards.entries()) card.push(state.hole.balls[index]!.strokes);
    this.#sim.events.push({ type: 'hole-done' });
  }

  #beginTurn(player: number): void {
    Object.assign(this.state, { player, phase: 'aim', struckAt: -1 });
    if (this.ball.status === 'waiting') this.ball.status = 'resting';
    this.#sim.events.push({ type: 'turn', player });
  }

  #nextHole(): void {
    const { state } = this;
    if (state.holeIndex + 1 === this.setup.holes.length) {
      state.phase = 'finished';
      this.#sim.events.push({ type: 'finished' });
      return;
    }
    state.order = honoursOrder(state);
    this.#sim.dispose();
    this.#sim = this.#build(this.prepareNextHole()!);
    this.#next = undefined;
    state.holeIndex++;
    this.#startHole('next');
  }

  #startHole(cause: 'next' | 'restart'): void {
    const { state } = this;
    for (const card of state.cards) card.length = state.holeIndex;
    state.hole = startOfHole(this.hole, state.order.length, state.order[0]);
    this.#history = undefined;
    this.#resume(cause, state.order[0]!);
  }

  #undo(): void {
    const { before, earlier } = this.#history!;
    this.#history = earlier;
    Object.assign(this.state, copyState(before), { tick: this.tick });
    this.#resume('undo', before.player);
  }

  #resume(cause: 'next' | 'restart' | 'undo', player: number): void {
    this.#sim.load(this.state.hole);
    this.#sim.events.push({ type: 'hole', hole: this.state.holeIndex, cause });
    this.#beginTurn(player);
  }
}

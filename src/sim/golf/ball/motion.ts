import { clamp } from '#sim/core/scalar.ts';
import { add, addScaled, copy, dot, length, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emit, type Play, weariness } from '#sim/golf/rules/play.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { Body } from './body.ts';
import { type Contact, SETTLED, TOUCH } from './contacts.ts';
import { isPassive, limitEnergy, totalEnergy } from './energy.ts';
import { Forces } from './forces.ts';
import { finishLanding, hasTipped } from './landing.ts';
import { Probe } from './probe.ts';
import { finishRebounds } from './rebound.ts';
import {
  dragOf,
  flatten,
  grip,
  matchSpin,
  ROLLING_SHARE,
  rollBy,
  speedOver,
  velocityOver,
} from './rolling.ts';
import { type Bin, LONGEST_STRIDE } from './scene.ts';

const TICK = 1 / TICKS_PER_SECOND;
const SHORTEST_STEP = 2e-5;
/** How far Rapier may move the ball in a step, and the limits of that step's time. */
const STRIDE = 0.012;
const STEEP_STRIDE = 0.004;
const RIM_STRIDE = 0.001;
const QUICKEST_RAPIER_STEP = 1 / 1920;
const SLOWEST_RAPIER_STEP = 1 / 240;
/** The height of the ground's normal on a slope of 25°. */
const STEEP = 0.9;
const BRISK = 0.2;
/** A conveyor is ribbed: this is its drag, in m/s². */
const BELT_DRAG = 4;
/** How quickly the ground stops a ball that spins like a top, a second. */
const PIVOT_DAMPING = 12;
const RESTING_SPEED = 0.005;

/**
 * Moves one ball through ticks. While it can touch nothing but level floor, or nothing at all, its path is
 * a parabola and needs no solver; from where it could touch anything else, Rapier steps it.
 */
export class Motion {
  readonly probe: Probe;
  readonly forces = new Forces();
  /** Set by a tick: whether the ground alone would keep the ball still, and whether it now does. */
  held = false;
  stopped = false;
  readonly #play: Play;
  readonly #before = { velocity: vec3(), spin: vec3() };
  readonly #change = vec3();
  readonly #pull = vec3();
  readonly #from = vec3();
  #body: Body | undefined;
  #onSlope = false;
  #left = TICK;
  #seconds = TICK;

  constructor(play: Play) {
    this.#play = play;
    this.probe = new Probe(play.scene);
  }

  /** Forgets all that is not in the ball's state. */
  release(): void {
    this.#body?.free();
    this.#body = undefined;
    this.#onSlope = false;
    this.forces.forget();
  }

  /** What touches the ball, `share` of the way through the tick. */
  feel(ball: Ball, share = 1): Probe {
    this.probe.reach = TOUCH;
    this.probe.share = share;
    this.probe.look(ball, this.#play.state.movers);
    return this.probe;
  }

  tick(ball: Ball): void {
    const { probe, forces } = this;
    const { fixedStep } = this.#play;
    forces.sum(this.#play, ball);
    const gravity = this.#play.tuning.gravity;
    const energy = totalEnergy(ball, gravity);
    const from = copy(this.#from, ball.position);
    let solved = false;
    let passive = ball.gravity === 0;
    for (this.#left = TICK; this.#left > SHORTEST_STEP; this.#left -= this.#seconds) {
      let bin = this.#look(ball);
      const { level } = probe;
      const isLevel = level.gap < TOUCH && Math.abs(level.closing(ball.velocity)) < SETTLED && !fixedStep;
      if (isLevel && Math.abs(level.gap) > 1e-6) {
        ball.position.y -= level.gap;
        ball.velocity.y = level.velocity.y;
        bin = this.#look(ball);
      }
      const ground = isLevel ? level : probe.ground;
      this.#noteGround(ball, ground);
      this.#onSlope = ball.grounded && !isLevel;
      if (isLevel && probe.rollTime > SHORTEST_STEP) this.#roll(ball, level);
      else if (!fixedStep && !ball.grounded && probe.leastGap > 0 && probe.flyTime > SHORTEST_STEP)
        this.#fly(ball);
      else {
        this.#solve(ball, ground, bin);
        solved = true;
      }
      passive &&= isPassive(forces, probe);
    }
    if (solved && passive) limitEnergy(ball, gravity, energy, from);
  }

  #look(ball: Ball): Bin {
    const { probe, forces } = this;
    const gravity = ball.gravity || this.#play.tuning.gravity;
    const speed = length(ball.velocity) + (gravity + length(forces.push)) * this.#left;
    this.#seconds = Math.min(this.#play.fixedStep ?? this.#left, this.#left, LONGEST_STRIDE / speed);
    // A ball on a slope will take a short step, and need not look so far.
    if (this.#onSlope)
      this.#seconds = Math.min(this.#seconds, SLOWEST_RAPIER_STEP, STRIDE / speed + QUICKEST_RAPIER_STEP);
    probe.reach = speed * this.#seconds + TOUCH;
    probe.share = 1 - this.#left / TICK;
    probe.fall = gravity * this.#seconds;
    scale(probe.drift, forces.push, this.#seconds);
    return probe.look(ball, this.#play.state.movers);
  }

  #noteGround(ball: Ball, ground: Contact): void {
    ball.grounded = ground.gap < TOUCH;
    this.held = false;
    this.stopped = false;
    if (!ball.grounded) return;
    ball.deck = ground.mover;
    if (ground.closing(ball.velocity) > -SETTLED) ball.gravity = 0;
    if (ground.mover < 0) copy(ground.velocity, this.forces.belt);
    if (ground.surface === ball.surface) return;
    ball.surface = ground.surface;
    emit(this.#play, ball, { type: 'surface', surface: ball.surface });
  }

  /** Applies the fields' push and rolling resistance. Returns the share of the step for which the ball moves. */
  #resist(ball: Ball, ground: Contact): number {
    const { scene, tuning } = this.#play;
    const { push, onBelt } = this.forces;
    const drag = (onBelt ? BELT_DRAG : dragOf(ground.surface, scene.hole.stimp, tuning)) + weariness(ball);
    const pull = flatten(
      this.#pull,
      set(this.#pull, push.x, -ROLLING_SHARE * tuning.gravity, push.z),
      ground,
    );
    const change = addScaled(this.#change, velocityOver(this.#change, ball, ground), pull, this.#seconds);
    const speed = length(change);
    const loss = Math.min(speed, drag * this.#seconds);
    scale(change, change, speed > 0 ? -loss / speed : 0);
    this.held = length(pull) <= drag && !onBelt;
    this.stopped = this.held && speed - loss < RESTING_SPEED;
    rollBy(ball, ground, addScaled(change, change, flatten(pull, push, ground), this.#seconds));
    return loss / (drag * this.#seconds);
  }

  #roll(ball: Ball, level: Contact): void {
    const { position, velocity } = ball;
    this.#seconds = Math.min(this.#seconds, this.probe.rollTime);
    velocity.y = level.velocity.y;
    grip(ball, level);
    const before = copy(this.#before.velocity, velocity);
    const moving = this.#resist(ball, level);
    addScaled(position, position, velocity, this.#seconds);
    addScaled(position, position, subtract(before, before, velocity), (moving * this.#seconds) / 2);
    if (this.stopped) matchSpin(ball, level);
  }

  #fly(ball: Ball): void {
    const { position, velocity } = ball;
    this.#seconds = Math.min(this.#seconds, this.probe.flyTime);
    const change = copy(this.#change, this.forces.push);
    change.y -= ball.gravity || this.#play.tuning.gravity;
    scale(change, change, this.#seconds);
    addScaled(position, position, velocity, this.#seconds);
    addScaled(position, position, change, this.#seconds / 2);
    add(velocity, velocity, change);
  }

  /** How long a step Rapier can take without losing accuracy. */
  #rapierStep({ velocity, grounded }: Ball, ground: Contact): number {
    const { linerGap, reach, level } = this.probe;
    const speed = length(velocity);
    // On level ground Rapier is called for a bounce, which it makes at the start of its step.
    if (level.gap < TOUCH && speed > BRISK) return QUICKEST_RAPIER_STEP;
    const stride =
      linerGap < reach ? RIM_STRIDE : grounded && ground.normal.y < STEEP ? STEEP_STRIDE : STRIDE;
    return clamp(stride / speed, QUICKEST_RAPIER_STEP, SLOWEST_RAPIER_STEP);
  }

  #solve(ball: Ball, ground: Contact, bin: Bin): void {
    const { probe } = this;
    const { velocity, spin } = ball;
    const wanted = this.#play.fixedStep ?? this.#rapierStep(ball, ground);
    this.#seconds = this.#left / Math.ceil(this.#left / wanted - 1e-6);
    if (ball.grounded && !hasTipped(probe)) {
      this.#resist(ball, ground);
      addScaled(spin, spin, ground.normal, -dot(spin, ground.normal) * PIVOT_DAMPING * this.#seconds);
    } else {
      addScaled(velocity, velocity, this.forces.push, this.#seconds);
    }
    copy(this.#before.velocity, velocity);
    copy(this.#before.spin, spin);
    this.#body ??= new Body(this.#play);
    this.#body.seconds = this.#seconds;
    this.#body.share = probe.share;
    this.#body.step(ball, bin);
    finishRebounds(this.#play, ball, this.#before, probe);
    finishLanding(this.#play, ball, this.#before, probe);
    this.stopped &&= speedOver(ball, ground) < RESTING_SPEED && Math.abs(ground.closing(velocity)) < SETTLED;
  }
}

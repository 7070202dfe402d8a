import { clamp } from '#sim/core/scalar.ts';
import { add, addScaled, copy, dot, length, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { BallBody } from './body.ts';
import { MAX_QUERY_DISTANCE } from './cells.ts';
import type { CollisionCell } from './collision-grid.ts';
import { CONTACT_GAP, type Contact, MAX_ROLLING_NORMAL_SPEED } from './contacts.ts';
import { isPassive, isSqueezedUp, limitEnergy, totalEnergy } from './energy.ts';
import { FieldForces } from './forces.ts';
import { finishLanding, hasTippedOverRim } from './landing.ts';
import { reboundFromLowRoof } from './low-roof.ts';
import { ContactProbe } from './probe.ts';
import { finishRebounds } from './rebound.ts';
import { ReliefRoller } from './relief-roller.ts';
import {
  endSlip,
  groundSpeed,
  groundVelocity,
  matchSpin,
  projectOntoGround,
  RESTING_SPEED,
  ROLLING_SHARE,
  reduceSlip,
  rollBy,
} from './rolling.ts';
import { Settling } from './settling.ts';
import { stopAtUnderside } from './underside.ts';

const TICK = 1 / TICKS_PER_SECOND;
const MIN_STEP = 2e-5;
/** How far Rapier may move the ball in a step, and the limits of that step's time. */
const STEP_DISTANCE = 0.012;
const STEEP_STEP_DISTANCE = 0.004;
const RIM_STEP_DISTANCE = 0.001;
const MIN_RAPIER_STEP = 1 / 1920;
const MAX_RAPIER_STEP = 1 / 240;
/** The y of the ground's normal on a slope of 25°. */
const STEEP_NORMAL_Y = 0.9;
const BOUNCE_STEP_SPEED = 0.2;
/** The rate, per second, at which the ground damps spin about the normal. */
const PIVOT_DAMPING = 12;

/**
 * Moves one ball through ticks. While it can touch nothing but level floor, or nothing at all, its path is
 * a parabola, and is integrated exactly up to the next time of impact. On a green or lane it follows the exact
 * surface. Everywhere else Rapier steps it.
 */
export class BallIntegrator {
  readonly probe: ContactProbe;
  readonly forces = new FieldForces();
  /** Set by a tick: whether the ground alone would keep the ball still, and whether it now does. */
  held = false;
  stopped = false;
  readonly #context: HoleContext;
  readonly #roller: ReliefRoller;
  readonly #settling = new Settling();
  readonly #before = { velocity: vec3(), spin: vec3() };
  readonly #change = vec3();
  readonly #pull = vec3();
  readonly #from = vec3();
  #body: BallBody | undefined;
  #onSlope = false;
  #secondsLeft = TICK;
  #seconds = TICK;

  constructor(context: HoleContext) {
    this.#context = context;
    this.probe = new ContactProbe(context.scene, !context.fixedStep);
    this.#roller = new ReliefRoller(context, this.probe, this.forces);
  }

  /** Forgets all that is not in the ball's state. */
  release(): void {
    this.#body?.free();
    this.#body = undefined;
    this.#onSlope = false;
    this.forces.reset();
    this.#settling.reset();
    this.#roller.reset();
  }

  /** What touches the ball, `share` of the way through the tick. */
  findContacts(ball: Ball, share = 1): ContactProbe {
    this.probe.reach = CONTACT_GAP;
    this.probe.tickFraction = share;
    this.probe.query(ball, this.#context.state.movers);
    return this.probe;
  }

  tick(ball: Ball): void {
    const { probe, forces } = this;
    const { fixedStep } = this.#context;
    const { rules } = this.#context.scene.hole;
    forces.update(this.#context, ball);
    if (rules.pushedBallsSettle) this.#settling.update(this.#context, ball, forces, probe);
    const gravity = this.#context.tuning.gravity;
    const energy = totalEnergy(ball, gravity);
    const from = copy(this.#from, ball.position);
    let solved = false;
    let passive = ball.gravity === 0;
    for (this.#secondsLeft = TICK; this.#secondsLeft > MIN_STEP; this.#secondsLeft -= this.#seconds) {
      let cell = this.#query(ball);
      if (probe.relief >= 0) {
        this.#followRelief(ball);
        solved = true;
        passive &&= isPassive(forces, probe);
        continue;
      }
      if (rules.lowRoofsRebound && reboundFromLowRoof(this.#context, ball, probe)) cell = this.#query(ball);
      const { level } = probe;
      const isLevel =
        level.gap < CONTACT_GAP &&
        Math.abs(level.closingSpeed(ball.velocity)) < MAX_ROLLING_NORMAL_SPEED &&
        !fixedStep;
      if (isLevel && Math.abs(level.gap) > 1e-6) {
        ball.position.y -= level.gap;
        ball.velocity.y = level.velocity.y;
        cell = this.#query(ball);
      }
      const ground = isLevel ? level : probe.ground;
      this.#noteGround(ball, ground);
      this.#onSlope = ball.grounded && !isLevel;
      if (isLevel && probe.rollTime > MIN_STEP) this.#roll(ball, level);
      else if (!fixedStep && !ball.grounded && probe.minGap > 0 && probe.flyTime > MIN_STEP) this.#fly(ball);
      else {
        this.#stepRapier(ball, ground, cell);
        solved = true;
      }
      passive &&= isPassive(forces, probe);
    }
    const { shapes } = this.#context.scene.hole;
    if (shapes && !ball.grounded) stopAtUnderside(this.#context, ball, from);
    if (!solved || !passive) return;
    limitEnergy(ball, gravity, energy, from, probe.relief >= 0);
    if (shapes && isSqueezedUp(ball, gravity, energy, from)) copy(ball.position, from);
  }

  #query(ball: Ball): CollisionCell {
    const { probe, forces } = this;
    const gravity = ball.gravity || this.#context.tuning.gravity;
    const speed = length(ball.velocity) + (gravity + length(forces.acceleration)) * this.#secondsLeft;
    this.#seconds = Math.min(
      this.#context.fixedStep ?? this.#secondsLeft,
      this.#secondsLeft,
      MAX_QUERY_DISTANCE / speed,
    );
    // A ball on a slope takes a short step, so the query need not reach so far.
    if (this.#onSlope)
      this.#seconds = Math.min(this.#seconds, MAX_RAPIER_STEP, STEP_DISTANCE / speed + MIN_RAPIER_STEP);
    probe.reach = speed * this.#seconds + CONTACT_GAP;
    probe.tickFraction = 1 - this.#secondsLeft / TICK;
    probe.gravityDelta = gravity * this.#seconds;
    scale(probe.fieldDelta, forces.acceleration, this.#seconds);
    return probe.query(ball, this.#context.state.movers);
  }

  #noteGround(ball: Ball, ground: Contact): void {
    ball.grounded = ground.gap < CONTACT_GAP;
    this.held = false;
    this.stopped = false;
    if (!ball.grounded) return;
    ball.deck = ground.mover;
    if (ground.closingSpeed(ball.velocity) > -MAX_ROLLING_NORMAL_SPEED) ball.gravity = 0;
    if (ground.mover < 0) copy(ground.velocity, this.forces.beltVelocity);
    // A wall takes the belt's push from one tick to the next, and the spin that is left would throw the ball off it.
    if (this.#settling.active && this.forces.onBelt) matchSpin(ball, ground);
    if (ground.surface === ball.surface) return;
    ball.surface = ground.surface;
    emitBallEvent(this.#context, ball, { type: 'surface', surface: ball.surface });
  }

  /** Applies the fields' forces and rolling resistance. Returns the share of the step for which the ball moves. */
  #applyResistance(ball: Ball, ground: Contact): number {
    const { tuning } = this.#context;
    const { acceleration, onBelt } = this.forces;
    const drag = this.forces.dragOn(this.#context, ball, ground.surface);
    const pull = projectOntoGround(
      this.#pull,
      set(this.#pull, acceleration.x, -ROLLING_SHARE * tuning.gravity, acceleration.z),
      ground,
    );
    const change = addScaled(this.#change, groundVelocity(this.#change, ball, ground), pull, this.#seconds);
    const speed = length(change);
    const loss = Math.min(speed, drag * this.#seconds);
    scale(change, change, speed > 0 ? -loss / speed : 0);
    this.held = length(pull) <= drag && !onBelt;
    this.stopped = this.held && speed - loss < RESTING_SPEED;
    rollBy(
      ball,
      ground,
      addScaled(change, change, projectOntoGround(pull, acceleration, ground), this.#seconds),
    );
    return loss / (drag * this.#seconds);
  }

  #roll(ball: Ball, level: Contact): void {
    const { position, velocity } = ball;
    this.#seconds = Math.min(this.#seconds, this.probe.rollTime);
    ball.lofted &&= false;
    velocity.y = level.velocity.y;
    // A putt slips only after a bump, and only for a few centimetres, so that is not worth following.
    if (!ball.skids) endSlip(ball, level);
    const before = copy(this.#before.velocity, velocity);
    const { friction, gravity } = this.#context.tuning;
    const slips = ball.skids && reduceSlip(ball, level, friction * gravity * this.#seconds);
    const moving = this.#applyResistance(ball, level);
    if (slips) this.stopped = false;
    addScaled(position, position, velocity, this.#seconds);
    addScaled(position, position, subtract(before, before, velocity), (moving * this.#seconds) / 2);
    if (this.stopped) matchSpin(ball, level);
  }

  #followRelief(ball: Ball): void {
    this.#noteGround(ball, this.probe.ground);
    this.#onSlope = false;
    this.#seconds = this.#roller.step(ball, this.#seconds);
    this.held = this.#roller.held;
    this.stopped = this.#roller.stopped;
  }

  #fly(ball: Ball): void {
    const { position, velocity } = ball;
    this.#seconds = Math.min(this.#seconds, this.probe.flyTime);
    const change = copy(this.#change, this.forces.acceleration);
    change.y -= ball.gravity || this.#context.tuning.gravity;
    scale(change, change, this.#seconds);
    addScaled(position, position, velocity, this.#seconds);
    addScaled(position, position, change, this.#seconds / 2);
    add(velocity, velocity, change);
  }

  /** How long a step Rapier can take without losing accuracy. */
  #rapierStepLength({ velocity, spin, skids, grounded }: Ball, ground: Contact): number {
    const { linerGap, reach, level } = this.probe;
    // Rapier caps the turn in a step, and a skidding ball may spin much faster than it moves.
    const speed = Math.max(length(velocity), skids ? length(spin) * BALL_RADIUS : 0);
    // On level ground Rapier is called for a bounce, which it makes at the start of its step.
    if (level.gap < CONTACT_GAP && speed > BOUNCE_STEP_SPEED) return MIN_RAPIER_STEP;
    const distance =
      linerGap < reach
        ? RIM_STEP_DISTANCE
        : grounded && ground.normal.y < STEEP_NORMAL_Y
          ? STEEP_STEP_DISTANCE
          : STEP_DISTANCE;
    return clamp(distance / speed, MIN_RAPIER_STEP, MAX_RAPIER_STEP);
  }

  #stepRapier(ball: Ball, ground: Contact, cell: CollisionCell): void {
    const { probe } = this;
    const { velocity, spin } = ball;
    const wanted = this.#context.fixedStep ?? this.#rapierStepLength(ball, ground);
    this.#seconds = this.#secondsLeft / Math.ceil(this.#secondsLeft / wanted - 1e-6);
    if (ball.grounded && !hasTippedOverRim(probe)) {
      this.#applyResistance(ball, ground);
      addScaled(spin, spin, ground.normal, -dot(spin, ground.normal) * PIVOT_DAMPING * this.#seconds);
    } else {
      addScaled(velocity, velocity, this.forces.acceleration, this.#seconds);
    }
    copy(this.#before.velocity, velocity);
    copy(this.#before.spin, spin);
    this.#body ??= new BallBody(this.#context);
    this.#body.seconds = this.#seconds;
    this.#body.tickFraction = probe.tickFraction;
    this.#body.step(ball, cell);
    finishRebounds(this.#context, ball, this.#before, probe);
    finishLanding(this.#context, ball, this.#before, probe);
    this.stopped &&=
      groundSpeed(ball, ground) < RESTING_SPEED &&
      Math.abs(ground.closingSpeed(velocity)) < MAX_ROLLING_NORMAL_SPEED;
  }
}

import { add, addScaled, copy, dot, length, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import type { HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { CONTACT_GAP, Contact, MAX_ROLLING_NORMAL_SPEED } from './contacts.ts';
import type { FieldForces } from './forces.ts';
import { finishLanding } from './landing.ts';
import type { ContactProbe } from './probe.ts';
import { ReliefWalls } from './relief-walls.ts';
import {
  endSlip,
  groundVelocity,
  matchSpin,
  projectOntoGround,
  RESTING_SPEED,
  ROLLING_SHARE,
  reduceSlip,
  rollBy,
} from './rolling.ts';

/** A bounce takes this long, so that even a ball that is squeezed between walls comes to the end of its tick. */
const BOUNCE_SECONDS = 2e-5;
const MIN_FLIGHT_SECONDS = 1 / 1920;
const LANDING_GAP = 2e-5;
const MAX_OVERLAP = 0.008;
/** A slower rebound from the floor is none. */
const MIN_FLOOR_REBOUND = 0.1;
/** Where two floors meet, a rolling ball may seem to rise from the second by this share of its speed. */
const SEAM_RISE = 0.02;
/** A step is halved, this often at most, while the floor's normal turns by over 5° in it. */
const MIN_TURN_COSINE = 0.996;
const MAX_HALVINGS = 3;

/**
 * Moves a ball on the exact surface of a green or lane, without Rapier. Each step is one of velocity Verlet along
 * the tangent plane, and ends by projecting the ball back onto the surface, unless that falls away faster than it can.
 */
export class ReliefRoller {
  /** Set by a step: whether the ground and walls would keep the ball still, and whether they now do. */
  held = false;
  stopped = false;
  readonly #context: HoleContext;
  readonly #probe: ContactProbe;
  readonly #forces: FieldForces;
  readonly #walls: ReliefWalls;
  readonly #next = new Contact();
  readonly #start = { position: vec3(), velocity: vec3(), spin: vec3() };
  readonly #pull = vec3();
  readonly #change = vec3();
  readonly #before = vec3();
  #airborne = false;
  #slips = false;

  constructor(context: HoleContext, probe: ContactProbe, forces: FieldForces) {
    this.#context = context;
    this.#probe = probe;
    this.#forces = forces;
    this.#walls = new ReliefWalls(context, probe);
  }

  reset(): void {
    this.#airborne = false;
    this.#walls.reset();
  }

  /** Takes a step of at most `seconds` from where the probe has just found a relief, and returns its length. */
  step(ball: Ball, seconds: number): number {
    const { acceleration } = this.#forces;
    const { ground } = this.#probe;
    this.held = false;
    this.stopped = false;
    this.#meetFloor(ball);
    copy(this.#pull, acceleration).y -= ROLLING_SHARE * this.#context.tuning.gravity;
    if (this.#walls.meet(ball, projectOntoGround(this.#pull, this.#pull, ground))) return BOUNCE_SECONDS;
    const free = Math.min(seconds, this.#walls.freeTime(ball));
    return this.#airborne ? this.#skim(ball, free) : this.#follow(ball, free);
  }

  /** Decides whether the ball is in the air, and if not sets it exactly on the floor. */
  #meetFloor(ball: Ball): void {
    const { position, velocity } = ball;
    const { ground } = this.#probe;
    const closing = -dot(velocity, ground.normal);
    this.#airborne ||=
      ball.lofted === true ||
      ground.gap > CONTACT_GAP ||
      Math.abs(closing) > MAX_ROLLING_NORMAL_SPEED + SEAM_RISE * length(velocity);
    if (this.#airborne && ground.gap > LANDING_GAP) return;
    addScaled(position, position, ground.normal, -ground.gap);
    ground.gap = 0;
    if (!this.#airborne) addScaled(velocity, velocity, ground.normal, closing);
    else if (closing >= 0) this.#land(ball, closing);
  }

  #land(ball: Ball, closing: number): void {
    const { friction, floorBounce } = this.#context.tuning;
    const { ground } = this.#probe;
    const rebound = closing * floorBounce > MIN_FLOOR_REBOUND ? closing * floorBounce : 0;
    this.#save(ball);
    addScaled(ball.velocity, ball.velocity, ground.normal, closing + rebound);
    reduceSlip(ball, ground, friction * (closing + rebound));
    finishLanding(this.#context, ball, this.#start, this.#probe);
    ball.lofted &&= false;
    this.#airborne = rebound > 0;
  }

  #save({ position, velocity, spin }: Ball): void {
    copy(this.#start.position, position);
    copy(this.#start.velocity, velocity);
    copy(this.#start.spin, spin);
  }

  #restore({ position, velocity, spin }: Ball): void {
    copy(position, this.#start.position);
    copy(velocity, this.#start.velocity);
    copy(spin, this.#start.spin);
  }

  /** A flight, cut short if the floor rises into it. */
  #skim(ball: Ball, limit: number): number {
    this.#save(ball);
    let seconds = this.#fly(ball, limit);
    for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      this.#probe.touchRelief(this.#next, ball.position);
      if (this.#next.gap > -MAX_OVERLAP) break;
      this.#restore(ball);
      seconds = this.#fly(ball, seconds / 2);
    }
    return seconds;
  }

  /** A parabola, as far as the floor's tangent plane. */
  #fly(ball: Ball, limit: number): number {
    const { position, velocity } = ball;
    const { normal, gap } = this.#probe.ground;
    const change = copy(this.#change, this.#forces.acceleration);
    change.y -= ball.gravity || this.#context.tuning.gravity;
    const rise = dot(velocity, normal);
    const fall = Math.max(1e-9, -dot(change, normal));
    const toFloor = (rise + Math.sqrt(rise * rise + 2 * fall * gap)) / fall;
    const seconds = Math.min(limit, rise > 0 ? Math.max(MIN_FLIGHT_SECONDS, toFloor) : toFloor);
    scale(change, change, seconds);
    addScaled(position, position, velocity, seconds);
    addScaled(position, position, change, seconds / 2);
    add(velocity, velocity, change);
    return seconds;
  }

  #follow(ball: Ball, limit: number): number {
    const probe = this.#probe;
    let seconds = limit;
    if (!ball.skids) endSlip(ball, probe.ground);
    this.#save(ball);
    for (let halvings = 0; ; halvings++) {
      this.#roll(ball, seconds);
      probe.touchRelief(this.#next, ball.position);
      if (halvings === MAX_HALVINGS || dot(this.#next.normal, probe.ground.normal) > MIN_TURN_COSINE) break;
      this.#restore(ball);
      seconds /= 2;
    }
    this.#returnToFloor(ball, seconds);
    return seconds;
  }

  /** One step along the tangent plane, under the pull and against the drag. */
  #roll(ball: Ball, seconds: number): void {
    const { position, velocity } = ball;
    const { ground } = this.#probe;
    const { friction, gravity } = this.#context.tuning;
    const pull = this.#pull;
    const before = copy(this.#before, velocity);
    this.#slips =
      ball.skids === true && reduceSlip(ball, ground, friction * gravity * ground.normal.y * seconds);
    const drag = this.#forces.dragOn(this.#context, ball, ground.surface);
    const change = addScaled(this.#change, groundVelocity(this.#change, ball, ground), pull, seconds);
    const speed = length(change);
    const loss = Math.min(speed, drag * seconds);
    rollBy(
      ball,
      ground,
      addScaled(change, scale(change, change, speed > 0 ? -loss / speed : 0), pull, seconds),
    );
    this.held = length(pull) <= drag && !this.#forces.onBelt;
    this.stopped = this.held && speed - loss < RESTING_SPEED && !this.#slips;
    addScaled(position, position, velocity, seconds);
    // A ball that stops within the step moves for only part of it.
    addScaled(position, position, subtract(before, before, velocity), loss / drag / 2);
  }

  #returnToFloor(ball: Ball, seconds: number): void {
    const { position, velocity } = ball;
    const { ground } = this.#probe;
    const { gravity } = this.#context.tuning;
    const next = this.#next;
    const fall = gravity * next.normal.y * seconds;
    if (dot(velocity, next.normal) > fall) {
      addScaled(position, position, next.normal, -Math.min(next.gap, (fall * seconds) / 2));
      addScaled(velocity, velocity, next.normal, -fall);
      this.#airborne = true;
      return;
    }
    addScaled(position, position, next.normal, -next.gap);
    // The floor turns the ball without slowing it. Then the pull is averaged over both ends of the step.
    const speed = length(velocity);
    scale(velocity, velocity, speed / (length(projectOntoGround(velocity, velocity, next)) || 1));
    const change = scale(this.#change, next.normal, next.normal.y);
    addScaled(change, change, ground.normal, -ground.normal.y);
    addScaled(
      velocity,
      velocity,
      projectOntoGround(change, change, next),
      (ROLLING_SHARE * gravity * seconds) / 2,
    );
    if (this.stopped) set(velocity, 0, 0, 0);
    copy(next.velocity, ground.velocity);
    if (!this.#slips) matchSpin(ball, next);
  }
}

import { clamp } from '#sim/core/scalar.ts';
import { addScaled, copy, dot, length, scale, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import type { Contact } from './contacts.ts';
import { MIN_TAPER } from './low-roof.ts';
import { type ContactProbe, SHOVE_DISTANCE } from './probe.ts';
import { emitHit, kickOf, limitRebound, MIN_BOUNCE_SPEED } from './rebound.ts';
import { matchSpin, projectOntoGround, twiceKineticEnergy } from './rolling.ts';

const TOUCH_GAP = 5e-5;
/** How far a step may end inside a rail's facets. Those of a curve cut its bends, so a ball that follows it needs more. */
const HITTING_DEPTH = 1e-5;
const FOLLOWING_DEPTH = 0.0006;
/** However near a wall is, a step may be this long. */
const MIN_STEP_DISTANCE = 0.001;
/** A mover may turn, so it is looked at again after this distance. */
const MOVER_STEP_DISTANCE = 0.008;
/** A mover whose normal has less than this along the floor comes down on the ball, and does not shoot it out. */
const MIN_WALL_SHARE = 0.3;
/** A curved rail takes up a ball that meets it at less than this many radians, and keeps one through this turn. */
const GRAZING_ANGLE = 0.02;
const MAX_FOLLOW_ANGLE = 0.3;
const MIN_FOLLOW_COSINE = 1 - (MAX_FOLLOW_ANGLE * MAX_FOLLOW_ANGLE) / 2;
/** A ball that moves off a wall slower than this still leans on it. */
const LEANING_SPEED = 0.001;
/** Any more in one tick, and the ball is being squeezed. */
const MAX_BOUNCES = 4;

function isFixed({ velocity }: Contact): boolean {
  return dot(velocity, velocity) === 0;
}

/** What rails, obstacles and movers do to a ball on a relief. Each pushes along the floor, so the ball stays on it. */
export class ReliefWalls {
  readonly #context: HoleContext;
  readonly #probe: ContactProbe;
  /** The way that the wall in hand pushes, and how far the walls have moved the ball since the probe looked. */
  readonly #way = vec3();
  readonly #shift = vec3();
  /** The way that the rail pushed on which the ball leant in its last step, or zero. */
  readonly #followed = vec3();
  #followedCurve = false;
  #bounces = 0;
  #tick = -1;

  constructor(context: HoleContext, probe: ContactProbe) {
    this.#context = context;
    this.#probe = probe;
  }

  reset(): void {
    set(this.#followed, 0, 0, 0);
    this.#tick = -1;
  }

  /** Deals with each wall that the ball touches, and takes from `pull` what they hold. Returns whether it bounced. */
  meet(ball: Ball, pull: Vec3): boolean {
    const { walls, wallCount, ground } = this.#probe;
    const way = this.#way;
    const shift = set(this.#shift, 0, 0, 0);
    let bounced = false;
    let followed = false;
    // The rail comes last, so nothing can push the ball through it.
    for (let i = 0; i < wallCount; i++) {
      const wall = walls[i]!;
      const gap = wall.gap + dot(shift, wall.normal);
      if (gap > TOUCH_GAP) continue;
      const share = length(projectOntoGround(way, wall.normal, ground));
      if (share < (isFixed(wall) ? MIN_TAPER : MIN_WALL_SHARE)) continue;
      scale(way, way, 1 / share);
      addScaled(shift, shift, way, clamp(-gap / share, 0, SHOVE_DISTANCE));
      const closing = wall.closingSpeed(ball.velocity) / share;
      if (closing < -LEANING_SPEED) continue;
      if (closing > 0 && this.#stop(ball, wall, closing)) {
        bounced = true;
        continue;
      }
      addScaled(pull, pull, way, Math.max(0, -dot(pull, way)));
      if (wall.solid) continue;
      followed = true;
      copy(this.#followed, way);
      this.#followedCurve = wall.curved;
    }
    if (!followed) set(this.#followed, 0, 0, 0);
    addScaled(ball.position, ball.position, shift, 1);
    return bounced;
  }

  /** How long the ball can go on before it meets anything. */
  freeTime(ball: Ball): number {
    const probe = this.#probe;
    const speed = length(ball.velocity);
    const depth = length(this.#followed) > 0 ? FOLLOWING_DEPTH : HITTING_DEPTH;
    let seconds = Math.max(
      Math.min(probe.timeToRails(ball, depth), probe.clearance / speed),
      MIN_STEP_DISTANCE / speed,
    );
    for (let i = 0; i < probe.wallCount; i++) {
      const wall = probe.walls[i]!;
      const closing = wall.closingSpeed(ball.velocity);
      if (wall.gap > TOUCH_GAP && closing > 0) seconds = Math.min(seconds, wall.gap / closing);
      if (wall.mover < 0) continue;
      const room = Math.max(0, wall.gap) + MOVER_STEP_DISTANCE;
      seconds = Math.min(seconds, room / (speed + length(wall.velocity)));
    }
    return seconds;
  }

  /** Ends the ball's motion into a wall. Returns whether by a bounce. */
  #stop(ball: Ball, wall: Contact, closing: number): boolean {
    const { velocity } = ball;
    const context = this.#context;
    const speed = length(velocity);
    const energy = twiceKineticEnergy(ball);
    const follows = !wall.solid && this.#follows(wall, closing / speed);
    const bounces = !follows && closing > MIN_BOUNCE_SPEED && this.#mayBounce();
    const kick = bounces ? kickOf(context, ball, wall) : 0;
    addScaled(
      velocity,
      velocity,
      this.#way,
      closing + (bounces ? closing * context.tuning.bounce + kick : 0),
    );
    if (follows) scale(velocity, velocity, speed / (length(velocity) || 1));
    // A skid goes on along a rail that the ball only leans on.
    if (bounces || !ball.skids) matchSpin(ball, this.#probe.ground);
    if (!bounces) return false;
    emitHit(context, ball, wall, closing);
    if (kick === 0 && isFixed(wall)) limitRebound(ball, energy);
    return true;
  }

  /** Whether a rail only turns the ball, because it is a curve that the ball runs along. */
  #follows({ curved }: Contact, angle: number): boolean {
    const wasAlong = dot(this.#followed, this.#way) > MIN_FOLLOW_COSINE && angle < MAX_FOLLOW_ANGLE;
    return curved ? wasAlong || angle < GRAZING_ANGLE : wasAlong && this.#followedCurve;
  }

  #mayBounce(): boolean {
    if (this.#tick !== this.#context.state.tick) this.#bounces = 0;
    this.#tick = this.#context.state.tick;
    return ++this.#bounces <= MAX_BOUNCES;
  }
}

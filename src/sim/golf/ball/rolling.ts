// Rolling without slipping, on ground whose normal and velocity a contact gives.
import { addScaled, cross, dot, length, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { EARTH_GRAVITY, type GolfTuning } from '#sim/golf/tuning.ts';
import type { Contact } from './contacts.ts';

/** A solid sphere that rolls accelerates by this share of a force. The rest goes into its spin. */
export const ROLLING_SHARE = 5 / 7;
/** A ball that is slower than this, on ground that can hold it, has stopped. */
export const RESTING_SPEED = 0.005;
/** A solid sphere's moment of inertia, as a share of m·r². */
const INERTIA_SHARE = 0.4;
/** A Stimpmeter releases the ball at 6 ft/s, and `stimp` is how many feet it then rolls. */
const STIMPMETER_SPEED = 1.8288;
const FOOT = 0.3048;

const along = vec3();
const turn = vec3();

/** The deceleration, in m/s². */
export function rollingResistance(surface: FloorSurface, stimp: number, tuning: GolfTuning): number {
  const green = (STIMPMETER_SPEED * STIMPMETER_SPEED) / (2 * stimp * tuning.greenSpeed * FOOT);
  const drag = (green * tuning.gravity) / EARTH_GRAVITY;
  if (surface === 'rough') return drag * tuning.roughDrag;
  if (surface === 'sand') return drag * tuning.sandDrag;
  return surface === 'ice' ? drag * tuning.iceDrag : drag;
}

/** The part of a vector that lies along the ground. */
export function projectOntoGround(out: Vec3, vector: Readonly<Vec3>, { normal }: Contact): Vec3 {
  return addScaled(out, vector, normal, -dot(vector, normal));
}

/** The ball's velocity along the ground, and relative to it. */
export function groundVelocity(out: Vec3, { velocity }: Ball, ground: Contact): Vec3 {
  return projectOntoGround(out, subtract(out, velocity, ground.velocity), ground);
}

/** Gives the ball the spin of pure rolling. */
export function matchSpin(ball: Ball, ground: Contact): void {
  cross(ball.spin, ground.normal, groundVelocity(along, ball, ground));
  scale(ball.spin, ball.spin, 1 / BALL_RADIUS);
}

/** The velocity at which the ball's lowest point slides over the ground. */
function slipOf(ball: Ball, ground: Contact): Vec3 {
  return addScaled(
    along,
    groundVelocity(along, ball, ground),
    cross(turn, ball.spin, ground.normal),
    -BALL_RADIUS,
  );
}

/** Ends a skid at once. Angular momentum about the contact is conserved, as it is however long the skid takes. */
export function endSlip(ball: Ball, ground: Contact): void {
  addScaled(ball.velocity, ball.velocity, slipOf(ball, ground), ROLLING_SHARE - 1);
  matchSpin(ball, ground);
}

/** Lets friction change the ball's velocity by up to `grip` m/s, and its spin with it. Returns whether it still skids. */
export function reduceSlip(ball: Ball, ground: Contact, grip: number): boolean {
  const slip = slipOf(ball, ground);
  if (length(slip) * (1 - ROLLING_SHARE) <= grip) {
    endSlip(ball, ground);
    return false;
  }
  const change = scale(slip, slip, -grip / length(slip));
  addScaled(ball.velocity, ball.velocity, change, 1);
  addScaled(ball.spin, ball.spin, cross(turn, ground.normal, change), -1 / (INERTIA_SHARE * BALL_RADIUS));
  return true;
}

/** Changes the velocity along the ground, and the spin with it. */
export function rollBy(ball: Ball, ground: Contact, change: Readonly<Vec3>): void {
  addScaled(ball.velocity, ball.velocity, change, 1);
  addScaled(ball.spin, ball.spin, cross(turn, ground.normal, change), 1 / BALL_RADIUS);
}

export function groundSpeed(ball: Ball, ground: Contact): number {
  return length(groundVelocity(along, ball, ground));
}

/** Per kilogram, spin included. */
export function twiceKineticEnergy({ velocity, spin }: Pick<Ball, 'velocity' | 'spin'>): number {
  return dot(velocity, velocity) + INERTIA_SHARE * BALL_RADIUS * BALL_RADIUS * dot(spin, spin);
}

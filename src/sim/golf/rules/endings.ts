// The ways in which a ball's run ends: at rest, in the cup, or out.

import { addScaled, copy, distance, length, scale, set, vec3 } from '#sim/core/vec3.ts';
import { CONTACT_GAP } from '#sim/golf/ball/contacts.ts';
import type { BallIntegrator } from '#sim/golf/ball/integrator.ts';
import type { Cup } from '#sim/golf/course/compiled.ts';
import {
  BALL_RADIUS,
  CUP_DEPTH,
  CUP_RADIUS,
  OUT_OF_BOUNDS_DEPTH,
  TICKS_PER_SECOND,
} from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import { positionOnDeck, setAtRest } from './lies.ts';
import type { Ball } from './state.ts';

const TICK = 1 / TICKS_PER_SECOND;
/** A ball any lower than this is not in the cup, but under the floor. */
const MAX_DEPTH_IN_CUP = CUP_DEPTH - BALL_RADIUS + 0.002;
const LOST_TICKS = 0.6 * TICKS_PER_SECOND;
const SINKING_SPEED = 0.15;
/** An overlap this deep means that something is crushing the ball. */
const CRUSH_GAP = -0.6 * BALL_RADIUS;
/** A ball that something pins rests once it has stayed within this distance for this long. */
const STILL_DISTANCE = 0.00125;
const STILL_TICKS = TICKS_PER_SECOND / 4;
/** A ball is stopped at this age, so that a stroke ends within 30 s even if a pipe and a fall follow. */
const MAX_AGE_TICKS = 27 * TICKS_PER_SECOND;

const place = vec3();

function isIn({ position: rim, radius = CUP_RADIUS }: Cup, { position }: Ball): boolean {
  const x = position.x - rim.x;
  const z = position.z - rim.z;
  return (
    x * x + z * z < radius * radius &&
    position.y < rim.y - BALL_RADIUS &&
    position.y > rim.y - MAX_DEPTH_IN_CUP
  );
}

function cupOf({ scene }: HoleContext, ball: Ball): number {
  const { cups } = scene.hole;
  for (let cup = 0; cup < cups.length; cup++) if (isIn(cups[cup]!, ball)) return cup;
  return -1;
}

function lose(context: HoleContext, ball: Ball, penalty: boolean): void {
  ball.status = 'lost';
  ball.wait = LOST_TICKS;
  ball.struck = penalty;
  if (penalty) ball.strokes++;
  emitBallEvent(context, ball, { type: 'out', penalty });
}

function isStill(context: HoleContext, ball: Ball, { probe, held, forces }: BallIntegrator): boolean {
  if (distance(positionOnDeck(place, context, ball), ball.anchor) > STILL_DISTANCE) {
    copy(ball.anchor, place);
    ball.stillTicks = 0;
  }
  // On a slope too steep to hold it, a ball at the top of its climb is still for a moment too.
  const pinned = held || probe.wallCount > 0 || forces.onBelt;
  return ++ball.stillTicks >= (pinned ? STILL_TICKS : 4 * STILL_TICKS);
}

/** Ends the run of a ball that has just moved for a tick, if it is holed, out or still. */
export function checkEnding(context: HoleContext, ball: Ball, integrator: BallIntegrator): void {
  const { level, linerGap } = integrator.probe;
  // A basket's bottom is level ground too, but no tile has one.
  const isOnFloor = level.gap < CONTACT_GAP && linerGap > CONTACT_GAP && !context.scene.hole.shapes;
  const cup = isOnFloor ? -1 : cupOf(context, ball);
  if (cup >= 0) {
    ball.status = 'holed';
    ball.grounded = false;
    emitBallEvent(context, ball, { type: 'holed', cup, strokes: ball.strokes });
  } else if (ball.surface === 'water') {
    emitBallEvent(context, ball, { type: 'splash', speed: length(ball.velocity) });
    lose(context, ball, ball.struck);
  } else if (ball.position.y < context.scene.hole.bounds.min.y - OUT_OF_BOUNDS_DEPTH) {
    lose(context, ball, ball.struck);
  } else if (integrator.probe.minGap < CRUSH_GAP || (ball.age >= MAX_AGE_TICKS && !ball.grounded)) {
    set(ball.velocity, 0, 0, 0);
    lose(context, ball, false);
  } else if (isStill(context, ball, integrator) || integrator.stopped || ball.age >= MAX_AGE_TICKS) {
    setAtRest(context, ball);
    emitBallEvent(context, ball, { type: 'rest' });
  }
}

/** A lost ball falls or sinks for a moment, and is then put back. */
export function runLost(context: HoleContext, ball: Ball, integrator: BallIntegrator): void {
  const { position, velocity } = ball;
  if (ball.surface === 'water') scale(velocity, velocity, 0.8).y = -SINKING_SPEED;
  else if (velocity.y !== 0) velocity.y -= context.tuning.gravity * TICK;
  addScaled(position, position, velocity, TICK);
  if (--ball.wait > 0) return;
  set(velocity, 0, 0, 0);
  copy(position, ball.lie);
  // After a push it must not go back into the path of what pushed it, and never into a mover.
  const wasPushed = !ball.struck && !ball.knocked;
  if (wasPushed || integrator.findContacts(ball).minGap < -2 * CONTACT_GAP) copy(position, ball.refuge);
  ball.deck = -1;
  ball.surface = integrator.findContacts(ball).ground.surface;
  setAtRest(context, ball);
  emitBallEvent(context, ball, { type: 'placed' });
}

/** A holed ball drops the rest of the way. */
export function runHoled(context: HoleContext, ball: Ball): void {
  const cup = context.scene.hole.cups[cupOf(context, ball)];
  const { position, velocity } = ball;
  if (!cup || ball.grounded) return;
  const bottom = cup.position.y - CUP_DEPTH + BALL_RADIUS;
  set(velocity, 0, Math.min(0, velocity.y) - context.tuning.gravity * TICK, 0);
  position.y = Math.max(bottom, position.y + velocity.y * TICK);
  if (position.y > bottom) return;
  ball.grounded = true;
  set(velocity, 0, 0, 0);
  set(ball.spin, 0, 0, 0);
}

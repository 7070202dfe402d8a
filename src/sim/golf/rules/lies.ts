// A ball at rest: how it is set down, rides a platform, is disturbed and is struck.
import { rotate, unrotate } from '#sim/core/quat.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import {
  add,
  addScaled,
  copy,
  cross,
  normalize,
  scale,
  set,
  subtract,
  type Vec3,
  vec3,
} from '#sim/core/vec3.ts';
import { CONTACT_GAP, type Contact } from '#sim/golf/ball/contacts.ts';
import { isInsideField } from '#sim/golf/ball/forces.ts';
import type { BallIntegrator } from '#sim/golf/ball/integrator.ts';
import { matchSpin } from '#sim/golf/ball/rolling.ts';
import { within } from '#sim/golf/course/bounds.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { isPlainPutt, type StrikeCommand, type StrokeShape, shapeOfStrike } from './commands.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import { type Ball, isOn, moverPose } from './state.ts';

/** A deck that tilts further than this (about 8°) lets its ball roll. */
const MIN_LEVEL_NORMAL = 0.99;
const SCRAPE_DEPTH = 0.001;

const pose = createPose();
const scratch = vec3();
const up = vec3();

/** The ball's position in the frame of what it is on. */
export function positionOnDeck(out: Vec3, { scene, state }: HoleContext, { deck, position }: Ball): Vec3 {
  if (deck < 0) return copy(out, position);
  moverPose(pose, scene.hole.movers[deck]!, state.movers[deck]!);
  return unrotate(out, subtract(out, position, pose.position), pose.rotation);
}

export function setAtRest(context: HoleContext, ball: Ball): void {
  ball.status = 'resting';
  ball.struck = false;
  ball.knocked &&= false;
  ball.skids &&= false;
  ball.lofted &&= false;
  ball.grounded = true;
  ball.gravity = 0;
  ball.age = 0;
  ball.stillTicks = 0;
  set(ball.velocity, 0, 0, 0);
  set(ball.spin, 0, 0, 0);
  positionOnDeck(ball.anchor, context, ball);
}

/** Friction would not carry a ball on a platform, so it is held in the platform's frame. */
export function rideDeck({ scene, state }: HoleContext, ball: Ball): void {
  if (ball.deck < 0) return;
  moverPose(pose, scene.hole.movers[ball.deck]!, state.movers[ball.deck]!);
  add(ball.position, rotate(ball.position, ball.anchor, pose.rotation), pose.position);
}

/**
 * Whether a field on a channel has come on around it, or a mover that held it against a field may have let go.
 * Otherwise a field acted before the ball came to rest.
 */
function isSwitchedOn({ scene, state, events }: HoleContext, ball: Ball): boolean {
  const { fields, movers } = scene.cellAt(ball.position);
  const mayBeHeld = scene.hole.rules.pushedBallsSettle && movers.length > 0;
  for (let i = 0; i < fields.length; i++) {
    const field = scene.hole.fields[fields[i]!]!;
    if (!(field.control || mayBeHeld) || !isInsideField(field, ball) || !isOn(field.control, state)) continue;
    for (let e = 0; e < events.length; e++) if (events[e]!.type === 'switch') return true;
  }
  return false;
}

/** Whether something will move a resting ball during this tick. If so, the ball has its deck's velocity. */
export function isDisturbed(context: HoleContext, ball: Ball, integrator: BallIntegrator): boolean {
  if (isSwitchedOn(context, ball)) return true;
  if (context.scene.cellAt(ball.position).movers.length === 0) return false;
  const { ground, walls, wallCount, minGap } = integrator.findContacts(ball, 0);
  let disturbed =
    ball.deck >= 0
      ? ground.normal.y < MIN_LEVEL_NORMAL || minGap < -SCRAPE_DEPTH
      : minGap < -2 * SCRAPE_DEPTH;
  for (let i = 0; i < wallCount && !disturbed; i++) {
    const closing = walls[i]!.closingSpeed(ball.velocity);
    disturbed = walls[i]!.mover !== ball.deck && closing > 1e-3 && walls[i]!.gap < closing / TICKS_PER_SECOND;
  }
  if (disturbed && ball.deck >= 0) copy(ball.velocity, ground.velocity);
  return disturbed;
}

function isOutOfReach({ scene }: HoleContext, { position }: Ball): boolean {
  return scene
    .cellAt(position)
    .movers.every((mover) => !within(scene.hole.movers[mover]!.bounds, position, 2 * BALL_RADIUS));
}

/** Notes where a ball lies as it is about to move, for when it goes out. A deck would not be there any more. */
function markLie(context: HoleContext, ball: Ball): void {
  if (ball.status !== 'resting' || ball.deck >= 0) return;
  copy(ball.lie, ball.position);
  if (isOutOfReach(context, ball)) copy(ball.refuge, ball.position);
}

/** Sets a ball moving by something other than its player's stroke: a mechanism, or else another ball. */
export function dislodge(context: HoleContext, ball: Ball, byBall = false): void {
  if (context.scene.hole.rules.knocksKeepTheLie && ball.status === 'resting') {
    // A spot from which a mover pushes the ball is no place to go back to.
    if (byBall || isOutOfReach(context, ball)) markLie(context, ball);
    if (byBall) ball.knocked = true;
  }
  ball.status = 'moving';
}

/** Launches a ball `loft` degrees above `way`, which lies along the ground, and with that share of rolling spin. */
function launch(ball: Ball, ground: Contact, way: Vec3, speed: number, { loft, spin }: StrokeShape): void {
  // This is square to the way and in its vertical plane, so a chip keeps its heading across a slope.
  normalize(up, cross(up, set(up, -way.z, 0, way.x), way));
  addScaled(ball.velocity, ground.velocity, way, speed * cos(loft * DEGREE));
  matchSpin(ball, ground);
  scale(ball.spin, ball.spin, spin);
  addScaled(ball.velocity, ball.velocity, up, speed * sin(loft * DEGREE));
  ball.skids = true;
  ball.lofted = loft > 0;
}

/** Sets the ball rolling along the ground, or chips it. It must have been placed for the start of the tick. */
export function strike(
  context: HoleContext,
  ball: Ball,
  integrator: BallIntegrator,
  command: StrikeCommand,
): void {
  const [speed, heading] = [command.speed / 1000, command.heading / 100];
  markLie(context, ball);
  integrator.release();
  const { ground } = integrator.findContacts(ball);
  if (ground.gap > CONTACT_GAP || ground.normal.y < 0.1) set(ground.normal, 0, 1, 0);
  const { normal } = ground;
  const way = set(scratch, sin(heading * DEGREE), 0, -cos(heading * DEGREE));
  way.y = -(normal.x * way.x + normal.z * way.z) / normal.y;
  addScaled(ball.velocity, ground.velocity, normalize(way, way), speed);
  matchSpin(ball, ground);
  const shape = shapeOfStrike(command);
  if (!isPlainPutt(shape)) launch(ball, ground, way, speed, shape);
  ball.status = 'moving';
  ball.struck = true;
  ball.age = 0;
  ball.stillTicks = 0;
  ball.strokes++;
  emitBallEvent(context, ball, { type: 'strike', speed, heading });
}

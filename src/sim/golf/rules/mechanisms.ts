// Advances switches, doors and movers by one tick.
import { unrotate } from '#sim/core/quat.ts';
import { distance, dot, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { closestOnSolid } from '#sim/golf/ball/closest.ts';
import { CONTACT_GAP } from '#sim/golf/ball/contacts.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { HoleMover, Sensor } from '#sim/golf/course/compiled.ts';
import { createPose, isReturning, type Pose, poseAt } from '#sim/golf/course/pose.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { HoleContext } from './context.ts';
import { type Ball, isInPlay, isOn } from './state.ts';

/** A door does not close while a ball's centre is this near to anything that it sweeps. */
const DOORWAY = BALL_RADIUS + 0.04;
/** A flap starts to open this many seconds before a ball reaches it. */
const FLAP_WARNING = 0.1;

const pose = createPose();
const local = vec3();
const nearest = vec3();

/** How far a point is from a mover in some pose. */
function distanceFrom({ solids }: HoleMover, { position, rotation }: Pose, point: Readonly<Vec3>): number {
  unrotate(local, subtract(local, point, position), rotation);
  let least = Infinity;
  for (let i = 0; i < solids.length; i++)
    least = Math.min(least, distance(local, closestOnSolid(nearest, local, solids[i]!)));
  return least;
}

export function setSwitch({ scene, state, events }: HoleContext, sensor: number, value: number): void {
  const on = value !== 0;
  const { tile, position } = scene.hole.sensors[sensor]!;
  if (on !== (state.sensors[sensor] !== 0)) events.push({ type: 'switch', sensor, tile, position, on });
  state.sensors[sensor] = value;
}

function pushesFlap({ position, direction, bounds }: HoleMover, ball: Ball): boolean {
  const before = dot(position, direction) - dot(ball.position, direction);
  const reach = DOORWAY + Math.max(0, dot(ball.velocity, direction)) * FLAP_WARNING;
  return before > -BALL_RADIUS && before < reach && within(bounds, ball.position, reach);
}

function standsInDoorway({ bounds }: HoleMover, { position }: Ball): boolean {
  return within(bounds, position, DOORWAY);
}

/** For a door at an angle, whose bounds take in much more than its doorway. */
function standsByDoor(mover: HoleMover, { position }: Ball): boolean {
  return distanceFrom(mover, mover, position) < DOORWAY;
}

/** A ball that only leans on the shut door is not under it. */
function liesUnderDoor(mover: HoleMover, { position }: Ball): boolean {
  return distanceFrom(mover, mover, position) < BALL_RADIUS - CONTACT_GAP;
}

function anyBall(
  { state }: HoleContext,
  mover: HoleMover,
  test: (mover: HoleMover, ball: Ball) => boolean,
): boolean {
  for (let i = 0; i < state.balls.length; i++) {
    if (isInPlay(state.balls[i]!) && test(mover, state.balls[i]!)) return true;
  }
  return false;
}

/** A falling domino comes to lie on a ball, and does not crush it. */
function isPropped(context: HoleContext, mover: HoleMover, phase: number): boolean {
  if (mover.delay === undefined || phase < mover.delay) return false;
  poseAt(pose, mover, phase + 1);
  return anyBall(context, mover, touchesPose);
}

function touchesPose(mover: HoleMover, { position }: Ball): boolean {
  return distanceFrom(mover, pose, position) < BALL_RADIUS - CONTACT_GAP;
}

function doorRate(context: HoleContext, mover: HoleMover, phase: number): number {
  const open = mover.oneWay ? anyBall(context, mover, pushesFlap) : isOn(mover.control, context.state);
  if (open) return phase < mover.ticks && !isPropped(context, mover, phase) ? 1 : 0;
  const isAtAnAngle = mover.travel.type === 'slide' && context.scene.hole.tiles[mover.tile]!.piece;
  const isInTheWay = isAtAnAngle ? standsByDoor : standsInDoorway;
  return phase > 0 && (mover.oneWay || !anyBall(context, mover, isInTheWay)) ? -1 : 0;
}

/** Whether a mover that is under way has come within a tripwire's radius. */
function isTripped({ scene, state }: HoleContext, { position, radius }: Sensor): boolean {
  for (let i = 0; i < state.movers.length; i++) {
    const mover = scene.hole.movers[i]!;
    const { phase, rate } = state.movers[i]!;
    if (rate <= 0 || phase < (mover.delay ?? 0) || !within(mover.bounds, position, radius)) continue;
    if (distanceFrom(mover, poseAt(pose, mover, phase), position) < radius) return true;
  }
  return false;
}

/** Runs down timed switches, and gives every mover its phase at the end of this tick. */
export function runMechanisms(context: HoleContext): void {
  const { scene, state, events } = context;
  for (let sensor = 0; sensor < state.sensors.length; sensor++) {
    if (state.sensors[sensor]! > 0) setSwitch(context, sensor, state.sensors[sensor]! - 1);
    const part = scene.hole.sensors[sensor]!;
    if (part.effect.type === 'tripwire' && state.sensors[sensor]! >= 0 && isTripped(context, part))
      setSwitch(context, sensor, part.effect.ticks);
  }
  for (let index = 0; index < state.movers.length; index++) {
    const mover = scene.hole.movers[index]!;
    const now = state.movers[index]!;
    if (mover.timing === 'door') {
      const rate = doorRate(context, mover, now.phase);
      const starts = mover.delay ? rate > 0 && now.phase === mover.delay : rate !== 0 && rate !== now.rate;
      if (starts) {
        events.push({
          type: 'gate',
          mover: index,
          tile: mover.tile,
          position: mover.position,
          open: rate > 0,
        });
      }
      now.rate = rate;
      now.phase += rate;
    } else {
      const waits = mover.yields && isReturning(mover, now.phase) && anyBall(context, mover, liesUnderDoor);
      now.rate = isOn(mover.control, state) && !waits ? 1 : 0;
      now.phase = (now.phase + now.rate) % mover.ticks;
    }
  }
}

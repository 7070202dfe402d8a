// Portals, pipes, cannons and catapults, which take the ball off the course and put it out elsewhere.

import { rotate } from '#sim/core/quat.ts';
import { clamp } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import {
  addScaled,
  distance,
  dot,
  length,
  normalize,
  scale,
  set,
  subtract,
  type Vec3,
  vec3,
} from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import type { Effect } from '#sim/golf/course/parts.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import { type Ball, isOn } from './state.ts';

const MIN_EXIT_SPEED = 0.9;
const FUSE_SECONDS = 0.6;
const PIPE_SPEED = 4;
const MAX_PIPE_SECONDS = 1.5;
/** A catapult holds a ball for this long at most, so that no stroke is endless. */
const MAX_HOLD_TICKS = 8 * TICKS_PER_SECOND;
/** The least slope at which a catapult's ball comes down on its mark. */
const MIN_DESCENT = 0.4;

const up = vec3();
const way = vec3();

/** The normal of the floor that a sensor stands on. */
function upAt({ scene }: HoleContext, { tile }: Sensor): Vec3 {
  const { piece, rotation } = scene.hole.tiles[tile]!;
  set(up, 0, 1, 0);
  return piece ? rotate(up, up, rotation) : up;
}

/** Sets the ball rolling from an exit: by default, the way that it faces. */
export function rollOut(
  context: HoleContext,
  ball: Ball,
  exit: Sensor,
  speed: number,
  direction: Readonly<Vec3> = exit.direction,
): void {
  const { position } = exit;
  set(ball.position, position.x, position.y + BALL_RADIUS / upAt(context, exit).y, position.z);
  scale(ball.velocity, direction, speed);
  set(ball.spin, (direction.z * speed) / BALL_RADIUS, 0, (-direction.x * speed) / BALL_RADIUS);
  ball.status = 'moving';
  ball.carrier = -1;
  ball.deck = -1;
}

export function exitOf({ scene }: HoleContext, sensor: number): Sensor {
  const { sensors } = scene.hole;
  return sensors[sensors[sensor]!.exit ?? sensor]!;
}

export function teleport(context: HoleContext, ball: Ball, sensor: number): void {
  const exit = exitOf(context, sensor);
  const { effect, tile } = context.scene.hole.sensors[sensor]!;
  const { x, z } = ball.velocity;
  emitBallEvent(context, ball, { type: 'portal', stage: 'in', tile });
  const keepsDirection = effect.type === 'portal' && effect.keepsDirection && (x !== 0 || z !== 0);
  // The same heading, along the floor at the exit.
  set(way, x, 0, z).y = -dot(way, upAt(context, exit)) / up.y;
  const speed = Math.max(MIN_EXIT_SPEED, length(ball.velocity));
  rollOut(context, ball, exit, speed, keepsDirection ? normalize(way, way) : exit.direction);
  emitBallEvent(context, ball, { type: 'portal', stage: 'out', tile: exit.tile });
}

/** Takes the ball into a pipe or a cannon. */
export function startCarrying(context: HoleContext, ball: Ball, sensor: number): void {
  const { effect, tile } = context.scene.hole.sensors[sensor]!;
  const { position } = exitOf(context, sensor);
  const isPipe = effect.type === 'pipe';
  const seconds = isPipe
    ? clamp(distance(position, ball.position) / PIPE_SPEED, 0.5, MAX_PIPE_SECONDS)
    : FUSE_SECONDS;
  ball.status = 'carried';
  ball.carrier = sensor;
  ball.grounded = false;
  ball.wait = Math.round(seconds * TICKS_PER_SECOND);
  // It glides to where it will come out, which gives a camera something to follow.
  scale(ball.velocity, subtract(ball.velocity, position, ball.position), TICKS_PER_SECOND / ball.wait);
  emitBallEvent(context, ball, { type: isPipe ? 'pipe' : 'cannon', stage: 'in', tile });
}

/** The level and upward speeds with which a cannon or catapult throws. One that could not reach its `rise` aims higher. */
export function launchSpeeds(
  { range, degrees, rise }: Extract<Effect, { type: 'cannon' }>,
  gravity: number,
): [level: number, upward: number] {
  const angle = degrees * DEGREE;
  if (!rise) {
    const speed = Math.sqrt((range * gravity) / sin(2 * angle));
    return [speed * cos(angle), speed * sin(angle)];
  }
  const slope = Math.max(sin(angle) / cos(angle), (2 * rise) / range + MIN_DESCENT);
  const level = range * Math.sqrt(gravity / (2 * (range * slope - rise)));
  return [level, level * slope];
}

export function runCarried(context: HoleContext, ball: Ball): void {
  addScaled(ball.position, ball.position, ball.velocity, 1 / TICKS_PER_SECOND);
  if (--ball.wait > 0) return;
  const exit = exitOf(context, ball.carrier);
  const { effect, tile, control } = exit;
  if (!isOn(control, context.state) && ball.wait > -MAX_HOLD_TICKS) {
    set(ball.velocity, 0, 0, 0);
    return;
  }
  if (effect.type === 'cannon') {
    const [level, upward] = launchSpeeds(effect, context.tuning.gravity);
    rollOut(context, ball, exit, level);
    ball.velocity.y = upward;
    set(ball.spin, 0, 0, 0);
  } else {
    rollOut(context, ball, exit, effect.type === 'outlet' ? effect.speed : 0);
  }
  emitBallEvent(context, ball, { type: effect.type === 'cannon' ? 'cannon' : 'pipe', stage: 'out', tile });
}

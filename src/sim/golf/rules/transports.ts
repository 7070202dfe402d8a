// Portals, pipes and cannons, which take the ball off the course and put it out elsewhere.
import { clamp } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { addScaled, distance, length, scale, set, subtract } from '#sim/core/vec3.ts';
import type { Sensor } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS, TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import type { Ball } from './state.ts';

const MIN_EXIT_SPEED = 0.9;
const FUSE_SECONDS = 0.6;
const PIPE_SPEED = 4;
const MAX_PIPE_SECONDS = 1.5;

function rollOut(ball: Ball, { position, direction }: Sensor, speed: number): void {
  set(ball.position, position.x, position.y + BALL_RADIUS, position.z);
  scale(ball.velocity, direction, speed);
  set(ball.spin, (direction.z * speed) / BALL_RADIUS, 0, (-direction.x * speed) / BALL_RADIUS);
  ball.status = 'moving';
  ball.carrier = -1;
  ball.deck = -1;
}

function exitOf({ scene }: HoleContext, sensor: number): Sensor {
  const { sensors } = scene.hole;
  return sensors[sensors[sensor]!.exit ?? sensor]!;
}

export function teleport(context: HoleContext, ball: Ball, sensor: number): void {
  const exit = exitOf(context, sensor);
  emitBallEvent(context, ball, {
    type: 'portal',
    stage: 'in',
    tile: context.scene.hole.sensors[sensor]!.tile,
  });
  rollOut(ball, exit, Math.max(MIN_EXIT_SPEED, length(ball.velocity)));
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

export function runCarried(context: HoleContext, ball: Ball): void {
  addScaled(ball.position, ball.position, ball.velocity, 1 / TICKS_PER_SECOND);
  if (--ball.wait > 0) return;
  const exit = exitOf(context, ball.carrier);
  const { effect, tile } = exit;
  if (effect.type === 'cannon') {
    const angle = effect.degrees * DEGREE;
    const speed = Math.sqrt((effect.range * context.tuning.gravity) / sin(2 * angle));
    rollOut(ball, exit, speed * cos(angle));
    ball.velocity.y = speed * sin(angle);
    set(ball.spin, 0, 0, 0);
  } else {
    rollOut(ball, exit, effect.type === 'outlet' ? effect.speed : 0);
  }
  emitBallEvent(context, ball, { type: effect.type === 'cannon' ? 'cannon' : 'pipe', stage: 'out', tile });
}

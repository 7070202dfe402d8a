// Collisions between balls, as swept spheres.
import { addScaled, copy, dot, normalize, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import { dislodge } from './lies.ts';
import { type Ball, isInPlay } from './state.ts';

const apart = vec3();
const closing = vec3();
const step = vec3();

/** The share of the tick at which two balls first touch, or -1. Balls that start it overlapping pass. */
function timeOfImpact(a: Ball, fromA: Vec3, b: Ball, fromB: Vec3): number {
  subtract(apart, fromA, fromB);
  subtract(closing, subtract(closing, a.position, b.position), apart);
  const room = dot(apart, apart) - 4 * BALL_RADIUS * BALL_RADIUS;
  const approach = -dot(apart, closing);
  const root = approach * approach - dot(closing, closing) * room;
  if (room < -1e-7 || approach <= 0 || root < 0) return -1;
  const share = Math.max(0, (approach - Math.sqrt(root)) / dot(closing, closing));
  return share <= 1 ? share : -1;
}

/** Moves a ball back to the moment of impact, and applies the impulse to its velocity and its roll. */
function knock(ball: Ball, from: Vec3, share: number, normal: Vec3, speed: number): void {
  addScaled(ball.position, from, subtract(step, ball.position, from), share);
  addScaled(ball.velocity, ball.velocity, normal, speed);
  ball.spin.x += (normal.z * speed) / BALL_RADIUS;
  ball.spin.z -= (normal.x * speed) / BALL_RADIUS;
}

/** Bounces balls off each other. `starts` holds where each was at the start of the tick. */
export function collideBalls(context: HoleContext, starts: readonly Vec3[]): void {
  const { balls } = context.state;
  for (let i = 0; i < balls.length; i++) {
    for (let j = i + 1; j < balls.length; j++) {
      const a = balls[i]!;
      const b = balls[j]!;
      const share = isInPlay(a) && isInPlay(b) ? timeOfImpact(a, starts[i]!, b, starts[j]!) : -1;
      if (share < 0) continue;
      const normal = normalize(apart, addScaled(apart, apart, closing, share));
      const speed = -dot(subtract(closing, a.velocity, b.velocity), normal);
      if (speed <= 0) continue;
      const change = (speed * (1 + context.tuning.ballBounce)) / 2;
      dislodge(context, a, true);
      dislodge(context, b, true);
      knock(a, starts[i]!, share, normal, change);
      knock(b, starts[j]!, share, normal, -change);
      copy(starts[i]!, a.position);
      copy(starts[j]!, b.position);
      emitBallEvent(context, a.struck ? a : b, { type: 'hit', material: 'ball', speed, tile: -1 });
    }
  }
}

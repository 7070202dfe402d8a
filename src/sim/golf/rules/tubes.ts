// A ball in a tube, which runs along its curve like a bead on a wire.
import { rotate } from '#sim/core/quat.ts';
import { add, addScaled, dot, length, scale, subtract, vec3 } from '#sim/core/vec3.ts';
import { ROLLING_SHARE } from '#sim/golf/ball/rolling.ts';
import { pointOnPath, wayOnPath } from '#sim/golf/course/path.ts';
import { BALL_RADIUS, TICKS_PER_SECOND, TOP_SPEED } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from './context.ts';
import type { Ball } from './state.ts';
import { exitOf, rollOut } from './transports.ts';

/** In m/s². */
const TUBE_DRAG = 0.3;
/** A long tube hurries the ball, so that no stroke is endless. */
const MAX_TUBE_SECONDS = 6;

const point = vec3();
const way = vec3();

export function enterTube(context: HoleContext, ball: Ball, sensor: number): void {
  const { position, direction, tile } = context.scene.hole.sensors[sensor]!;
  ball.status = 'carried';
  ball.carrier = sensor;
  ball.grounded = false;
  // It is below 0 while the ball is still in front of the mouth.
  ball.along = Math.min(0, dot(subtract(point, ball.position, position), direction));
  emitBallEvent(context, ball, { type: 'pipe', stage: 'in', tile });
}

/** Moves a carried ball for one tick, if what carries it is a tube. */
export function runTube(context: HoleContext, ball: Ball): boolean {
  const { hole } = context.scene;
  const { effect, tile, position: mouth } = hole.sensors[ball.carrier]!;
  if (effect.type !== 'tube') return false;
  const { path, metres } = effect;
  const { rotation } = hole.tiles[tile]!;
  const before = length(ball.velocity);
  const least = Math.max(effect.speed, metres / MAX_TUBE_SECONDS);
  rotate(way, wayOnPath(way, path, Math.max(0, ball.along!) / metres), rotation);
  const slowing = (ROLLING_SHARE * context.tuning.gravity * way.y + TUBE_DRAG) / TICKS_PER_SECOND;
  const speed = Math.min(TOP_SPEED, Math.max(least, before - slowing));
  const along = ball.along! + speed / TICKS_PER_SECOND;
  ball.along = along;
  if (along >= metres) {
    rollOut(context, ball, exitOf(context, ball.carrier), speed);
    emitBallEvent(context, ball, { type: 'pipe', stage: 'out', tile });
    return true;
  }
  add(ball.position, mouth, rotate(point, pointOnPath(point, path, along / metres), rotation));
  addScaled(ball.position, ball.position, way, Math.min(0, along)).y += BALL_RADIUS;
  scale(ball.velocity, way, speed);
  return true;
}

// Trigger volumes: plates, levers, keys, coins, jump pads, and the mouths of portals, pipes, tubes and cannons.

import { unrotate } from '#sim/core/quat.ts';
import { clamp, unreachable } from '#sim/core/scalar.ts';
import { dot, length, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole, Sensor } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext, isOverlong } from './context.ts';
import { setSwitch } from './mechanisms.ts';
import type { Ball } from './state.ts';
import { startCarrying, teleport } from './transports.ts';
import { enterTube } from './tubes.ts';

/** How far above a sensor the ball's underside may be. It must roll over a plate or pad, but may fly through the rest. */
const PRESS_HEIGHT = 0.02;
const PASS_HEIGHT = 0.1;
/** The cosine of the widest angle that still counts as going a switch's way. */
const FORWARD = 0.5;
/** The floor under a piece may curve, or slope under one that is upright, by this share of its sensor's radius. */
const FLOOR_RISE = 0.3;

const offset = vec3();

function isAtHeight(hole: CompiledHole, sensor: Sensor, ball: Ball, point: Readonly<Vec3>): boolean {
  const { effect, position, radius, tile } = sensor;
  const placed = tile < 0 ? undefined : hole.tiles[tile]!;
  const above = placed?.piece
    ? unrotate(offset, subtract(offset, point, position), placed.rotation).y - BALL_RADIUS
    : point.y - BALL_RADIUS - position.y;
  if (placed?.piece && ball.grounded && Math.abs(above) < FLOOR_RISE * radius) return true;
  if (effect.type === 'coin') return Math.abs(above) < PASS_HEIGHT;
  return (
    above > -0.03 && above < (effect.type === 'plate' || effect.type === 'jump' ? PRESS_HEIGHT : PASS_HEIGHT)
  );
}

function isOver(sensor: Sensor, point: Readonly<Vec3>): boolean {
  const x = point.x - sensor.position.x;
  const z = point.z - sensor.position.z;
  return x * x + z * z <= sensor.radius * sensor.radius;
}

/** A swept test over the tick's whole path, so that a fast ball misses nothing. */
function crosses(sensor: Sensor, from: Readonly<Vec3>, to: Readonly<Vec3>): boolean {
  const stepX = to.x - from.x;
  const stepZ = to.z - from.z;
  const x = sensor.position.x - from.x;
  const z = sensor.position.z - from.z;
  const share = clamp((x * stepX + z * stepZ) / (stepX * stepX + stepZ * stepZ || 1), 0, 1);
  const missX = x - share * stepX;
  const missZ = z - share * stepZ;
  return missX * missX + missZ * missZ <= sensor.radius * sensor.radius;
}

function trigger(context: HoleContext, ball: Ball, sensor: number, entering: boolean): void {
  const { effect, tile, direction } = context.scene.hole.sensors[sensor]!;
  const { sensors } = context.state;
  const isSet = sensors[sensor] !== 0;
  switch (effect.type) {
    case 'plate':
    case 'lever': {
      const rightWay = !effect.entry || dot(ball.velocity, effect.entry) > FORWARD * length(ball.velocity);
      // A ball that stays on a timed plate keeps it pressed.
      if (effect.type === 'plate' && (entering ? rightWay : isSet)) setSwitch(context, sensor, effect.ticks);
      if (effect.type === 'lever' && entering && rightWay)
        setSwitch(context, sensor, isSet ? 0 : effect.ticks);
      return;
    }
    case 'key':
    case 'coin':
      if (isSet) return;
      sensors[sensor] = -1;
      emitBallEvent(
        context,
        ball,
        effect.type === 'key' ? { type: 'key', sensor, tile } : { type: 'coin', sensor, gives: effect.gives },
      );
      return;
    case 'jump':
      if (!entering || isOverlong(ball)) return;
      ball.velocity.y = effect.speed;
      ball.gravity = effect.gravity;
      emitBallEvent(context, ball, { type: 'jump', sensor, tile });
      return;
    case 'portal':
      if (entering && !isOverlong(ball)) teleport(context, ball, sensor);
      return;
    case 'cannon':
      if (entering && !isOverlong(ball)) startCarrying(context, ball, sensor);
      return;
    case 'pipe':
      startCarrying(context, ball, sensor);
      return;
    case 'tube':
      if (dot(ball.velocity, direction) > 0 && !isOverlong(ball)) enterTube(context, ball, sensor);
      return;
    case 'tripwire':
    case 'outlet':
      return;
    default:
      unreachable(effect);
  }
}

/** Triggers each sensor that the ball crossed during this tick, on its way from `from`. */
export function runSensors(context: HoleContext, ball: Ball, from: Readonly<Vec3>): void {
  const { sensors } = context.scene.cellAt(ball.position);
  const { hole } = context.scene;
  const { x, z } = ball.position;
  // A ball that one sensor has sent elsewhere meets no other.
  for (let i = 0; i < sensors.length && ball.position.x === x && ball.position.z === z; i++) {
    const sensor = hole.sensors[sensors[i]!]!;
    if (!crosses(sensor, from, ball.position) || !isAtHeight(hole, sensor, ball, ball.position)) continue;
    trigger(context, ball, sensors[i]!, !(isOver(sensor, from) && isAtHeight(hole, sensor, ball, from)));
  }
}

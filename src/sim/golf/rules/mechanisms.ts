// Advances switches, doors and movers by one tick.
import { dot } from '#sim/core/vec3.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { HoleMover } from '#sim/golf/course/compiled.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { HoleContext } from './context.ts';
import { type Ball, isInPlay, isOn } from './state.ts';

/** A door does not close while a ball's centre is this near to anything that it sweeps. */
const DOORWAY = BALL_RADIUS + 0.04;
/** A flap starts to open this many seconds before a ball reaches it. */
const FLAP_WARNING = 0.1;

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

function doorRate(context: HoleContext, mover: HoleMover, phase: number): number {
  const open = mover.oneWay ? anyBall(context, mover, pushesFlap) : isOn(mover.control, context.state);
  if (open) return phase < mover.ticks ? 1 : 0;
  return phase > 0 && (mover.oneWay || !anyBall(context, mover, standsInDoorway)) ? -1 : 0;
}

/** Runs down timed switches, and gives every mover its phase at the end of this tick. */
export function runMechanisms(context: HoleContext): void {
  const { scene, state, events } = context;
  for (let sensor = 0; sensor < state.sensors.length; sensor++) {
    if (state.sensors[sensor]! > 0) setSwitch(context, sensor, state.sensors[sensor]! - 1);
  }
  for (let index = 0; index < state.movers.length; index++) {
    const mover = scene.hole.movers[index]!;
    const now = state.movers[index]!;
    if (mover.timing === 'door') {
      const rate = doorRate(context, mover, now.phase);
      if (rate !== 0 && rate !== now.rate) {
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
      now.rate = isOn(mover.control, state) ? 1 : 0;
      now.phase = (now.phase + now.rate) % mover.ticks;
    }
  }
}

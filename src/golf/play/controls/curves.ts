// The controls' response curves. Each is a closed-form function of time, so the frame rate cannot change it.
import { clamp, lerp, wrap } from '#sim/core/scalar.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';
import type { GolfControlTuning } from './tunables.ts';

const SLOW_TURN_SECONDS = 0.2;
const SPEEDING_UP_SECONDS = 0.6;
const SWING_DEGREES = 90;
const SLOW_SWING_DEGREES = 5;

/** In m/s, for a power from 0 to 1. The cube leaves half the meter to putts of under 4 m. */
export function speedOf(power: number, { softest, curve }: GolfControlTuning): number {
  return lerp(softest, FULL_POWER_SPEED, lerp(power, power ** 3, curve));
}

/** The inverse of `speedOf`, by bisection. */
export function powerOf(speed: number, tuning: GolfControlTuning): number {
  let power = 0;
  for (let step = 0.5; step > 1e-4; step /= 2) if (speedOf(power + step, tuning) <= speed) power += step;
  return power;
}

/** From 0 to 1 and back, for as long as it runs. */
export function meterAt(seconds: number, { meterSeconds }: GolfControlTuning): number {
  return 1 - Math.abs(wrap(seconds / meterSeconds, 2) - 1);
}

/** How far an arrow key has turned the aim after being held this long. */
export function turnAfter(
  seconds: number,
  { slowTurn, fastTurn }: Pick<GolfControlTuning, 'slowTurn' | 'fastTurn'>,
): number {
  const speeding = clamp(seconds - SLOW_TURN_SECONDS, 0, SPEEDING_UP_SECONDS);
  const fast = Math.max(0, seconds - SLOW_TURN_SECONDS - SPEEDING_UP_SECONDS);
  return slowTurn * seconds + (fastTurn - slowTurn) * (speeding ** 2 / (2 * SPEEDING_UP_SECONDS) + fast);
}

/** The same for the keys that set a pull's power, of which a tap is one hundredth. */
export function pullAfter(seconds: number): number {
  return turnAfter(seconds, { slowTurn: 0.1, fastTurn: 0.45 });
}

/** The swinging arrow's degrees from the line. It starts part-way to the left, so an instant press does not hit the line. */
export function swingAt(seconds: number, { fastSwing, slowSwing }: GolfControlTuning): number {
  const slow = SLOW_SWING_DEGREES / slowSwing;
  const quarter = slow + (SWING_DEGREES - SLOW_SWING_DEGREES) / fastSwing;
  const fromLine = quarter - Math.abs(wrap(seconds + 0.4 * quarter, 4 * quarter) - 2 * quarter);
  const time = Math.abs(fromLine);
  return Math.sign(fromLine) * (Math.min(time, slow) * slowSwing + Math.max(0, time - slow) * fastSwing);
}

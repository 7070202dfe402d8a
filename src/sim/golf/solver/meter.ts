// The power meter at its default settings. A person chooses a stroke, and makes errors, on this scale.
import { clamp } from '#sim/core/scalar.ts';
import { FULL_POWER_SPEED } from '#sim/golf/dimensions.ts';

/** From the bottom to the top. */
export const METER_MILLISECONDS = 2000;
export const MIN_METER_SPEED = 0.3;
const CUBIC = 3.5;
const LINEAR = FULL_POWER_SPEED - MIN_METER_SPEED - CUBIC;

export function speedAt(power: number): number {
  const share = clamp(power, 0, 1);
  return MIN_METER_SPEED + (LINEAR + CUBIC * share * share) * share;
}

export function powerAt(speed: number): number {
  let power = 1;
  // Newton's method, which cannot overshoot from above on this curve.
  for (let step = 0; step < 8; step++)
    power = clamp(power - (speedAt(power) - speed) / (LINEAR + 3 * CUBIC * power * power), 0, 1);
  return power;
}

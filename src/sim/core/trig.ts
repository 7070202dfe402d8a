// Deterministic trigonometry. Math.sin and the like differ in the last bit between engines, which would desync replays.
// These use only + - * / and sqrt, which IEEE 754 fixes exactly.

import { wrap } from './scalar.ts';

export const TAU = 2 * Math.PI;
export const DEGREE = Math.PI / 180;
const QUARTER_TURN = Math.PI / 2;

/** sin(angle + quarters · 90°), by Taylor series within 45° of the nearest axis. */
function shiftedSine(angle: number, quarters: number): number {
  const axis = Math.round(angle / QUARTER_TURN);
  const x = angle - axis * QUARTER_TURN;
  const quadrant = (axis + quarters) & 3;
  const odd = (quadrant & 1) === 0;
  let sum = 1;
  for (let n = odd ? 15 : 16; n > 1; n -= 2) sum = 1 - (sum * x * x) / (n * (n - 1));
  const value = odd ? sum * x : sum;
  return quadrant < 2 ? value : 0 - value;
}

export function sin(angle: number): number {
  return shiftedSine(angle, 0);
}

export function cos(angle: number): number {
  return shiftedSine(angle, 1);
}

/** For ratios within ±1. Two halvings of the angle make the series short. */
function atan(ratio: number): number {
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const x = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = 1 / n - sum * x * x;
  return 4 * x * sum;
}

export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  if (Math.abs(y) > Math.abs(x)) return Math.sign(y) * QUARTER_TURN - atan(x / y);
  if (x > 0) return atan(y / x);
  return atan(y / x) + (y < 0 ? -Math.PI : Math.PI);
}

/** The compass heading of a step east and south: degrees clockwise from north, 0 up to 360. */
export function headingOf(east: number, south: number): number {
  return (atan2(east, -south) / DEGREE + 360) % 360;
}

/** The short way round from one heading to another: degrees, from -180 up to 180. */
export function turnBetween(from: number, to: number): number {
  return wrap(to - from + 180, 360) - 180;
}

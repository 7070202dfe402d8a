import { clamp } from '#sim/core/scalar.ts';

/** A safe pilot banks about the first at a gate, and a bold one the second. */
const SUMS = { modest: 500, grand: 40_000 };

/** From 0 to 1: how large a celebration a sum deserves. It grows by equal steps as the sum doubles. */
export function bankSize(points: number): number {
  return clamp(Math.log(Math.max(1, points) / SUMS.modest) / Math.log(SUMS.grand / SUMS.modest), 0, 1);
}

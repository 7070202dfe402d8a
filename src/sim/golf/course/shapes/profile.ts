// A value that varies along a line, such as a lane's height, width or bank.
import { clamp } from '#sim/core/scalar.ts';

/** A value, and how much it grows in a metre. */
export interface Graded {
  value: number;
  slope: number;
}

/** The cubic Hermite curve between two values that lie `span` apart. Beyond them it runs straight on. */
export function hermite(out: Graded, from: Graded, to: Graded, span: number, share: number): Graded {
  const t = clamp(share, 0, 1);
  const mean = (to.value - from.value) / span;
  const square = 3 * mean - 2 * from.slope - to.slope;
  const cube = from.slope + to.slope - 2 * mean;
  out.slope = from.slope + t * (2 * square + 3 * t * cube);
  out.value = from.value + span * (t * (from.slope + t * (square + t * cube)) + (share - t) * out.slope);
  return out;
}

/**
 * Interpolates values at growing distances. A smooth profile is level at both ends, and never overshoots a value
 * (Fritsch and Butland's slopes).
 */
export function profileOf(
  distances: readonly number[],
  values: readonly number[],
  smooth: boolean,
): (distance: number) => Graded {
  const spanOf = (index: number): number => distances[index + 1]! - distances[index]!;
  const meanOf = (index: number): number => (values[index + 1]! - values[index]!) / spanOf(index) || 0;
  const knot = (index: number, span: number): Graded => {
    const [before, after] = [meanOf(index - 1), meanOf(index)];
    const eased = before * after > 0 ? (2 * before * after) / (before + after) : 0;
    return { value: values[index]!, slope: smooth ? eased : meanOf(span) };
  };
  return (distance) => {
    let [low, high] = [0, distances.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (distances[middle]! <= distance) low = middle;
      else high = middle;
    }
    const share = (distance - distances[low]!) / spanOf(low);
    return hermite({ value: 0, slope: 0 }, knot(low, low), knot(high, low), spanOf(low), share);
  };
}

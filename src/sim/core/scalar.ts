export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Eases 0..1 to 0..1, level at both ends. */
export function smoothstep(share: number): number {
  const t = clamp(share, 0, 1);
  return t * t * (3 - 2 * t);
}

/** The remainder that is never negative: wrap(-10, 360) is 350. */
export function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** Rounds to a multiple of 1 / `steps`, and never gives -0. */
export function roundTo(value: number, steps: number): number {
  return Math.round(value * steps) / steps + 0;
}

/** An exhaustiveness check for a switch over a union: a missing case fails to compile. */
export function unreachable(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

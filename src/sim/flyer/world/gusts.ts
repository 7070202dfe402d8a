import { smoothstep } from '#sim/core/scalar.ts';

/** A stretch of crosswind, the whole corridor wide and high. */
export interface Gust {
  readonly id: number;
  /** Where it starts. */
  readonly distance: number;
  readonly length: number;
  /** Metres to the right for each metre flown. */
  readonly push: number;
}

const EDGE = 12;

export function gustPush(gust: Gust, distance: number): number {
  const into = distance - gust.distance;
  return gust.push * smoothstep(Math.min(into, gust.length - into) / EDGE);
}

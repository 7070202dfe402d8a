export const FLIGHT_TICKS_PER_SECOND = 60;
export const TICK_SECONDS = 1 / FLIGHT_TICKS_PER_SECOND;

export function ticksIn(seconds: number): number {
  return Math.round(seconds * FLIGHT_TICKS_PER_SECOND);
}

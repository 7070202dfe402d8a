import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { endRun, type FlightContext } from './context.ts';

/** The share of a tank below which the pilot is warned. */
export const LOW_FUEL = 0.3;

export function refuel(context: FlightContext, plane: Plane, share: number): void {
  plane.fuel = Math.min(1, plane.fuel + share);
  if (plane.phase.name !== 'gliding') return;
  plane.phase = { name: 'flying' };
  plane.tally.rescues++;
  context.emit(plane, { type: 'rescued' });
}

/** `pace` multiplies what is burnt. */
export function burnFuel(context: FlightContext, plane: Plane, pace = 1): void {
  const tuning = context.handling;
  if (context.calm) return;
  if (plane.phase.name === 'gliding') {
    if (--plane.phase.ticksLeft <= 0) endRun(context, plane, { outcome: 'dry' });
    return;
  }
  const before = plane.fuel;
  // A speed pickup is a boost for free.
  const rate = plane.boosting && plane.timers.speed === 0 ? tuning.boostBurn : 1;
  plane.fuel = Math.max(0, before - (pace * rate * TICK_SECONDS) / tuning.tankTime);
  if (before >= LOW_FUEL && plane.fuel < LOW_FUEL) context.emit(plane, { type: 'lowFuel' });
  if (plane.fuel > 0) return;
  plane.phase = { name: 'gliding', ticksLeft: ticksIn(tuning.glideTime) };
  context.emit(plane, { type: 'glide' });
}

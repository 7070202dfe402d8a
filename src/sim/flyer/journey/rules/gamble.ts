// The gamble: boldness raises the multiplier, caution lets it decay, a miss loses it, and a gate pays it out.
import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import type { MissCause } from '#sim/flyer/journey/events.ts';
import { type Gamble, paidMultiplier, potValue } from '#sim/flyer/journey/state.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import type { FlightContext } from '#sim/flyer/rules/context.ts';
import { award } from '#sim/flyer/rules/score.ts';
import type { Ring } from '#sim/flyer/world/rings.ts';

export const MAX_GAMBLE = 20;
/** What the multiplier gains: in a second of skimming from afar and at a touch, in one of boost, and at once. */
const GAIN = { farSkim: 0.15, nearSkim: 0.9, boost: 0.15, gap: 0.4, gate: 1 };
/** After `delay` seconds without boldness, this share of the multiplier goes in each second. */
const DECAY = { delay: 1.5, share: 0.08 };
const GAP = { points: 100, rest: 0.8 };
/** A second's worth, at a touch. */
const SKIM_POINTS = 120;

function raise(gamble: Gamble, by: number): void {
  gamble.multiplier = Math.min(MAX_GAMBLE, gamble.multiplier + by);
  gamble.idle = 0;
  gamble.tally.bestMultiplier = Math.max(gamble.tally.bestMultiplier, paidMultiplier(gamble));
}

export function loseMultiplier(context: FlightContext, plane: Plane, gamble: Gamble, cause: MissCause): void {
  const multiplier = paidMultiplier(gamble);
  gamble.multiplier = 1;
  if (multiplier > 1) context.emit(plane, { type: 'multiplierLost', cause, multiplier });
}

/** Running dry costs more than a miss, or it would do no harm to hold boost and glide from ring to ring. */
export function spillPot(context: FlightContext, plane: Plane, gamble: Gamble): void {
  const before = potValue(gamble);
  loseMultiplier(context, plane, gamble, 'fuel');
  gamble.pot = Math.floor(gamble.pot / 2);
  context.emit(plane, { type: 'potLost', points: before - potValue(gamble) });
}

export function bankPot(context: FlightContext, plane: Plane, gamble: Gamble, ring?: Ring): void {
  const points = potValue(gamble);
  const { pot, tally } = gamble;
  context.emit(plane, { type: 'bank', ring, pot, multiplier: paidMultiplier(gamble), points });
  plane.score += points;
  tally.banks++;
  tally.bestBank = Math.max(tally.bestBank, points);
  Object.assign(gamble, { pot: 0, multiplier: 1, gatesPassed: 0 });
}

export function passGate(context: FlightContext, plane: Plane, gamble: Gamble, ring: Ring): void {
  gamble.gatesPassed++;
  raise(gamble, GAIN.gate);
  context.emit(plane, { type: 'gatePassed', ring, multiplier: paidMultiplier(gamble) });
}

export function threadGap(context: FlightContext, plane: Plane, gamble: Gamble): void {
  if (gamble.gapRest > 0) return;
  gamble.gapRest = ticksIn(GAP.rest);
  gamble.tally.gaps++;
  raise(gamble, GAIN.gap);
  const points = award(plane, context.tuning, GAP.points);
  context.emit(plane, { type: 'gap', points, multiplier: paidMultiplier(gamble) });
}

export function isDecaying({ idle, multiplier }: Gamble): boolean {
  return multiplier > 1 && idle > ticksIn(DECAY.delay);
}

/** One tick of the multiplier, for a plane that is `closeness` from what it skims. */
export function runGamble(context: FlightContext, plane: Plane, gamble: Gamble, closeness: number): void {
  if (closeness > 0 !== gamble.closeness > 0) context.emit(plane, { type: 'skim', on: closeness > 0 });
  gamble.closeness = closeness;
  gamble.idle++;
  if (gamble.gapRest > 0) gamble.gapRest--;
  if (closeness > 0) {
    gamble.tally.skimTicks++;
    raise(gamble, (GAIN.farSkim + (GAIN.nearSkim - GAIN.farSkim) * closeness) * TICK_SECONDS);
    award(plane, context.tuning, Math.round(SKIM_POINTS * closeness * TICK_SECONDS));
  }
  if (plane.boosting || plane.timers.speed > 0) raise(gamble, GAIN.boost * TICK_SECONDS);
  if (isDecaying(gamble))
    gamble.multiplier = Math.max(1, gamble.multiplier * (1 - DECAY.share * TICK_SECONDS));
}

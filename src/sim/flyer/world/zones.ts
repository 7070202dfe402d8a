// Stretches of air that act on a plane: the mechanics of Journey's worlds.
import { wrap } from '#sim/core/scalar.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { TrackPoint } from './corridor.ts';

export type ZoneKind = 'slipstream' | 'thermal' | 'avalanche' | 'waterfall' | 'lightning';

/** A box in track coordinates, which starts at `distance`. */
export interface Zone {
  readonly id: number;
  readonly kind: ZoneKind;
  readonly distance: number;
  readonly length: number;
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  /** The side that an avalanche comes from: -1 is the left. */
  readonly from: number;
  /** The share of lightning's period that is gone at tick 0. */
  readonly phase: number;
}

/** In seconds. */
export const LIGHTNING = { period: 2.4, charge: 1, strike: 0.4 };

export function inZone(zone: Zone, { distance, offset, height }: Readonly<TrackPoint>, margin = 0): boolean {
  return (
    distance >= zone.distance - margin &&
    distance <= zone.distance + zone.length + margin &&
    offset >= zone.left - margin &&
    offset <= zone.right + margin &&
    height >= zone.bottom - margin &&
    height <= zone.top + margin
  );
}

/** The seconds since a zone's lightning last began to charge. */
export function lightningSeconds(zone: Zone, tick: number): number {
  return wrap(tick * TICK_SECONDS + zone.phase * LIGHTNING.period, LIGHTNING.period);
}

/** Lightning always charges, in plain sight, before it strikes. */
export function lightningAt(zone: Zone, tick: number): 'quiet' | 'charging' | 'striking' {
  const seconds = lightningSeconds(zone, tick);
  if (seconds < LIGHTNING.charge) return 'charging';
  return seconds < LIGHTNING.charge + LIGHTNING.strike ? 'striking' : 'quiet';
}

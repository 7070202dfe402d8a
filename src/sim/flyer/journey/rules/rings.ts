import { STATION_GAP } from '#sim/flyer/journey/layout.ts';
import { type Gamble, paidMultiplier } from '#sim/flyer/journey/state.ts';
import { type Plane, remember } from '#sim/flyer/plane/state.ts';
import type { FlightContext } from '#sim/flyer/rules/context.ts';
import { refuel } from '#sim/flyer/rules/fuel.ts';
import { BANDS, type Band, bandOf, countRing, missRing } from '#sim/flyer/rules/rings.ts';
import { award } from '#sim/flyer/rules/score.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import type { Ring } from '#sim/flyer/world/rings.ts';
import { bankPot, loseMultiplier, passGate } from './gamble.ts';

/** Shares of a tank. The sparrow burns 0.14 from ring to ring, and 0.41 with boost, which no ring pays for. */
const RING_FUEL: Readonly<Record<Band, number>> = { bullseye: 0.24, inner: 0.21, edge: 0.17 };
const GOLD_WORTH = 2;

function takeRing(context: FlightContext, plane: Plane, gamble: Gamble | null, ring: Ring, band: Band): void {
  if (ring.kind === 'gate' && gamble) {
    remember(plane.takenRings, ring.id);
    bankPot(context, plane, gamble, ring);
    refuel(context, plane, 1);
    return;
  }
  const streak = countRing(plane, ring, band);
  const points = award(plane, context.tuning, BANDS[band].points * (ring.kind === 'gold' ? GOLD_WORTH : 1));
  context.emit(plane, {
    type: 'ring',
    ring,
    band,
    points,
    streak,
    multiplier: gamble ? paidMultiplier(gamble) : 1,
  });
  refuel(context, plane, RING_FUEL[band]);
}

/** To fly past a gate is a choice, and to fly past a ring a miss. A calm flight misses nothing. */
export function passStation(
  context: FlightContext,
  plane: Plane,
  gamble: Gamble | null,
  chunks: readonly Chunk[],
): void {
  if (plane.pose.distance < plane.nextStation * STATION_GAP) return;
  const station = plane.nextStation++;
  const rings = chunks.flatMap((chunk) => chunk.rings.filter((ring) => ring.station === station));
  for (const ring of rings) {
    const band = bandOf(context, plane, ring);
    if (!band) continue;
    takeRing(context, plane, gamble, ring, band);
    return;
  }
  const ring = rings[0]!;
  if (!gamble) plane.streak = 0;
  else if (ring.kind === 'gate') passGate(context, plane, gamble, ring);
  else {
    missRing(context, plane, ring);
    loseMultiplier(context, plane, gamble, 'ring');
  }
}

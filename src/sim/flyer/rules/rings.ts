import { lerp } from '#sim/core/scalar.ts';
import { type Plane, remember } from '#sim/flyer/plane/state.ts';
import { trackPoint } from '#sim/flyer/world/corridor.ts';
import { stationDistance } from '#sim/flyer/world/progress.ts';
import { RING_RADIUS, type Ring, ringCentre } from '#sim/flyer/world/rings.ts';
import type { FlightContext } from './context.ts';
import { refuel } from './fuel.ts';
import { award, streakMultiplier } from './score.ts';

/** From the middle out. `within` is a share of the ring's radius, and `fuel` of a tank. */
export const BANDS = {
  bullseye: { within: 2 / RING_RADIUS, points: 200, fuel: 1 },
  inner: { within: 3.5 / RING_RADIUS, points: 100, fuel: 0.25 },
  edge: { within: 1, points: 50, fuel: 0.1 },
} as const;

export type Band = keyof typeof BANDS;

const BAND_NAMES = Object.keys(BANDS) as Band[];
const centre = trackPoint();

/** Judged where the plane's centre crosses the ring's plane, from where the ring is at that moment. */
export function bandOf(
  { tick, tuning }: FlightContext,
  { previous, pose }: Plane,
  ring: Ring,
): Band | undefined {
  const share = (ring.distance - previous.distance) / (pose.distance - previous.distance);
  ringCentre(centre, ring, tick - 1 + share, tuning.ringSwing);
  const across = lerp(previous.offset, pose.offset, share) - centre.offset;
  const up = lerp(previous.height, pose.height, share) - centre.height;
  const out = Math.sqrt(across * across + up * up) / (ring.radius * tuning.ringSize);
  return BAND_NAMES.find((band) => out <= BANDS[band].within);
}

/** Adds a ring to the tally, and gives the streak. */
export function countRing(plane: Plane, ring: Ring, band: Band): number {
  const { tally } = plane;
  const streak = ++plane.streak;
  tally.rings++;
  if (band === 'bullseye') tally.bullseyes++;
  tally.bestStreak = Math.max(tally.bestStreak, streak);
  remember(plane.takenRings, ring.id);
  return streak;
}

export function missRing(context: FlightContext, plane: Plane, ring: Ring): void {
  plane.tally.missed++;
  context.emit(plane, { type: 'missedRing', ring, lostStreak: plane.streak });
  plane.streak = 0;
}

function takeRing(context: FlightContext, plane: Plane, ring: Ring, band: Band): void {
  const streak = countRing(plane, ring, band);
  const points = award(plane, context.tuning, BANDS[band].points);
  const multiplier = streakMultiplier(streak, context.tuning);
  context.emit(plane, { type: 'ring', ring, band, points, streak, multiplier });
  refuel(context, plane, BANDS[band].fuel);
}

export function passRings(context: FlightContext, plane: Plane): void {
  if (plane.pose.distance < stationDistance(plane.nextStation)) return;
  const station = plane.nextStation++;
  const rings = context
    .chunksAround(plane.pose.distance)
    .flatMap((chunk) => chunk.rings.filter((ring) => ring.station === station));
  for (const ring of rings) {
    const band = bandOf(context, plane, ring);
    if (!band) continue;
    takeRing(context, plane, ring, band);
    return;
  }
  missRing(context, plane, context.course.line.ring(station));
}

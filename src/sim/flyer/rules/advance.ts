import { ticksIn } from '#sim/flyer/clock.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { steer } from '#sim/flyer/plane/steer.ts';
import { FULL_STICK, type StickCommand } from '#sim/flyer/stick.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { gustPush } from '#sim/flyer/world/gusts.ts';
import { levelAt } from '#sim/flyer/world/progress.ts';
import { worldAt } from '#sim/flyer/world/worlds.ts';
import { meetSolids, recoverFromKnock } from './contact.ts';
import type { FlightContext } from './context.ts';
import { burnFuel } from './fuel.ts';
import { collectPickups, runTimers } from './pickups.ts';
import { passRings } from './rings.ts';
import { announceHazards } from './warnings.ts';

export function isOver(plane: Plane): boolean {
  return plane.phase.name === 'over';
}

export function applyStick(context: FlightContext, plane: Plane, { x, y, boost, roll }: StickCommand): void {
  const { stick, timers } = plane;
  stick.x = x / FULL_STICK;
  stick.y = y / FULL_STICK;
  stick.boost = boost === 1;
  if (roll === 0 || plane.roll || timers.cooldown > 0 || timers.knock > 0) return;
  plane.roll = { direction: roll, share: 0 };
  timers.cooldown = ticksIn(context.tuning.rollTime + context.tuning.rollCooldown);
  plane.tally.rolls++;
  context.emit(plane, { type: 'roll', direction: roll });
}

/** Metres to the right for each metre flown, before the `gustStrength` tuning. */
export function windAt(chunks: readonly Chunk[], distance: number): number {
  let wind = 0;
  for (const { gusts } of chunks) for (const gust of gusts) wind += gustPush(gust, distance);
  return wind;
}

function noteProgress(context: FlightContext, plane: Plane): void {
  const { distance } = plane.pose;
  if (distance <= plane.furthest) return;
  const level = levelAt(distance);
  const world = worldAt(distance);
  if (level !== levelAt(plane.furthest)) context.emit(plane, { type: 'level', level });
  if (world !== worldAt(plane.furthest)) context.emit(plane, { type: 'world', world });
  plane.furthest = distance;
}

export function followBoost(context: FlightContext, plane: Plane): void {
  const boosting = plane.stick.boost && plane.phase.name === 'flying';
  if (boosting !== plane.boosting) context.emit(plane, { type: 'boost', on: boosting });
  plane.boosting = boosting;
}

/** One tick of one plane on a classic course: the order of the rules is set here alone. */
export function advance(context: FlightContext, plane: Plane): void {
  const { tuning } = context;
  const chunks = context.chunksAround(plane.pose.distance);
  runTimers(context, plane);
  followBoost(context, plane);
  steer(plane, tuning, windAt(chunks, plane.pose.distance) * tuning.gustStrength);
  recoverFromKnock(context, plane);
  noteProgress(context, plane);
  passRings(context, plane);
  collectPickups(context, plane, chunks);
  announceHazards(context, plane, chunks);
  meetSolids(context, plane, chunks);
  if (!isOver(plane)) burnFuel(context, plane);
}

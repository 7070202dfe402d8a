import { ticksIn } from '#sim/flyer/clock.ts';
import { type Plane, remember } from '#sim/flyer/plane/state.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import type { Pickup, PickupKind } from '#sim/flyer/world/pickups.ts';
import type { FlightContext } from './context.ts';
import { refuel } from './fuel.ts';
import { award } from './score.ts';

const STAR_POINTS = 10;

const EFFECTS: Record<Exclude<PickupKind, 'star'>, (context: FlightContext, plane: Plane) => void> = {
  fuel: (context, plane) => refuel(context, plane, 1),
  shield: (_, plane) => {
    plane.shield = true;
  },
  magnet: ({ tuning }, { timers }) => {
    timers.magnet = ticksIn(tuning.powerTime);
  },
  double: ({ tuning }, { timers }) => {
    timers.double = ticksIn(tuning.powerTime);
  },
  speed: ({ tuning }, { timers }) => {
    timers.speed = ticksIn(tuning.surgeTime);
  },
};

function take(context: FlightContext, plane: Plane, pickup: Pickup): void {
  const { kind } = pickup;
  remember(plane.takenPickups, pickup.id);
  plane.tally[kind === 'star' ? 'stars' : 'powers']++;
  const points = kind === 'star' ? award(plane, context.tuning, STAR_POINTS) : 0;
  context.emit(plane, { type: 'pickup', pickup, points });
  if (kind !== 'star') EFFECTS[kind](context, plane);
}

export function collectPickups(context: FlightContext, plane: Plane, chunks: readonly Chunk[]): void {
  const { pose, previous } = plane;
  const reach = plane.timers.magnet > 0 ? context.tuning.magnetReach : context.tuning.pickupReach;
  for (const chunk of chunks)
    for (const pickup of chunk.pickups) {
      if (pickup.distance > pose.distance + reach) return;
      if (pickup.distance < previous.distance - reach) continue;
      const across = pickup.offset - pose.offset;
      const up = pickup.height - pose.height;
      if (across * across + up * up <= reach * reach && !plane.takenPickups.includes(pickup.id))
        take(context, plane, pickup);
    }
}

const POWERS = ['magnet', 'double', 'speed'] as const;

export function runTimers(context: FlightContext, plane: Plane): void {
  const { timers } = plane;
  for (const power of POWERS)
    if (timers[power] > 0 && --timers[power] === 0) context.emit(plane, { type: 'powerEnd', power });
  if (timers.grace > 0) timers.grace--;
  if (timers.knock > 0) timers.knock--;
  if (timers.cooldown > 0) timers.cooldown--;
}

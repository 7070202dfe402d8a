// What each world's mechanic does to a plane.
import { clamp, lerp, unreachable } from '#sim/core/scalar.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import type { JourneyState } from '#sim/flyer/journey/state.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { hitObstacle } from '#sim/flyer/rules/contact.ts';
import type { FlightContext } from '#sim/flyer/rules/context.ts';
import { refuel } from '#sim/flyer/rules/fuel.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { inZone, lightningAt, type Zone } from '#sim/flyer/world/zones.ts';
import { threadGap } from './gamble.ts';

/** Seconds of free boost that outlast a slipstream. */
const SLIPSTREAM_TIME = 1.5;
/** For each metre flown: metres of lift, and the share of a tank. */
const THERMAL = { lift: 0.2, fuel: 0.025 };
const WATERFALL_SINK = 0.3;
/** It starts when a plane is `lead` metres off, and takes `time` seconds to cross its zone. Boost can outrun it. */
const AVALANCHE = { lead: 120, time: 5 };

const way = blankWay();

/** The offset that an avalanche's front has reached, for one plane. Snow lies between that and where it came from. */
export function avalancheFront(zone: Zone, { avalanche }: JourneyState, tick: number): number {
  const share =
    avalanche?.id === zone.id ? clamp((tick - avalanche.tick) / ticksIn(AVALANCHE.time), 0, 1) : 0;
  return zone.from < 0 ? lerp(zone.left, zone.right, share) : lerp(zone.right, zone.left, share);
}

function isUnderSnow(zone: Zone, plane: Plane, journey: JourneyState, tick: number): boolean {
  return (plane.pose.offset - avalancheFront(zone, journey, tick)) * zone.from > 0;
}

function act(context: FlightContext, plane: Plane, journey: JourneyState, zone: Zone): void {
  const { pose, previous, timers } = plane;
  const flown = Math.max(0, pose.distance - previous.distance);
  const exposed = timers.grace === 0;
  switch (zone.kind) {
    case 'slipstream':
      timers.speed = Math.max(timers.speed, ticksIn(SLIPSTREAM_TIME));
      break;
    case 'thermal':
      pose.height = Math.min(
        pose.height + THERMAL.lift * flown,
        context.course.wayAt(way, pose.distance, pose.offset).ceiling,
      );
      refuel(context, plane, THERMAL.fuel * flown);
      break;
    case 'waterfall':
      pose.height -= WATERFALL_SINK * flown;
      if (exposed && journey.gamble) threadGap(context, plane, journey.gamble);
      break;
    case 'avalanche':
      if (exposed && isUnderSnow(zone, plane, journey, context.tick))
        hitObstacle(context, plane, 'avalanche');
      break;
    case 'lightning':
      if (!exposed) break;
      if (lightningAt(zone, context.tick) === 'striking') hitObstacle(context, plane, 'lightning');
      else if (journey.gamble) threadGap(context, plane, journey.gamble);
      break;
    default:
      unreachable(zone.kind);
  }
}

function setOff(context: FlightContext, plane: Plane, journey: JourneyState, zone: Zone): void {
  const ahead = zone.distance - plane.pose.distance;
  if (ahead > AVALANCHE.lead || ahead < 0 || journey.avalanche?.id === zone.id) return;
  journey.avalanche = { id: zone.id, tick: context.tick };
  context.emit(plane, { type: 'avalanche', zone });
}

/** Gives the height of any sliding snow under the plane, which can be skimmed like the ground. */
export function meetZones(
  context: FlightContext,
  plane: Plane,
  journey: JourneyState,
  chunks: readonly Chunk[],
): number | undefined {
  let within: Zone | undefined;
  let snow: number | undefined;
  for (const { zones } of chunks)
    for (const zone of zones) {
      if (inZone(zone, plane.pose)) within = zone;
      if (zone.kind !== 'avalanche') continue;
      setOff(context, plane, journey, zone);
      const above = inZone(zone, { ...plane.pose, height: zone.top });
      if (above && isUnderSnow(zone, plane, journey, context.tick)) snow = zone.top;
    }
  if (within && within.id !== journey.zone) context.emit(plane, { type: 'zone', zone: within });
  journey.zone = within?.id ?? null;
  if (within) act(context, plane, journey, within);
  return snow;
}

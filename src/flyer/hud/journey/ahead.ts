// What lies before a plane on a journey: the next gate, fork and danger.
import type { Flight, Plane } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { STATION_GAP } from '#sim/flyer/journey/layout.ts';
import type { JourneyStage, RouteFork } from '#sim/flyer/journey/route.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';

/** In metres: from how far off each is pointed out. */
export const NOTICE_RANGE = { gate: 180, fork: 210, danger: 130 };
/** In metres: an avalanche that lies further than this to one side is no danger. */
const AVALANCHE_MARGIN = 3;
const way = blankWay();

function gatesOf({ start, layout }: JourneyStage): number[] {
  return layout.flatMap(({ first, gate }) =>
    gate === undefined ? [] : start + (first + gate) * STATION_GAP,
  );
}

/** It goes by the furthest point, as a gate that a knock brings back into view pays no more. */
export function metresToGate({ course }: Flight, { furthest }: Plane): number {
  const { route } = course as JourneyCourse;
  const stage = route.stageAt(furthest);
  return (
    (gatesOf(stage).find((gate) => gate > furthest) ?? gatesOf(route.stage(stage.index + 1))[0]!) - furthest
  );
}

/** A gate that comes first is one choice already, so the fork waits for it. */
export function forkAhead(flight: Flight, plane: Plane): RouteFork | undefined {
  const { fork } = (flight.course as JourneyCourse).route.stageAt(plane.furthest + NOTICE_RANGE.fork);
  const metres = fork.distance - plane.furthest;
  if (metres <= 0 || metres > NOTICE_RANGE.fork) return undefined;
  return plane.journey!.gamble && metresToGate(flight, plane) < metres ? undefined : fork;
}

/** It allows for the way, which carries a plane sideways as it parts and merges. */
function isHeadingFor({ course }: Flight, { pose }: Plane, { distance, left, right }: Zone): boolean {
  const fromCentre = pose.offset - course.wayAt(way, pose.distance, pose.offset).centre;
  const offset = fromCentre + course.wayAt(way, distance, pose.offset).centre;
  return offset > left - AVALANCHE_MARGIN && offset < right + AVALANCHE_MARGIN;
}

/** The zones that end a flight. The simulation warns only of what moves, and of gusts. */
export function dangerAhead(flight: Flight, plane: Plane): Zone | undefined {
  const { distance, offset } = plane.pose;
  return flight
    .chunksAround(distance, offset)
    .flatMap(({ zones }) => zones)
    .find(
      (zone) =>
        zone.distance > distance &&
        zone.distance < distance + NOTICE_RANGE.danger &&
        (zone.kind === 'lightning' || (zone.kind === 'avalanche' && isHeadingFor(flight, plane, zone))),
    );
}

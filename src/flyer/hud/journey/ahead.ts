// What lies before a plane on a journey: the next gate, fork and danger.
import type { Flight, Plane } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { STATION_GAP } from '#sim/flyer/journey/layout.ts';
import type { JourneyStage, RouteFork } from '#sim/flyer/journey/route.ts';
import type { Zone } from '#sim/flyer/world/zones.ts';

/** In metres: from how far off each is pointed out. */
export const NOTICE_RANGE = { gate: 180, fork: 210, danger: 130 };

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

export function forkAhead({ course }: Flight, { furthest }: Plane): RouteFork | undefined {
  const { fork } = (course as JourneyCourse).route.stageAt(furthest + NOTICE_RANGE.fork);
  return fork.distance > furthest && fork.distance <= furthest + NOTICE_RANGE.fork ? fork : undefined;
}

/** The zones that end a flight. The simulation warns only of what moves, and of gusts. */
export function dangerAhead(flight: Flight, { pose }: Plane): Zone | undefined {
  return flight
    .chunksAround(pose.distance, pose.offset)
    .flatMap(({ zones }) => zones)
    .find(
      ({ kind, distance }) =>
        (kind === 'lightning' || kind === 'avalanche') &&
        distance > pose.distance &&
        distance < pose.distance + NOTICE_RANGE.danger,
    );
}

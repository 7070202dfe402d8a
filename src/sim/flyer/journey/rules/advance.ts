import { clamp } from '#sim/core/scalar.ts';
import { atan2 } from '#sim/core/trig.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { hasTwoWorlds, stageIndexAt } from '#sim/flyer/journey/layout.ts';
import { type Gamble, type JourneyState, potValue } from '#sim/flyer/journey/state.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { cruiseSpeed, steer } from '#sim/flyer/plane/steer.ts';
import { followBoost, isOver, windAt } from '#sim/flyer/rules/advance.ts';
import { meetSolids, recoverFromKnock } from '#sim/flyer/rules/contact.ts';
import type { FlightContext } from '#sim/flyer/rules/context.ts';
import { burnFuel } from '#sim/flyer/rules/fuel.ts';
import { collectPickups, runTimers } from '#sim/flyer/rules/pickups.ts';
import { announceHazards } from '#sim/flyer/rules/warnings.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { blankWay, forkSideOf } from '#sim/flyer/world/way.ts';
import { loseMultiplier, runGamble, spillPot, threadGap } from './gamble.ts';
import { passStation } from './rings.ts';
import { type NearbySolids, senseSurroundings } from './skim.ts';
import { meetZones } from './zones.ts';

const before = blankWay();
/** The way of the plane that is being advanced, once it has moved. */
const way = blankWay();
const surroundings: NearbySolids = { closeness: 0, left: false, right: false };

/** Steers within the way, which then carries the plane along as it parts, climbs or merges. */
function fly(context: FlightContext, plane: Plane, chunks: readonly Chunk[]): void {
  const { course, handling } = context;
  const { pose, previous } = plane;
  course.wayAt(before, pose.distance, pose.offset);
  steer(plane, handling, windAt(chunks, pose.distance) * handling.gustStrength, before);
  course.wayAt(way, pose.distance, before.centre || pose.offset);
  const [across, up] = [way.centre - before.centre, way.lift - before.lift];
  pose.offset = clamp(pose.offset + across, way.left, way.right);
  pose.height = Math.min(pose.height + up, way.ceiling);
  const flown = pose.distance - previous.distance;
  if (flown <= 0) return;
  pose.yaw += atan2(across, flown);
  pose.pitch += atan2(up, flown);
}

function noteProgress(
  context: FlightContext,
  plane: Plane,
  journey: JourneyState,
  chunks: readonly Chunk[],
): void {
  const { furthest, pose } = plane;
  if (pose.distance <= furthest) return;
  plane.furthest = pose.distance;
  const { route } = context.course as JourneyCourse;
  const fork = route.forkAt(pose.distance);
  if (fork && furthest <= fork.distance) {
    const side = forkSideOf(pose.offset);
    context.emit(plane, { type: 'fork', side, road: side === fork.highSide ? 'high' : 'low' });
  }
  // Where a fork's ways have just met, a plane can cross the middle without entering the other world.
  if (way.world !== journey.world && (fork || !hasTwoWorlds(stageIndexAt(pose.distance)))) {
    journey.world = way.world;
    context.emit(plane, { type: 'world', world: way.world });
  }
  for (const { props } of chunks)
    for (const { kind, distance, variant } of props)
      if (kind === 'landmark' && distance > furthest && distance <= pose.distance)
        context.emit(plane, { type: 'landmark', name: LANDMARK_NAMES[variant]! });
}

/** A plane that nothing can hit, or that has run dry, risks nothing and so gains nothing. */
function playGamble(
  context: FlightContext,
  plane: Plane,
  gamble: Gamble,
  chunks: readonly Chunk[],
  ground: number,
): void {
  const gliding = plane.phase.name === 'gliding';
  if (plane.timers.knock > 0) loseMultiplier(context, plane, gamble, 'knock');
  if (gliding || plane.timers.grace > 0) {
    runGamble(context, plane, gamble, 0);
    return;
  }
  const { closeness, left, right } = senseSurroundings(surroundings, context, plane, chunks, ground);
  runGamble(context, plane, gamble, closeness);
  if (left && right) threadGap(context, plane, gamble);
}

/** One tick of one plane on a journey: the order of the rules is set here alone. */
export function advanceJourney(context: FlightContext, plane: Plane, journey: JourneyState): void {
  const { course, handling, tuning } = context;
  const { pose } = plane;
  const { gamble } = journey;
  const chunks = context.chunksAround(pose.distance, pose.offset);
  runTimers(context, plane);
  followBoost(context, plane);
  fly(context, plane, chunks);
  recoverFromKnock(context, plane);
  noteProgress(context, plane, journey, chunks);
  passStation(context, plane, gamble, chunks);
  collectPickups(context, plane, chunks);
  if (gamble) announceHazards(context, plane, chunks);
  const snow = meetZones(context, plane, journey, chunks);
  if (!isOver(plane)) meetSolids(context, plane, chunks);
  const hadFuel = plane.fuel > 0;
  // Fuel goes by distance, so that boost is as dear at the end of a journey as at its start.
  if (!isOver(plane)) burnFuel(context, plane, cruiseSpeed(handling, pose.distance) / tuning.startSpeed);
  if (!gamble) return;
  if (hadFuel && plane.fuel === 0) spillPot(context, plane, gamble);
  if (isOver(plane)) context.emit(plane, { type: 'potLost', points: potValue(gamble) });
  else
    playGamble(
      context,
      plane,
      gamble,
      chunks,
      snow === undefined ? way.ground : course.track.floorAt(pose.distance) + snow,
    );
}

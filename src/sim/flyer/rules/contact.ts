// Collisions and near misses, by sweeping the plane's hull through each tick.
import { lerp } from '#sim/core/scalar.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { sweepHull } from '#sim/flyer/plane/hull.ts';
import { planeFrame } from '#sim/flyer/plane/pose.ts';
import { type Obstacle, type Plane, remember } from '#sim/flyer/plane/state.ts';
import { gapToProp } from '#sim/flyer/world/clearance.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { frame, intoFrame } from '#sim/flyer/world/frame.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { poseProp, propPose } from '#sim/flyer/world/motion.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { solidsExtent } from '#sim/flyer/world/solids.ts';
import { blankWay } from '#sim/flyer/world/way.ts';
import { endRun, type FlightContext } from './context.ts';
import { award } from './score.ts';

const NEAR_MISS_POINTS = 50;
/** From the plane's centre: a metre off the drawn wingtip, and nearer than the line ever comes. */
const NEAR_MISS = 3;
const KNOCK_SECONDS = 0.6;
/** The share of its speed at which a knocked plane flies backwards, and of its way to the line in a tick. */
const REBOUND = 0.4;
const KNOCK_PULL = 0.09;

const planeMove = { from: frame(), to: frame() };
const propMove = { from: propPose(), to: propPose() };
const point = linePoint();
const down = vec3();
const way = blankWay();

export function hitObstacle(context: FlightContext, plane: Plane, obstacle: Obstacle): void {
  plane.grazing = null;
  if (!plane.shield && !context.calm) {
    endRun(context, plane, { outcome: 'crashed', obstacle });
    return;
  }
  if (!plane.shield) plane.streak = 0;
  plane.shield = false;
  plane.speed = -REBOUND * Math.abs(plane.speed);
  plane.timers.knock = ticksIn(KNOCK_SECONDS);
  plane.timers.grace = ticksIn(context.tuning.graceTime);
  plane.tally.knocks++;
  context.emit(plane, { type: 'shieldHit', obstacle });
}

/** A knock ends on the flyable line, so that one mistake never leads to a second. */
export function recoverFromKnock({ course }: FlightContext, { pose, timers }: Plane): void {
  if (timers.knock === 0) return;
  course.line.at(point, pose.distance, pose.offset);
  pose.offset = lerp(pose.offset, point.offset, KNOCK_PULL);
  pose.height = lerp(pose.height, point.height, KNOCK_PULL);
}

function touchesGround(
  { course: { track }, hull }: FlightContext,
  plane: Plane,
  space: number,
  ground: number,
): boolean {
  const { pose } = plane;
  const y = track.floorAt(pose.distance) + pose.height - ground;
  if (y > hull.radius) return false;
  const { position } = planeFrame(planeMove.to, track, space, pose);
  const depth =
    solidsExtent(hull.solids, intoFrame(down, vec3(position.x, position.y - 1, position.z), planeMove.to)) -
    y;
  if (depth > 0) pose.height += depth;
  return depth > 0;
}

/** The gap from the plane's centre to a prop, or -1 if they met during this tick. */
function sweep(
  { rapier, course: { track }, hull, tick }: FlightContext,
  plane: Plane,
  space: number,
  prop: Prop,
): number {
  track.position(planeMove.from.position, space, plane.previous);
  planeFrame(planeMove.to, track, space, plane.pose);
  if (!prop.motion) return sweepHull(rapier, hull, planeMove, { from: prop, to: prop }, prop.solids);
  poseProp(propMove.from, prop, tick - 1);
  // At the far end of a crossing the prop jumps back to its start, which is no sweep.
  if (poseProp(propMove.to, prop, tick).presence < 1) return Number.POSITIVE_INFINITY;
  return sweepHull(rapier, hull, planeMove, propMove, prop.solids);
}

function sideOf({ course }: FlightContext, { pose }: Plane, prop: Prop): number {
  const gapTo = gapToProp(course.track, prop);
  const lean = gapTo({ ...pose, offset: pose.offset - 1 }) - gapTo({ ...pose, offset: pose.offset + 1 });
  return Math.abs(lean) < 0.2 ? 0 : Math.sign(lean);
}

/** Finds what the plane hit in this tick, and pays for a near miss once it is safely past. */
export function meetSolids(context: FlightContext, plane: Plane, chunks: readonly Chunk[]): void {
  const { pose, previous } = plane;
  const { ground, surface } = context.course.wayAt(way, pose.distance, pose.offset);
  const grounded = touchesGround(context, plane, chunks[1]!.index, ground);
  if (plane.timers.grace > 0) return;
  if (grounded) {
    hitObstacle(context, plane, surface);
    return;
  }
  const margin = NEAR_MISS + Math.abs(pose.distance - previous.distance);
  let close = false;
  for (const chunk of chunks)
    for (const prop of chunk.props) {
      if (Math.abs(prop.distance - pose.distance) > prop.reach + margin) continue;
      const gap = sweep(context, plane, chunk.index, prop);
      if (gap < 0) {
        hitObstacle(context, plane, prop.kind);
        return;
      }
      if (gap > NEAR_MISS || plane.grazed.includes(prop.id)) continue;
      plane.grazing ??= { id: prop.id, kind: prop.kind, side: sideOf(context, plane, prop) };
      close ||= plane.grazing.id === prop.id;
    }
  if (close || !plane.grazing) return;
  if (plane.journey?.gamble === null) {
    plane.grazing = null;
    return;
  }
  remember(plane.grazed, plane.grazing.id);
  plane.tally.nearMisses++;
  const points = award(plane, context.tuning, NEAR_MISS_POINTS);
  context.emit(plane, { type: 'nearMiss', obstacle: plane.grazing.kind, side: plane.grazing.side, points });
  plane.grazing = null;
}

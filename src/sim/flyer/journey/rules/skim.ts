// How near a plane flies to walls, water and ground, and whether it is between two things.
import { clamp } from '#sim/core/scalar.ts';
import { vec3 } from '#sim/core/vec3.ts';
import { WINGSPAN } from '#sim/flyer/plane/hull.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import type { FlightContext } from '#sim/flyer/rules/context.ts';
import { trackPoint } from '#sim/flyer/world/corridor.ts';
import type { Chunk } from '#sim/flyer/world/course.ts';
import { intoFrame } from '#sim/flyer/world/frame.ts';
import { poseProp, propPose } from '#sim/flyer/world/motion.ts';
import type { Prop } from '#sim/flyer/world/props.ts';
import { gapToSolid } from '#sim/flyer/world/solids.ts';

/** Metres beyond the drawn wingtip within which something is skimmed. */
const SKIM_REACH = 3;
/** A solid is to one side if a step of a metre that way brings the plane this much nearer. */
const SIDELONG = 0.7;

export interface NearbySolids {
  /** From 0, for nothing within reach, to 1 at the wingtip. */
  closeness: number;
  /** Whether something is within reach on each side. */
  left: boolean;
  right: boolean;
}

const pose = propPose();
const aside = trackPoint();
const centre = vec3();
const stepped = vec3();

function halfSpan({ craft }: FlightContext): number {
  return (WINGSPAN * craft.span) / 2;
}

/** `gap` is from the plane's centre. */
function closenessAt(context: FlightContext, gap: number): number {
  return clamp(1 - (gap - halfSpan(context)) / SKIM_REACH, 0, 1);
}

function senseProp(out: NearbySolids, context: FlightContext, plane: Plane, space: number, prop: Prop): void {
  const { track } = context.course;
  if (poseProp(pose, prop, context.tick).presence < 1) return;
  Object.assign(aside, plane.pose).offset += 1;
  intoFrame(centre, track.position(centre, space, plane.pose), pose);
  intoFrame(stepped, track.position(stepped, space, aside), pose);
  for (const solid of prop.solids) {
    const gap = gapToSolid(centre, solid);
    const closeness = closenessAt(context, gap);
    if (closeness === 0) continue;
    const nearer = gap - gapToSolid(stepped, solid);
    out.closeness = Math.max(out.closeness, closeness);
    out.right ||= nearer > SIDELONG;
    out.left ||= nearer < -SIDELONG;
  }
}

/** `ground` is the y of what lies under the plane. */
export function senseSurroundings(
  out: NearbySolids,
  context: FlightContext,
  plane: Plane,
  chunks: readonly Chunk[],
  ground: number,
): NearbySolids {
  const { distance, height } = plane.pose;
  const reach = halfSpan(context) + SKIM_REACH;
  out.closeness = closenessAt(context, context.course.track.floorAt(distance) + height - ground);
  out.left = out.right = false;
  for (const { index, props } of chunks)
    for (const prop of props)
      if (Math.abs(prop.distance - distance) < prop.reach + reach)
        senseProp(out, context, plane, index, prop);
  return out;
}

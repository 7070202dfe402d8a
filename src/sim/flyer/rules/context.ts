import type { PlaneEvent } from '#sim/flyer/events.ts';
import type { Craft } from '#sim/flyer/plane/craft.ts';
import type { PlaneHull } from '#sim/flyer/plane/hull.ts';
import type { Ending, Plane } from '#sim/flyer/plane/state.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';
import type { Chunk, FlownCourse } from '#sim/flyer/world/course.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** What the rules need of a flight. */
export interface FlightContext {
  readonly rapier: Rapier;
  readonly course: FlownCourse;
  readonly tuning: FlyerTuning;
  /** The tuning as the chosen plane flies it. On a classic course it is `tuning` itself. */
  readonly handling: FlyerTuning;
  readonly craft: Craft;
  readonly hull: PlaneHull;
  /** No fuel and no death. */
  readonly calm: boolean;
  /** The tick that the step under way ends on. */
  readonly tick: number;
  /** The chunk that holds this distance, and the one on either side. At a fork they hold only the way at `offset`. */
  chunksAround(distance: number, offset?: number): readonly Chunk[];
  emit(plane: Plane, event: PlaneEvent): void;
}

export function endRun(context: FlightContext, plane: Plane, ending: Ending): void {
  plane.phase = { name: 'over', ending, tick: context.tick };
  plane.boosting = false;
  context.emit(plane, { type: 'over', ending });
}

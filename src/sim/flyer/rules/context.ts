import type { PlaneEvent } from '#sim/flyer/events.ts';
import type { Ending, Plane } from '#sim/flyer/plane/state.ts';
import type { FlyerTuning } from '#sim/flyer/tuning.ts';
import type { Chunk, FlightCourse } from '#sim/flyer/world/course.ts';
import type { Rapier } from '#sim/physics/rapier.ts';

/** What the rules need of a flight. */
export interface FlightContext {
  readonly rapier: Rapier;
  readonly course: FlightCourse;
  readonly tuning: FlyerTuning;
  /** No fuel and no death. */
  readonly calm: boolean;
  /** The tick that the step under way ends on. */
  readonly tick: number;
  /** The chunk that holds this distance, and the one on either side. */
  chunksAround(distance: number): readonly Chunk[];
  emit(plane: Plane, event: PlaneEvent): void;
}

export function endRun(context: FlightContext, plane: Plane, ending: Ending): void {
  plane.phase = { name: 'over', ending, tick: context.tick };
  plane.boosting = false;
  context.emit(plane, { type: 'over', ending });
}

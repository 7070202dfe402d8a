// Only a flight on Journey's course downloads its view and its HUD.
import { loadFlightView } from '#flyer/view/course-view.ts';
import type { Flight, FlightMode } from '#sim/flyer/index.ts';

type JourneyHud = typeof import('#flyer/hud/journey/index.ts');

let journeyHud: JourneyHud | undefined;

/** Await it before a screen for this course is made. */
export async function loadFlownCourse(mode: FlightMode, seed: string): Promise<void> {
  if (mode === 'classic') return;
  [journeyHud] = await Promise.all([import('#flyer/hud/journey/index.ts'), loadFlightView(mode, seed)]);
}

/** For what shows a `JourneyReadouts`, which cannot exist before this has loaded. */
export function loadedJourneyHud(): JourneyHud {
  return journeyHud!;
}

/** A flight on the classic course has none. */
export function journeyHudOf({ rules }: Pick<Flight, 'rules'>): JourneyHud | undefined {
  return rules.journey ? journeyHud : undefined;
}

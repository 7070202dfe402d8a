// Only a journey downloads the code that draws one.

import { courseFor, FlightCourse, type FlightMode, type FlownCourse } from '#sim/flyer/index.ts';
import { LATEST_FLIGHT_RULES } from '#sim/flyer/versions.ts';

type JourneyView = typeof import('./journey-view.ts');

let journeyView: JourneyView | undefined;

/** Downloads what the start of a course needs. A `FlyerView` that is given it sooner shows only sea until then. */
export async function loadCourseView(course: FlownCourse): Promise<void> {
  if (course instanceof FlightCourse) return;
  const view = await import('./journey-view.ts');
  await view.loadJourneyStart(course);
  journeyView = view;
}

/** The same for a flight that is yet to be made. */
export async function loadFlightView(mode: FlightMode, seed: string): Promise<void> {
  if (mode !== 'classic') await loadCourseView(courseFor(seed, mode, LATEST_FLIGHT_RULES));
}

/** The code that draws a journey. A classic course has none. */
export function journeyViewOf(course: FlownCourse): JourneyView | undefined {
  return course instanceof FlightCourse ? undefined : journeyView;
}

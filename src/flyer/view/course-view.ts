// Only a journey downloads the code that draws one.

import { FlightCourse, type FlownCourse } from '#sim/flyer/index.ts';

type JourneyView = typeof import('./journey-view.ts');

let journeyView: JourneyView | undefined;

/** Downloads what the start of a course needs. Await it before the course is given to a `FlyerView`. */
export async function loadCourseView(course: FlownCourse): Promise<void> {
  if (course instanceof FlightCourse) return;
  const view = await import('./journey-view.ts');
  await view.loadJourneyStart(course);
  journeyView = view;
}

/** The code that draws a journey. A classic course has none. */
export function journeyViewOf(course: FlownCourse): JourneyView | undefined {
  return course instanceof FlightCourse ? undefined : journeyView;
}

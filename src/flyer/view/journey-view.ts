// All that the view needs for a journey alone. course-view.ts downloads it.

import type { FlownCourse } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { loadJourneyWorld } from '#worlds/journey-worlds.ts';
import type { Landscape } from './scenery/landscape.ts';
import { JourneyLandscape } from './terrain/journey-landscape.ts';

export { JourneySound } from '#flyer/sound/journey-sound.ts';
export { JourneyAir } from './air/journey-air.ts';

export function loadJourneyStart(course: FlownCourse): Promise<void> {
  return loadJourneyWorld(course.blendAt(0, 1).from);
}

export function journeyLandscape(course: FlownCourse): Landscape {
  return new JourneyLandscape(course as JourneyCourse);
}

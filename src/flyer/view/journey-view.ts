// All that the view needs for a journey alone. course-view.ts downloads it.

import type { FlownCourse } from '#sim/flyer/index.ts';
import { loadJourneyWorld } from '#worlds/journey-worlds.ts';

export { JourneySound } from '#flyer/sound/journey-sound.ts';
export { JourneyAir } from './air/journey-air.ts';

export function loadJourneyStart(course: FlownCourse): Promise<void> {
  return loadJourneyWorld(course.blendAt(0, 1).from);
}

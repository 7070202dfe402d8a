// All that the view needs for a journey alone. course-view.ts downloads it.

import type { FlownCourse } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { loadJourneyWorld, loadJourneyWorlds } from '#worlds/journey-worlds.ts';
import type { CourseLand } from './scenery/landscape.ts';
import { prepareForkSigns } from './terrain/fork-signs.ts';
import { JourneyLandscape } from './terrain/journey-landscape.ts';

export { JourneySound } from '#flyer/sound/journey-sound.ts';
export { JourneyAir } from './air/journey-air.ts';

/** The other worlds follow behind the scenes, so that a new seed seldom finds its first one missing. */
export async function loadJourneyStart(course: FlownCourse): Promise<void> {
  await Promise.all([loadJourneyWorld(course.blendAt(0, 1).from), prepareForkSigns()]);
  loadJourneyWorlds();
}

export function journeyLandscape(course: FlownCourse): CourseLand {
  return new JourneyLandscape(course as JourneyCourse);
}

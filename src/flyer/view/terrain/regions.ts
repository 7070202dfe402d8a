import { nextInteger, seededRandom } from '#sim/core/random.ts';
import type { JourneyWorld } from '#sim/flyer/index.ts';
import type { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { stageIndexAt } from '#sim/flyer/journey/layout.ts';
import { journeyArt } from '#worlds/journey-worlds.ts';
import type { JourneyLook } from './journey-look.ts';

/** Each world comes once in so many stages. */
const STAGES_PER_ROUND = 4;

/** A world's look on its visit at or beside a distance. The seed picks the first region, and later visits take turns. */
export function regionLook(
  { seed, route }: JourneyCourse,
  world: JourneyWorld,
  distance: number,
): JourneyLook {
  const { looks } = journeyArt(world);
  const here = stageIndexAt(distance);
  const visit = [here, Math.max(0, here - 1), here + 1].find((stage) =>
    route.stage(stage).fork.worlds.includes(world),
  );
  const first = nextInteger(seededRandom(seed, 'region', world), 0, looks.length - 1);
  return looks[(first + Math.floor((visit ?? here) / STAGES_PER_ROUND)) % looks.length]!;
}

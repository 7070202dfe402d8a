import { JOURNEY_WORLD_NAMES } from '#sim/flyer/index.ts';
import { JourneyCourse } from '#sim/flyer/journey/course.ts';
import { WORLD_DESIGNS } from '#sim/flyer/journey/worlds/index.ts';
import { LANDMARK_NAMES } from '#sim/flyer/world/kinds/landmarks.ts';
import { makeProp } from '#sim/flyer/world/props.ts';
import { loadJourneyWorlds } from '#worlds/journey-worlds.ts';

await loadJourneyWorlds();

export const journey = new JourneyCourse('seen');
/** Twenty stages, in which each world comes five times. */
export const journeyChunks = Array.from({ length: 180 }, (_, index) => journey.buildChunk(index));

// Landmarks are too rare to be left to chance.
const landmarks = JOURNEY_WORLD_NAMES.flatMap((world) =>
  WORLD_DESIGNS[world].landmarks.map((name) =>
    makeProp(journey.track, 0, world, {
      kind: 'landmark',
      distance: 0,
      offset: 0,
      size: [24, 40, 24],
      variant: LANDMARK_NAMES.indexOf(name),
    }),
  ),
);

function oneOfEach(props) {
  const nameOf = ({ world, kind, variant }) =>
    `${world} ${kind === 'landmark' ? LANDMARK_NAMES[variant] : kind} on a journey`;
  return new Map(props.map((prop) => [nameOf(prop), prop]));
}

export const journeyProps = oneOfEach([...journeyChunks.flatMap(({ props }) => props), ...landmarks]);
export const journeyLining = oneOfEach(journeyChunks.flatMap(({ lining }) => lining));

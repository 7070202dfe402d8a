import { JourneyCourse } from './journey/course.ts';
import { FLIGHT_RULES_TABLE, type FlightMode } from './versions.ts';
import { FlightCourse, type FlownCourse } from './world/course.ts';
import { memo } from './world/memo.ts';

/** The course that a seed gives, in a mode and under a version of the rules. */
export function courseFor(seed: string, mode: FlightMode, rulesVersion: number): FlownCourse {
  return FLIGHT_RULES_TABLE[rulesVersion]!.journey
    ? new JourneyCourse(seed, mode === 'calm')
    : new FlightCourse(seed);
}

/** Makes a course keep its latest chunks, so that each is built once for all the pilots of a race. */
export function keepingChunks(course: FlownCourse, capacity: number): FlownCourse {
  course.buildChunk = memo(capacity, course.buildChunk.bind(course));
  return course;
}

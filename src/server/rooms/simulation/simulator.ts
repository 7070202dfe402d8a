// The simulator itself. The server runs it on worker threads, and tests call it directly.
import { ROOM_LIMITS } from '#protocol/limits.ts';
import { attempt } from '#sim/files/attempt.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { holeWeight } from '#sim/golf/course/weight.ts';
import { playFlight } from './flight.ts';
import { playGolf } from './golf.ts';
import type { CourseCheck, Simulator } from './jobs.ts';

async function checkUpload(data: unknown): Promise<CourseCheck> {
  const { value: course, error } = attempt(() => checkCourse(data));
  if (error) return { refusal: 'bad-course', message: error.message };
  const heavy = course.holes.findIndex((hole) => holeWeight(hole) > ROOM_LIMITS.holeTriangles);
  if (heavy < 0) return { course };
  const message = `Hole ${heavy + 1} is over a room's limit of ${ROOM_LIMITS.holeTriangles} triangles.`;
  return { refusal: 'too-large', message };
}

export const SIMULATOR: Simulator = { golf: playGolf, flight: playFlight, course: checkUpload };

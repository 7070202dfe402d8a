// Measures the built-in holes ahead of time, since `birdie courses` would take seconds over it.
import { COURSES } from '#content/courses.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';
import { writeRouteLengths } from './course-summaries.ts';

writeRouteLengths(Object.fromEntries(COURSES.map(({ id, course }) => [id, course.holes.map(routeLength)])));

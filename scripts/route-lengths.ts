// Measures the built-in holes ahead of time, since `birdie courses` would take seconds over it.
import { writeFileSync } from 'node:fs';
import { COURSES } from '#content/courses.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';

const lengths = Object.fromEntries(COURSES.map(({ id, course }) => [id, course.holes.map(routeLength)]));
writeFileSync(
  new URL('../src/content/route-lengths.ts', import.meta.url),
  `// Written by \`npm run generate\`.

/** For each built-in course, the metres from tee to cup on each hole. */
export const ROUTE_LENGTHS: Readonly<Record<string, readonly number[]>> = {
${JSON.stringify(lengths).slice(1)};
`,
);

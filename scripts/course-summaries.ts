// What the site knows of each built-in course before it has downloaded the holes.
import { writeFileSync } from 'node:fs';
import { COURSES } from '#content/courses.ts';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { holeId } from '#sim/golf/course/hole-id.ts';

/** The picker shows the range after the courses. */
const IN_PICKER_ORDER = COURSES.toSorted((a, b) => Number(a.id === 'range') - Number(b.id === 'range'));

export function summariseCourses(): unknown[] {
  return IN_PICKER_ORDER.map(({ id, course: { name, world = 'meadow', holes } }) => ({
    id,
    name,
    world,
    holes: holes.map((hole) => ({ id: holeId(hole), par: hole.par })),
  }));
}

/** One hole to a line, as the formatter would leave it. */
export function writeCourseSummaries(): void {
  const text = JSON.stringify(summariseCourses(), null, 2).replace(
    /\{\s+("id": "\w+",)\s+("par": \d+)\s+\}/g,
    '{ $1 $2 }',
  );
  writeFileSync(new URL('../src/content/summaries.json', import.meta.url), `${text}\n`);
}

const lengths = { ...ROUTE_LENGTHS };

/** The courses that are not given keep their lengths. */
export function writeRouteLengths(changed: typeof ROUTE_LENGTHS): void {
  Object.assign(lengths, changed);
  const rows = IN_PICKER_ORDER.map(({ id }) => `  ${id}: [\n    ${(lengths[id] ?? []).join(', ')},\n  ],\n`);
  writeFileSync(
    new URL('../src/content/route-lengths.ts', import.meta.url),
    `// Written by \`npm run generate\`.

/** For each built-in course, the metres from tee to cup on each hole. */
// biome-ignore format: One course to a line.
export const ROUTE_LENGTHS: Readonly<Record<string, readonly number[]>> = {
${rows.join('')}};
`,
  );
}

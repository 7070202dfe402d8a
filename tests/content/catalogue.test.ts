import { expect, it } from 'vitest';
import { COURSE_SUMMARIES, loadBuiltInCourse } from '#content/catalogue.ts';
import { COURSES } from '#content/courses.ts';
import { HOLE_NAMES } from '#golf/text/hole-names.ts';
import { holeId } from '#sim/golf/course/hole-id.ts';
import { summariseCourses } from '../../scripts/course-summaries.ts';

it('has summaries that are up to date: run `npm run generate` if not', () => {
  expect(COURSE_SUMMARIES).toEqual(summariseCourses());
});

it('exports the released courses in their released places', () => {
  expect(COURSES.slice(0, 4).map(({ id }) => id)).toEqual(['meadow', 'harbour', 'aurora', 'range']);
});

it('loads the courses that the package exports, and no others', async () => {
  for (const { id, course } of COURSES) expect(await loadBuiltInCourse(id)).toEqual(course);
  for (const id of ['daily', 'constructor', '']) expect(await loadBuiltInCourse(id)).toBeUndefined();
});

it('knows a built-in hole by its id and its message alone', () => {
  for (const hole of COURSES.flatMap(({ course }) => course.holes))
    expect(HOLE_NAMES[holeId(hole)].id).toBe(hole.name);
});

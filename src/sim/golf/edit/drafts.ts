// A draft is a course as the editor holds it: every field is valid, but a hole may be unfinished.
import * as v from 'valibot';
import { COURSE_FORMAT, type Course, type Hole, LIMITS, type Tile } from '#sim/golf/course/course.ts';
import { spreadTuning } from '#sim/golf/course/hole-tuning.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { coinSchema, courseSchema, holeSchema, tileSchemas } from '#sim/golf/course/schema.ts';

const tileSchema = v.custom<Tile>((tile) => {
  const schema = tileSchemas.get((tile as Tile | null)?.tile);
  return schema !== undefined && v.is(schema, tile);
});

const draftHoleSchema = v.pipe(
  v.looseObject({
    tiles: v.pipe(v.array(tileSchema), v.maxLength(LIMITS.tiles)),
    coins: v.optional(v.array(coinSchema)),
  }),
  // A file's hole may not be empty, and a draft's may.
  v.check((hole) => v.is(holeSchema, { ...hole, tiles: [{}] })),
);

export function isDraft(data: unknown): data is Course {
  return v.is(courseSchema, data) && (data as Course).holes.every((hole) => v.is(draftHoleSchema, hole));
}

/** The data as a draft, if all that keeps it from being a course is an unfinished hole. */
export function unfinishedDraft(data: unknown): Course | undefined {
  const isUnfinished = isDraft(data) && data.holes.some((hole) => layoutFaults(hole).length > 0);
  return isUnfinished ? spreadTuning(data) : undefined;
}

export function fitName(text: string): string {
  return [...text].slice(0, LIMITS.nameLength).join('');
}

export function courseOf(name: string, holes: readonly Hole[]): Course {
  return { format: COURSE_FORMAT, version: 1, name: fitName(name), holes };
}

/** A short, straight hole to start from. */
export function plainHole(name: string): Hole {
  const kinds = ['tee', 'floor', 'floor', 'floor', 'cup'];
  return { name, par: 2, tiles: kinds.map((tile, index) => ({ at: [0, 0, 0 - index], tile })) };
}

/** The first numbered name, such as "Hole 2" or "Hole 3", that is not among `taken`. */
export function freshName(
  nameFor: (number: number) => string,
  taken: readonly { readonly name: string }[],
): string {
  let number = taken.length + 1;
  while (taken.some(({ name }) => name === nameFor(number))) number++;
  return nameFor(number);
}

export function withHoleMoved(course: Course, from: number, to: number): Course {
  return { ...course, holes: course.holes.toSpliced(from, 1).toSpliced(to, 0, course.holes[from]!) };
}

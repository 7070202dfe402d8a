// A draft is a course as the editor holds it: every field is valid, but a hole may be unfinished.
import * as v from 'valibot';
import { isRecord } from '#sim/files/format.ts';
import {
  COURSE_FORMAT,
  type Course,
  type Hole,
  hasShapes,
  LIMITS,
  SHAPE_LISTS,
  type Tile,
} from '#sim/golf/course/course.ts';
import { spreadTuning } from '#sim/golf/course/hole-tuning.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import {
  coinSchema,
  courseSchema,
  freeHoleSchema,
  scenerySchema,
  tileSchemas,
} from '#sim/golf/course/schema.ts';
import { shapeSchema } from '#sim/golf/course/shapes/schema.ts';

const tileSchema = v.custom<Tile>((tile) => {
  const schema = tileSchemas.get((tile as Tile | null)?.tile);
  return schema !== undefined && v.is(schema, tile);
});

function listSchema(isItem: (item: unknown) => boolean): v.GenericSchema {
  return v.optional(v.array(v.custom(isItem)));
}

// The library is read where the compiler of shapes may not have been downloaded, so this cannot ask the reader.
const listsSchema = v.looseObject({
  tiles: v.array(tileSchema),
  coins: v.optional(v.array(coinSchema)),
  scenery: v.optional(v.array(scenerySchema)),
  ...Object.fromEntries(
    SHAPE_LISTS.map((list) => [list, listSchema((item) => v.is(shapeSchema(list, item), item))]),
  ),
});

function isDraftHole(hole: unknown): boolean {
  return v.is(freeHoleSchema, hole) && v.is(listsSchema, hole);
}

export function isDraft(data: unknown): data is Course {
  return v.is(courseSchema, data) && (data as Course).holes.every(isDraftHole);
}

/** A file may leave out the tiles of a hole that has shapes. */
function withTileLists(data: unknown): unknown {
  if (!isRecord(data) || !Array.isArray(data.holes)) return data;
  return {
    ...data,
    holes: data.holes.map((hole) => (isRecord(hole) && hasShapes(hole) ? { tiles: [], ...hole } : hole)),
  };
}

/** The data as a draft, if all that keeps it from being a course is an unfinished hole. */
export function unfinishedDraft(file: unknown): Course | undefined {
  const data = withTileLists(file);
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

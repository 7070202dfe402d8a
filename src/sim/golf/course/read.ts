// Reads a course: tidies it, checks each field against its schema, and then checks each hole's layout.
import type * as v from 'valibot';
import { attempt } from '#sim/files/attempt.ts';
import { type FieldPath, type FileFault, faultAt } from '#sim/files/faults.ts';
import { isRecord, requireFormat } from '#sim/files/format.ts';
import { MEGABYTE, readJson } from '#sim/files/json.ts';
import { FileError, MAX_PROBLEMS, refuse } from '#sim/files/problems.ts';
import { validate } from '#sim/files/schema.ts';
import {
  COURSE_FORMAT,
  COURSE_VERSION,
  type Course,
  type Hole,
  hasShapes,
  LIMITS,
  SHAPE_LISTS,
  type ShapeList,
  shapesIn,
} from './course.ts';
import { spreadTuning } from './hole-tuning.ts';
import { type LayoutFault, layoutFaults, limitFault } from './layout.ts';
import {
  coinSchema,
  courseSchema,
  freeHoleSchema,
  holeSchema,
  holesSchema,
  scenerySchema,
  tileSchemas,
  unknownTileSchema,
} from './schema.ts';
import { shapeCompiler } from './shape-compiler.ts';
import { tidy } from './tidy.ts';
import { holeWeight } from './weight.ts';

const MAX_COURSE_BYTES = LIMITS.megabytes * MEGABYTE;

/** Reads each item, and gathers the faults of all until there are enough to report. */
function readEach<Given, Item>(items: readonly Given[], read: (item: Given, index: number) => Item): Item[] {
  const faults: FileFault[] = [];
  const results: Item[] = [];
  for (let index = 0; index < items.length && faults.length < MAX_PROBLEMS; index++) {
    try {
      results.push(read(items[index]!, index));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      faults.push(...error.faults);
    }
  }
  if (faults.length > 0) throw new FileError(faults);
  return results;
}

function itemSchema(list: ShapeList | 'tiles' | 'coins' | 'scenery', item: unknown): v.GenericSchema {
  if (list === 'tiles') return (isRecord(item) && tileSchemas.get(item.tile)) || unknownTileSchema;
  if (list === 'coins') return coinSchema;
  return list === 'scenery' ? scenerySchema : shapeCompiler().shapeSchema(list, item);
}

/** A hole whose fields are well formed, though its layout is still to be checked. */
export function readHoleFields(data: unknown, path: FieldPath): Hole {
  const tidied = tidy(data);
  const schema: v.GenericSchema<unknown, object> =
    isRecord(tidied) && hasShapes(tidied) ? freeHoleSchema : holeSchema;
  const hole: Record<string, unknown> = { ...validate(schema, tidied, path) };
  hole.tiles ??= [];
  readEach(['tiles', ...SHAPE_LISTS, 'coins', 'scenery'] as const, (list) => {
    const items = hole[list] as unknown[] | undefined;
    if (items)
      hole[list] = readEach(items.map(tidy), (item, i) =>
        validate(itemSchema(list, item), item, [...path, list, i]),
      );
  });
  return hole as unknown as Hole;
}

function pathOf({ tile, list, index, field, within = [] }: LayoutFault): FieldPath {
  const item = list ? [list, index!] : tile === undefined ? [] : ['tiles', tile];
  return [...item, ...(field ? [field] : []), ...within];
}

/** A list of holes from parsed JSON. Throws a FileError whose places start with `parent`. */
export function readHoles(data: unknown, parent: FieldPath = []): Hole[] {
  const pathTo = (index: number): FieldPath => [...parent, 'holes', index];
  const read = validate(holesSchema, data, [...parent, 'holes']).map((given, index) =>
    attempt(() => {
      const hole = readHoleFields(given, pathTo(index));
      return { hole, shapes: shapesIn(hole) };
    }),
  );
  // Checking a layout of shapes takes time, so all the limits come first.
  let triangles = 0;
  for (const [index, { value }] of read.entries()) {
    if (!value?.shapes) continue;
    const fault = limitFault(value.hole, value.shapes);
    if (fault) refuse(fault, pathTo(index));
    triangles += holeWeight(value.hole, value.shapes);
    if (triangles > LIMITS.courseTriangles)
      refuse({ code: 'course-too-heavy', limit: LIMITS.courseTriangles }, pathTo(index));
  }
  return readEach(read, ({ value, error }, index) => {
    if (error) throw error;
    const faults = layoutFaults(value.hole, value.shapes);
    if (faults.length === 0) return value.hole;
    throw new FileError(faults.map((found) => faultAt(found.fault, [...pathTo(index), ...pathOf(found)])));
  });
}

/** A course from parsed JSON, tidied and checked. Throws a FileError. */
export function checkCourse(data: unknown): Course {
  const tidied = tidy(data);
  requireFormat(tidied, COURSE_FORMAT, COURSE_VERSION);
  const { $schema: _, ...course } = validate(courseSchema, tidied);
  return spreadTuning({ ...course, holes: readHoles(course.holes) });
}

/** Throws a FileError that names the line, or the hole, tile and field, of each fault. */
export function readCourse(file: string | Uint8Array): Course {
  return checkCourse(readJson(file, MAX_COURSE_BYTES));
}

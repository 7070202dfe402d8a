// Reads a course: tidies it, checks each field against its schema, and then checks each hole's layout.
import type * as v from 'valibot';
import { type FieldPath, type FileFault, faultAt } from '#sim/files/faults.ts';
import { isRecord, requireFormat } from '#sim/files/format.ts';
import { MEGABYTE, readJson } from '#sim/files/json.ts';
import { FileError, MAX_PROBLEMS } from '#sim/files/problems.ts';
import { validate } from '#sim/files/schema.ts';
import {
  COURSE_FORMAT,
  COURSE_VERSION,
  type Course,
  type Hole,
  hasShapes,
  LIMITS,
  SHAPE_LISTS,
} from './course.ts';
import { spreadTuning } from './hole-tuning.ts';
import { type LayoutFault, layoutFaults } from './layout.ts';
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

const MAX_COURSE_BYTES = LIMITS.megabytes * MEGABYTE;

/** Reads each item, and gathers the faults of all until there are enough to report. */
function readEach<Item>(items: readonly unknown[], read: (item: unknown, index: number) => Item): Item[] {
  const faults: FileFault[] = [];
  const results: Item[] = [];
  for (let index = 0; index < items.length && faults.length < MAX_PROBLEMS; index++) {
    try {
      results.push(read(items[index], index));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      faults.push(...error.faults);
    }
  }
  if (faults.length > 0) throw new FileError(faults);
  return results;
}

function tileSchemaFor(tile: unknown): v.GenericSchema {
  return (isRecord(tile) && tileSchemas.get(tile.tile)) || unknownTileSchema;
}

/** A hole whose fields are well formed, though it may be unfinished, or even empty. Throws a FileError. */
export function readHoleFields(data: unknown, path: FieldPath = []): Hole {
  const hole: Record<string, unknown> = validate(freeHoleSchema, tidy(data), path);
  const read = (list: string, schemaFor: (item: unknown) => v.GenericSchema): void => {
    const items = hole[list] as unknown[] | undefined;
    if (items)
      hole[list] = readEach(items.map(tidy), (item, i) =>
        validate(schemaFor(item), item, [...path, list, i]),
      );
  };
  hole.tiles ??= [];
  read('tiles', tileSchemaFor);
  for (const list of SHAPE_LISTS) read(list, (item) => shapeCompiler().shapeSchema(list, item));
  read('coins', () => coinSchema);
  read('scenery', () => scenerySchema);
  return hole as unknown as Hole;
}

function pathOf({ tile, list, index, field, within = [] }: LayoutFault): FieldPath {
  const item = list ? [list, index!] : tile === undefined ? [] : ['tiles', tile];
  return [...item, ...(field ? [field] : []), ...within];
}

function readHole(data: unknown, index: number, parent: FieldPath): Hole {
  const path = [...parent, 'holes', index];
  const tidied = tidy(data);
  if (!isRecord(tidied) || !hasShapes(tidied)) validate(holeSchema, tidied, path);
  const hole = readHoleFields(data, path);
  const faults = layoutFaults(hole).map((found) => faultAt(found.fault, [...path, ...pathOf(found)]));
  if (faults.length > 0) throw new FileError(faults);
  return hole;
}

/** A list of holes from parsed JSON. Throws a FileError whose places start with `parent`. */
export function readHoles(data: unknown, parent: FieldPath = []): Hole[] {
  return readEach(validate(holesSchema, data, [...parent, 'holes']), (hole, i) => readHole(hole, i, parent));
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

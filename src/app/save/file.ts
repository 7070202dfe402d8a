// Exports all that Birdie remembers as one file, imports such a file, and undoes an import.
import * as v from 'valibot';
import { CourseLibrary } from '#editor/library.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { packSlot, unpackSlot } from '#platform/storage/slot.ts';
import { hashData } from '#sim/core/hash.ts';
import { requireFormat } from '#sim/files/format.ts';
import { MEGABYTE, readJson } from '#sim/files/json.ts';
import { refuse } from '#sim/files/problems.ts';
import { failsWith, fields, listOf, validate } from '#sim/files/schema.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { isDraft } from '#sim/golf/edit/drafts.ts';
import { SAVE_SLOTS } from './slots.ts';

const FORMAT = 'birdie-save';
const VERSION = 1;
const MAX_COURSES = 10_000;
const MAX_UNDOS = 3;
export const MAX_SAVE_BYTES = 32 * MEGABYTE;

/** The save files that imports have replaced, the next to come back first. */
export const BEFORE_IMPORT: SaveSlot<string[]> = {
  name: 'before-import',
  label: /*i18n*/ { id: 'saves from before an import' },
  schema: v.array(v.string()),
  initial: [],
  migrations: [(only) => (only ? [only] : [])],
};

const schema = fields({
  format: v.string(),
  version: v.number(),
  parts: fields(Object.fromEntries(SAVE_SLOTS.map(({ name }) => [name, v.optional(v.unknown())]))),
  courses: listOf(
    fields({ binned: v.boolean(), course: v.custom<Course>(isDraft, failsWith({ code: 'not-a-course' })) }),
    0,
    MAX_COURSES,
  ),
});

function writeSave(saves: Saves, courses: Contents['courses']): string {
  const parts = Object.fromEntries(
    SAVE_SLOTS.map((slot) => [slot.name, packSlot(slot, saves.read(slot).peek())]),
  );
  return `${JSON.stringify({ format: FORMAT, version: VERSION, parts, courses })}\n`;
}

export function exportSave(saves: Saves): string {
  const courses = new CourseLibrary(saves).list().map(({ binned, course }) => ({ binned, course }));
  return writeSave(saves, courses);
}

/** An import takes no course away, so copies of them would only fill the storage. */
function undoCopy(saves: Saves): string {
  return writeSave(saves, []);
}

interface Contents {
  readonly parts: readonly { readonly slot: SaveSlot<unknown>; readonly data: unknown }[];
  readonly courses: readonly { readonly binned: boolean; readonly course: Course }[];
}

function readSave(file: string | Uint8Array): Contents {
  const data = readJson(file, MAX_SAVE_BYTES);
  requireFormat(data, FORMAT, VERSION);
  const { parts, courses } = validate(schema, data);
  const opened = SAVE_SLOTS.filter(({ name }) => parts[name] !== undefined).map((slot) => {
    const part = unpackSlot(slot, parts[slot.name]);
    if ('data' in part) return { slot, data: part.data };
    return refuse({ code: part.fault === 'newer' ? 'save-part-newer' : 'save-part-damaged' }, [
      'parts',
      slot.name,
    ]);
  });
  return { parts: opened, courses };
}

function apply(saves: Saves, { parts, courses }: Contents): void {
  for (const { slot, data } of parts) saves.update(slot, () => data);
  const library = new CourseLibrary(saves);
  const known = new Set(library.list().map(({ course }) => hashData(course)));
  for (const { course, binned } of courses.toReversed()) {
    if (!known.has(hashData(course))) library.setBinned(library.add(course), binned);
  }
}

/**
 * Replaces scores and settings with the file's, and adds its courses to those already here. All of it is checked
 * first, so a bad file throws a FileError and changes nothing.
 */
export function importSave(saves: Saves, file: string | Uint8Array): void {
  const contents = readSave(file);
  // The undo copy is stored first, as the page may close between any two writes.
  saves.update(BEFORE_IMPORT, (earlier) => [...new Set([undoCopy(saves), ...earlier])].slice(0, MAX_UNDOS));
  apply(saves, contents);
}

/** Brings back the last save that was replaced, which stays stored until all of it is back. The present one joins the queue. */
export function undoImport(saves: Saves): void {
  const present = undoCopy(saves);
  const [last = ''] = saves.read(BEFORE_IMPORT).peek();
  apply(saves, readSave(last));
  saves.update(BEFORE_IMPORT, (queue) => [...new Set([...queue.filter((save) => save !== last), present])]);
}

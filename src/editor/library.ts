import * as v from 'valibot';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { HOLE_ID_PATTERN, holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { spreadTuning } from '#sim/golf/course/hole-tuning.ts';
import { fitName, isDraft } from '#sim/golf/edit/drafts.ts';

export const EDITOR_ADDRESS = '#/editor';

const entrySchema = v.object({ id: v.string(), binned: v.optional(v.boolean(), false) });

/** The last edited comes first. */
const INDEX: SaveSlot<v.InferOutput<typeof entrySchema>[]> = {
  name: 'courses',
  label: /*i18n*/ { id: 'list of courses' },
  schema: v.array(entrySchema),
  initial: [],
};

const recordSchema = v.object({
  /** It is new at each save, so that a tab can tell whether another has written since. */
  stamp: v.string(),
  course: v.unknown(),
  /** The course format has no field for a hole's id. A hole without one here derives it from its contents. */
  holeIds: v.fallback(v.array(v.pipe(v.string(), v.regex(HOLE_ID_PATTERN))), []),
});

type CourseRecord = v.InferOutput<typeof recordSchema>;

/** Each record is checked once, and always gives the same object, so that its picture is not drawn again. */
const courses = new WeakMap<CourseRecord, Course | undefined>();

/** The record's course with its holes' ids, unless it is damaged. */
function courseIn(record: CourseRecord | null): Course | undefined {
  if (!record) return undefined;
  if (!courses.has(record)) {
    const { course, holeIds } = record;
    const draft = isDraft(course) ? spreadTuning(course) : undefined;
    const holes = draft?.holes.map((hole, index) => withHoleId(hole, holeIds[index] ?? holeId(hole)));
    courses.set(record, draft && { ...draft, holes: holes! });
  }
  return courses.get(record);
}

export interface LibraryEntry {
  readonly id: string;
  /** Its holes may be unfinished: `checkCourse` says whether it can be played. */
  readonly course: Course;
  readonly binned: boolean;
}

function slotOf(id: string): SaveSlot<CourseRecord | null> {
  return {
    name: `course.${id}`,
    label: /*i18n*/ { id: 'course' },
    schema: v.nullable(recordSchema),
    initial: null,
  };
}

function freshId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

/** `hole` counts from 0. */
export function editorAddress(id: string, hole = 0): string {
  return `${EDITOR_ADDRESS}/${id}/${hole + 1}`;
}

/** The player's own courses. Each is saved by itself, so that an edit or damage to one affects no other. */
export class CourseLibrary {
  readonly #saves: Saves;
  /** The stamp of each course as this tab last read or wrote it. */
  readonly #stamps = new Map<string, string>();

  constructor(saves: Saves) {
    this.#saves = saves;
  }

  /** The last edited first, those in the bin included. A damaged course is left where it is, unlisted. */
  list(): LibraryEntry[] {
    return this.#saves.read(INDEX).value.flatMap(({ id, binned }) => {
      const course = courseIn(this.#saves.read(slotOf(id)).value);
      return course ? [{ id, course, binned }] : [];
    });
  }

  /** Returns its id. */
  add(course: Course): string {
    const id = freshId();
    this.save(id, course);
    return id;
  }

  open(id: string): Course | undefined {
    const record = this.#saves.read(slotOf(id)).peek();
    const course = courseIn(record);
    if (course) this.#stamps.set(id, record!.stamp);
    return course;
  }

  /** The course as another tab has left it, if one has changed it since this one opened or saved it. */
  changedElsewhere(id: string): Course | undefined {
    return this.#saves.read(slotOf(id)).value?.stamp === this.#stamps.get(id) ? undefined : this.open(id);
  }

  /** If another tab has saved the course meanwhile, its version is kept as a new course, and returned. */
  save(id: string, course: Course): Course | undefined {
    const [seen, stamp] = [this.#stamps.get(id), freshId()];
    let unseen: Course | undefined;
    this.#saves.update(slotOf(id), (record) => {
      if (record && record.stamp !== seen) unseen = courseIn(record);
      return { stamp, course, holeIds: course.holes.map(holeId) };
    });
    this.#stamps.set(id, stamp);
    const rescued = unseen && {
      ...unseen,
      name: fitName(i18n._('Other tab: {name}', { name: unseen.name })),
    };
    if (rescued) this.add(rescued);
    this.#saves.update(INDEX, (index) => [
      { id, binned: false },
      ...index.filter((entry) => entry.id !== id),
    ]);
    return rescued;
  }

  /** False where storage is full or blocked, and the course lasts only for this visit. */
  isKept(id: string): boolean {
    this.#saves.read(slotOf(id)).value;
    return this.#saves.isPersisted(slotOf(id)) && this.#saves.isPersisted(INDEX);
  }

  /** A course stays in the bin until it is restored or deleted for good. */
  setBinned(id: string, binned: boolean): void {
    this.#saves.update(INDEX, (index) => index.map((entry) => (entry.id === id ? { id, binned } : entry)));
  }

  deleteForGood(id: string): void {
    this.#saves.update(slotOf(id), () => null);
    this.#saves.update(INDEX, (index) => index.filter((entry) => entry.id !== id));
  }
}

import * as v from 'valibot';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import type { Course } from '#sim/golf/course/course.ts';
import { fitName, isDraft } from '#sim/golf/edit/drafts.ts';

export const EDITOR_ADDRESS = '#/editor';

const entrySchema = v.object({ id: v.string(), binned: v.optional(v.boolean(), false) });

/** The last edited comes first. */
const INDEX: SaveSlot<v.InferOutput<typeof entrySchema>[]> = {
  name: 'courses',
  schema: v.array(entrySchema),
  initial: [],
};

/** `stamp` is new at each save, by which a tab knows whether another has written since. */
const recordSchema = v.nullable(v.object({ stamp: v.string(), course: v.unknown() }));

export interface Shelved {
  readonly id: string;
  /** Its holes may be unfinished: `checkCourse` says whether it can be played. */
  readonly course: Course;
  readonly binned: boolean;
}

function slotOf(id: string): SaveSlot<v.InferOutput<typeof recordSchema>> {
  return { name: `course.${id}`, schema: recordSchema, initial: null };
}

function freshId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

/** `hole` counts from 0. */
export function editorAddress(id: string, hole = 0): string {
  return `${EDITOR_ADDRESS}/${id}/${hole + 1}`;
}

/** The player's own courses. Each is saved by itself, so that an edit or a fault touches no other. */
export class Library {
  readonly #saves: Saves;
  /** Of each course as this tab last read or wrote it. */
  readonly #stamps = new Map<string, string>();

  constructor(saves: Saves) {
    this.#saves = saves;
  }

  /** The last edited first, those in the bin included. A damaged course is left where it is, unlisted. */
  list(): Shelved[] {
    return this.#saves.read(INDEX).value.flatMap(({ id, binned }) => {
      const course = this.#saves.read(slotOf(id)).value?.course;
      return isDraft(course) ? [{ id, course, binned }] : [];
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
    if (!isDraft(record?.course)) return undefined;
    this.#stamps.set(id, record.stamp);
    return record.course;
  }

  /** The course as another tab has left it, if one has changed it since this one opened or saved it. */
  changedElsewhere(id: string): Course | undefined {
    return this.#saves.read(slotOf(id)).value?.stamp === this.#stamps.get(id) ? undefined : this.open(id);
  }

  /** If this would overwrite another tab's work unseen, that is kept as a course of its own, and returned. */
  save(id: string, course: Course): Course | undefined {
    const [seen, stamp] = [this.#stamps.get(id), freshId()];
    let unseen: unknown;
    this.#saves.update(slotOf(id), (record) => {
      if (record && record.stamp !== seen) unseen = record.course;
      return { stamp, course };
    });
    this.#stamps.set(id, stamp);
    const rescued = isDraft(unseen) ? { ...unseen, name: fitName(`Other tab: ${unseen.name}`) } : undefined;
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
    return this.#saves.isKept(slotOf(id)) && this.#saves.isKept(INDEX);
  }

  /** A course stays in the bin until it is taken out or shredded. */
  setBinned(id: string, binned: boolean): void {
    this.#saves.update(INDEX, (index) => index.map((entry) => (entry.id === id ? { id, binned } : entry)));
  }

  shred(id: string): void {
    this.#saves.update(slotOf(id), () => null);
    this.#saves.update(INDEX, (index) => index.filter((entry) => entry.id !== id));
  }
}

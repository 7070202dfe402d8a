import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Course, Hole, Tile } from '#sim/golf/course/course.ts';
import { Grid } from '#sim/golf/edit/grid.ts';
import { History } from '#sim/golf/edit/history.ts';
import { type Snag, snagsOf } from '#sim/golf/edit/snags.ts';
import type { Library } from './library.ts';

interface Snapshot {
  readonly course: Course;
  /** The hole that is open. */
  readonly index: number;
  readonly selection: readonly Tile[];
}

/** The open course: its history, what is selected in it, and its saving. Its getters follow signals. */
export class Desk {
  readonly id: string;
  readonly #library: Library;
  readonly #notify: (text: string) => void;
  readonly #history: History<Snapshot>;
  readonly #revision = signal(0);
  readonly #now: ReadonlySignal<Snapshot>;
  readonly #hole = computed(() => this.course.holes[this.index]!);
  readonly #grid = computed(() => new Grid(this.hole));
  readonly #snags = computed(() => snagsOf(this.grid));
  #saved: Course;

  constructor(library: Library, id: string, course: Course, notify: (text: string) => void) {
    this.id = id;
    this.#library = library;
    this.#notify = notify;
    this.#saved = course;
    this.#history = new History<Snapshot>({ course, index: 0, selection: [] });
    this.#now = computed(() => this.#tracked.present);
  }

  get course(): Course {
    return this.#now.value.course;
  }

  get index(): number {
    return this.#now.value.index;
  }

  get selection(): readonly Tile[] {
    return this.#now.value.selection;
  }

  get hole(): Hole {
    return this.#hole.value;
  }

  get grid(): Grid {
    return this.#grid.value;
  }

  get snags(): readonly Snag[] {
    return this.#snags.value;
  }

  get canUndo(): boolean {
    return this.#tracked.canUndo;
  }

  get canRedo(): boolean {
    return this.#tracked.canRedo;
  }

  get #tracked(): History<Snapshot> {
    this.#revision.value;
    return this.#history;
  }

  /** Changes of one `group`, such as a drag or a name being typed, are one step to undo. */
  setCourse(course: Course, index = this.index, group?: unknown): void {
    this.#change({ course, index: Math.min(index, course.holes.length - 1), selection: [] }, group);
  }

  setHole(hole: Hole, selection: readonly Tile[] = [], group?: unknown): void {
    const { course, index } = this;
    if (hole === this.hole) return;
    this.#change({ course: { ...course, holes: course.holes.with(index, hole) }, index, selection }, group);
  }

  select(selection: readonly Tile[]): void {
    this.#history.amend({ ...this.#history.present, selection });
    this.#revision.value++;
  }

  openHole(index: number): void {
    this.#history.amend({ course: this.course, index, selection: [] });
    this.#revision.value++;
  }

  cancel(group: unknown): void {
    this.#history.cancel(group);
    this.#revision.value++;
  }

  undo(): void {
    this.#history.undo();
    this.#settle();
  }

  redo(): void {
    this.#history.redo();
    this.#settle();
  }

  /** A whole edit is saved as it is made. A drag changes the hole faster, so the screen calls this every frame. */
  save(): void {
    if (this.course === this.#saved) return;
    this.#saved = this.course;
    const rescued = this.#library.save(this.id, this.course);
    if (rescued)
      this.#notify(`Another tab changed this course too. Its version is kept as “${rescued.name}”.`);
  }

  /** Takes up another tab's changes as a step that can be undone. */
  catchUp(): void {
    const course = this.course === this.#saved ? this.#library.changedElsewhere(this.id) : undefined;
    if (!course) return;
    this.#saved = course;
    this.setCourse(course);
  }

  #change(next: Snapshot, group: unknown): void {
    this.#history.change(next, group);
    if (group === undefined) this.#settle();
    else this.#revision.value++;
  }

  #settle(): void {
    this.#revision.value++;
    this.save();
  }
}

import { computed, type Signal, signal } from '@preact/signals';
import { i18n } from '#i18n/i18n.ts';
import { UndoHistory } from '#sim/core/undo-history.ts';
import type { Course, Hole, Tile } from '#sim/golf/course/course.ts';
import { holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { findIssues, type HoleIssue } from '#sim/golf/edit/issues.ts';
import { loadOf } from '#sim/golf/edit/load.ts';
import type { CourseLibrary } from './library.ts';

interface Snapshot {
  readonly course: Course;
  /** The hole that is open. */
  readonly index: number;
  readonly selection: readonly Tile[];
}

/**
 * The course that is being edited, with its selection and undo history. It saves itself to the library. Every
 * getter reads a signal, so a component that uses one is drawn again when it changes.
 */
export class CourseDocument {
  /** The course's id in the library. */
  readonly id: string;
  readonly #library: CourseLibrary;
  readonly #notify: (text: string) => void;
  readonly #history: UndoHistory<Snapshot>;
  readonly #present: Signal<Snapshot>;
  readonly #canUndo = signal(false);
  readonly #canRedo = signal(false);
  readonly #hole = computed(() => this.course.holes[this.index]!);
  readonly #grid = computed(() => new TileGrid(this.hole));
  readonly #issues = computed(() => findIssues(this.grid));
  readonly #load = computed(() => loadOf(this.hole.tiles));
  #saved: Course;

  constructor(library: CourseLibrary, id: string, course: Course, notify: (text: string) => void) {
    this.id = id;
    this.#library = library;
    this.#notify = notify;
    this.#saved = course;
    this.#history = new UndoHistory<Snapshot>({ course, index: 0, selection: [] });
    this.#present = signal(this.#history.present);
  }

  get course(): Course {
    return this.#present.value.course;
  }

  get index(): number {
    return this.#present.value.index;
  }

  get selection(): readonly Tile[] {
    return this.#present.value.selection;
  }

  get hole(): Hole {
    return this.#hole.value;
  }

  get grid(): TileGrid {
    return this.#grid.value;
  }

  get issues(): readonly HoleIssue[] {
    return this.#issues.value;
  }

  /** How near the hole is to the limit on detail, which is 1. */
  get load(): number {
    return this.#load.value;
  }

  get canUndo(): boolean {
    return this.#canUndo.value;
  }

  get canRedo(): boolean {
    return this.#canRedo.value;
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

  /** Opens the hole too. Its id is fixed here, so that its scenery outlasts renaming and editing. */
  insertHole(hole: Hole, index = this.course.holes.length): void {
    const { course } = this;
    this.setCourse(
      { ...course, holes: course.holes.toSpliced(index, 0, withHoleId(hole, holeId(hole))) },
      index,
    );
  }

  select(selection: readonly Tile[]): void {
    this.#history.amend({ ...this.#history.present, selection });
    this.#publish();
  }

  openHole(index: number): void {
    this.#history.amend({ course: this.course, index, selection: [] });
    this.#publish();
  }

  /** Takes back a group of changes that is still under way, and leaves no step to redo. */
  cancel(group: unknown): void {
    this.#history.cancel(group);
    this.#publish();
  }

  undo(): void {
    this.#history.undo();
    this.#publish();
    this.save();
  }

  redo(): void {
    this.#history.redo();
    this.#publish();
    this.save();
  }

  /** A single edit is saved as it is made. A drag makes many in a frame, so the screen saves those once a frame. */
  save(): void {
    if (this.course === this.#saved) return;
    this.#saved = this.course;
    const rescued = this.#library.save(this.id, this.course);
    if (!rescued) return;
    const { name } = rescued;
    this.#notify(i18n._('Another tab changed this course too. Its version is kept as “{name}”.', { name }));
  }

  /** Takes up another tab's changes as a step that can be undone. */
  adoptOtherTab(): void {
    const course = this.course === this.#saved ? this.#library.changedElsewhere(this.id) : undefined;
    if (!course) return;
    this.#saved = course;
    this.setCourse(course);
  }

  #change(next: Snapshot, group: unknown): void {
    this.#history.change(next, group);
    this.#publish();
    if (group === undefined) this.save();
  }

  #publish(): void {
    this.#present.value = this.#history.present;
    this.#canUndo.value = this.#history.canUndo;
    this.#canRedo.value = this.#history.canRedo;
  }
}

import { computed, type Signal, signal } from '@preact/signals';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { UndoHistory } from '#sim/core/undo-history.ts';
import { type Course, type Hole, hasShapes, type Tile } from '#sim/golf/course/course.ts';
import { holeId, withHoleId } from '#sim/golf/course/hole-id.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { findIssues, type HoleIssue } from '#sim/golf/edit/issues.ts';
import { holeLoad } from '#sim/golf/edit/load.ts';
import { type EditedShape, type ShapeRef, shapeAt } from '#sim/golf/edit/shapes/refs.ts';
import type { HoleEdit } from '#sim/golf/edit/tiles.ts';
import type { CourseLibrary } from './library.ts';

interface Snapshot {
  readonly course: Course;
  /** The hole that is open. */
  readonly index: number;
  readonly selection: Chosen;
}

/** What is selected: tiles, shapes, and perhaps one point of a lone shape. */
type Chosen = Omit<HoleEdit, 'hole'>;

const NOTHING: Chosen = { made: [] };

/**
 * The course that is being edited, with its selection and undo history. It saves itself to the library. Every
 * getter reads a signal, so a component that uses one is drawn again when it changes.
 */
export class CourseDocument {
  /** The course's id in the library. */
  readonly id: string;
  /** The issues of shapes are dear to find, so they wait for the end of a drag. */
  readonly dragging = signal(false);
  readonly #library: CourseLibrary;
  readonly #notify: (text: LazyText) => void;
  readonly #history: UndoHistory<Snapshot>;
  readonly #present: Signal<Snapshot>;
  readonly #canUndo = signal(false);
  readonly #canRedo = signal(false);
  readonly #hole = computed(() => this.course.holes[this.index]!);
  readonly #grid = computed(() => new TileGrid(this.hole));
  readonly #shapes = computed(() =>
    (this.#present.value.selection.shapes ?? [])
      .map((ref) => shapeAt(this.hole, ref))
      .filter(({ value }) => value),
  );
  readonly #issues = computed(() => {
    if (!this.dragging.value || !hasShapes(this.hole)) this.#lastIssues = findIssues(this.grid);
    return this.#lastIssues;
  });
  #lastIssues: readonly HoleIssue[] = [];
  #saved: Course;

  constructor(library: CourseLibrary, id: string, course: Course, notify: (text: LazyText) => void) {
    this.id = id;
    this.#library = library;
    this.#notify = notify;
    this.#saved = course;
    this.#history = new UndoHistory<Snapshot>({ course, index: 0, selection: NOTHING });
    this.#present = signal(this.#history.present);
  }

  get course(): Course {
    return this.#present.value.course;
  }

  get index(): number {
    return this.#present.value.index;
  }

  get selection(): readonly Tile[] {
    return this.#present.value.selection.made;
  }

  /** The selected shapes. */
  get shapes(): readonly EditedShape[] {
    return this.#shapes.value;
  }

  /** The selection, if it is one shape. */
  get shape(): EditedShape | undefined {
    return this.shapes.length === 1 && this.selection.length === 0 ? this.shapes[0] : undefined;
  }

  /** The selected point of that shape. */
  get knot(): number | undefined {
    return this.#present.value.selection.knot;
  }

  get selectedCount(): number {
    return this.selection.length + this.shapes.length;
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
    return holeLoad(this.hole);
  }

  get canUndo(): boolean {
    return this.#canUndo.value;
  }

  get canRedo(): boolean {
    return this.#canRedo.value;
  }

  /** Changes of one `group`, such as a drag or a name being typed, are one step to undo. */
  setCourse(course: Course, index = this.index, group?: unknown): void {
    this.#change({ course, index: Math.min(index, course.holes.length - 1), selection: NOTHING }, group);
  }

  setHole(hole: Hole, made: readonly Tile[] = [], group?: unknown): void {
    this.edit({ hole, made }, group);
  }

  /** Selects what the edit made. */
  edit({ hole, ...selection }: HoleEdit, group?: unknown): void {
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

  select(tiles: readonly Tile[], shapes?: readonly ShapeRef[], knot?: number): void {
    this.#history.amend({ ...this.#history.present, selection: { made: tiles, shapes, knot } });
    this.#publish();
  }

  openHole(index: number): void {
    this.#history.amend({ course: this.course, index, selection: NOTHING });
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
    this.#notify(() =>
      i18n._('Another tab changed this course too. Its version is kept as “{name}”.', { name }),
    );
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

import { computed, signal } from '@preact/signals';
import { GOLF_CAMERA } from '#golf/view/camera/tunables.ts';
import { i18n } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { Hole } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { findIssues, type HoleIssue, type HoleProblem, isWarning } from '#sim/golf/edit/issues.ts';
import { drawableTiles } from '#sim/golf/edit/load.ts';
import { withTeeAt } from '#sim/golf/edit/place.ts';
import { floorInSight, standingHeight } from '#sim/golf/edit/shapes/floors.ts';
import { pivotOfShape } from '#sim/golf/edit/shapes/pick.ts';
import { layPieceAt } from '#sim/golf/edit/shapes/pieces.ts';
import { shapeAt } from '#sim/golf/edit/shapes/refs.ts';
import { MEADOW_WORLD } from '#worlds/meadow/world.ts';
import type { CourseDocument } from './document.ts';
import type { CourseLibrary } from './library.ts';
import { Prover } from './prover.ts';
import { type GridCursor, pieceBrush, sightOf } from './tools/brush.ts';
import { GestureTracker } from './tools/gesture-tracker.ts';
import { freePreviewOf, type Preview, previewOf } from './tools/preview.ts';
import { copySelection, removeSelection } from './tools/selection.ts';
import { ToolState } from './tools/tool-state.ts';
import { EditorCamera } from './view/editor-camera.ts';
import { EditorView } from './view/editor-view.ts';
import type { LengthLabel } from './view/lengths.ts';
import { pictureOf } from './view/pictures.ts';

export type EditorDialog =
  'palette' | 'course' | 'new-hole' | 'library' | 'help' | 'share' | 'import' | 'svg';

/** The editor's model: everything that its controls change and its panels show. */
export class Editor {
  readonly services: Services;
  readonly library: CourseLibrary;
  readonly doc: CourseDocument;
  readonly tools: ToolState;
  readonly gestures: GestureTracker;
  readonly prover: Prover;
  readonly view: EditorView;
  readonly camera: EditorCamera;
  /** The dialog that is open. */
  readonly dialog = signal<EditorDialog | undefined>(undefined);
  readonly preview = computed((): Preview => {
    const { doc, tools, gestures } = this;
    if (gestures.gesture.value?.move) return { ghost: [] };
    const preview = freePreviewOf(tools) ?? previewOf(doc.grid, tools.brush.value, tools.cursor.value);
    return { ...preview, ghost: drawableTiles(preview.ghost) };
  });
  /** The lengths that are written over the picture. */
  readonly lengths = signal<readonly LengthLabel[]>([]);
  /** Whether input is taken. It is false while loading, during a trial round, and under another screen. */
  active = false;
  readonly #tryHole: (hole: Hole) => void;
  readonly #pictures = new Map<string, Uint8ClampedArray<ArrayBuffer>>();

  constructor(
    services: Services,
    library: CourseLibrary,
    doc: CourseDocument,
    tryHole: (hole: Hole) => void,
  ) {
    const { mixer, stage, tunables, notify } = services;
    this.services = services;
    this.library = library;
    this.doc = doc;
    this.#tryHole = tryHole;
    this.tools = new ToolState(doc, (sound) => mixer.click(sound));
    this.gestures = new GestureTracker(this.tools);
    this.view = new EditorView(services);
    this.camera = new EditorCamera(stage, tunables.of(GOLF_CAMERA).values);
    this.prover = new Prover((report) => {
      if ('failure' in report) {
        console.warn(report.failure);
        notify(() => i18n._('The solver stopped. Try again, or reload the page.'));
      }
      mixer.click('solution' in report && report.solution.solved ? 'reward' : 'error');
    });
  }

  showDialog(dialog: EditorDialog | undefined): void {
    this.dialog.value = dialog;
  }

  picture(kind: string): Uint8ClampedArray<ArrayBuffer> {
    if (!this.#pictures.has(kind)) this.#pictures.set(kind, pictureOf(MEADOW_WORLD.palette, kind));
    return this.#pictures.get(kind)!;
  }

  /** Goes to an issue, and chooses the brush that would mend it. */
  showIssue(issue: HoleIssue): void {
    const { tools, doc } = this;
    if (issue.code === 'missing') tools.setBrush(pieceBrush(issue.needs));
    if (issue.code === 'lane-ends') tools.setBrush(pieceBrush('floor'));
    const { tile, shape } = issue;
    const at = issue.at ?? (shape && pivotOfShape(shapeAt(doc.hole, shape)));
    if (shape) tools.setBrush({ type: 'select' });
    if (tile || shape) doc.select(tile ? [tile] : [], shape && [shape]);
    if (tile) this.camera.goTo(centreOf(tile.at));
    else if (at) this.camera.goTo(vec3(at[0], standingHeight(doc.hole, at), at[1]));
    if (issue.code === 'unwired') tools.startWiring(issue.item);
  }

  /** While a line is being drawn point by point, it takes back the last point. */
  undo(): void {
    if (this.tools.points.peek().length > 0) removeSelection(this.tools);
    else this.doc.undo();
  }

  /** Leaves the dialog for a problem in any hole. */
  showProblem({ hole, issue }: HoleProblem): void {
    this.showDialog(undefined);
    this.doc.openHole(hole);
    this.showIssue(issue);
  }

  /** From the tee, or from the floor nearest to a cursor. */
  play(from?: GridCursor): void {
    const { doc } = this;
    const floor = from && floorInSight(doc.hole, sightOf(from));
    const teed = floor?.shape && layPieceAt(doc.hole, { tile: 'tee' }, floor);
    const hole = teed && 'hole' in teed ? teed.hole : from ? withTeeAt(doc.grid, from.cell) : doc.hole;
    if (this.#checkPlayable(findIssues(new TileGrid(hole)))) this.#tryHole(hole);
  }

  prove(): void {
    if (this.prover.work.peek()) this.prover.cancel();
    else if (this.#checkPlayable(this.doc.issues)) this.prover.start(this.doc.hole);
  }

  /** Copies the selection. It also replaces what the system's clipboard held, or the next paste could open an old link. */
  copy(): void {
    if (copySelection(this.tools)) navigator.clipboard?.writeText(this.copiedText).catch(() => {});
  }

  get copiedText(): string {
    return JSON.stringify(this.tools.clipboard.peek());
  }

  /** If the hole cannot be played, this also shows the player why. */
  #checkPlayable(issues: readonly HoleIssue[]): boolean {
    const error = issues.find((issue) => !isWarning(issue));
    if (!error) return true;
    this.showIssue(error);
    this.tools.refusal.value = error;
    this.tools.playSound('error');
    return false;
  }
}

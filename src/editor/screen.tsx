import { effect, signal } from '@preact/signals';
import { PencilRuler } from 'lucide-preact';
import type { VNode } from 'preact';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { GolfSound } from '#golf/sound/golf-sound.ts';
import { i18n } from '#i18n/i18n.ts';
import type { InputEdge } from '#platform/input/input.ts';
import type { Presenter } from '#platform/presenter.ts';
import type { Screen, ScreenAction, Services } from '#platform/screen.ts';
import { VisitStore } from '#platform/storage/visit.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import { clamp, roundTo } from '#sim/core/scalar.ts';
import { type CourseWorld, type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { pivotOfShape } from '#sim/golf/edit/shapes/pick.ts';
import { sameShape } from '#sim/golf/edit/shapes/refs.ts';
import { placeablesOf } from '#sim/golf/edit/tiles.ts';
import { Button } from '#ui/button.tsx';
import { type Incoming, listenForDropAndPaste } from '#ui/drop-and-paste.ts';
import { closeOnBack } from '#ui/history.ts';
import { topModal } from '#ui/top-layer.ts';
import { EditorKeys } from './controls/keys.ts';
import { EditorPointer } from './controls/pointer.ts';
import type { CourseDocument } from './document.ts';
import { importDrawing, looksLikeSvg } from './drawing-import.ts';
import { Editor } from './editor.ts';
import { type CourseLibrary, editorAddress } from './library.ts';
import { editorStatus } from './status.ts';
import { keepLine } from './tools/kept-line.ts';
import { EditorOverlay } from './ui/overlay.tsx';
import { lengthLabels } from './view/lengths.ts';
import { footOf } from './view/shape-markers.ts';

function levelOfTee(hole: Hole): number {
  const tee = placeablesOf(hole).find(({ tile }) => tile === 'tee');
  return tee
    ? clamp(roundTo(footOf(hole, tee).y / LEVEL_HEIGHT, 1), LIMITS.lowestLevel, LIMITS.highestLevel)
    : 0;
}

/** It changes when another hole is opened, or one is added or deleted. */
function holeKeyOf({ index, course }: CourseDocument): string {
  return `${index}/${course.holes.length}`;
}

/** The editor's screen. During a trial round it forwards to golf's screen, and keeps all of its own state. */
export class EditorScreen implements Screen {
  readonly #services: Services;
  readonly #editor: Editor;
  readonly #keys: EditorKeys;
  readonly #pointer: EditorPointer;
  readonly #trial = signal<Screen | undefined>(undefined);
  readonly #closing = new AbortController();
  readonly #sound: GolfSound;
  /** Takes the trial off the browser's history. It is set while Back would end the trial. */
  #releaseBack: (() => void) | undefined;
  #changing = false;
  #holeKey: string;
  /** Whether the cursor's marks and the proof's line must be drawn again. */
  #stale = true;

  static async open(services: Services, library: CourseLibrary, doc: CourseDocument): Promise<EditorScreen> {
    const screen = new EditorScreen(services, library, doc);
    await screen.#enter();
    screen.#editor.tools.level.value = levelOfTee(doc.hole);
    screen.#editor.camera.fit(doc.hole, true);
    return screen;
  }

  private constructor(services: Services, library: CourseLibrary, doc: CourseDocument) {
    const { signal } = this.#closing;
    const editor = new Editor(services, library, doc, (hole) => this.#startTrial(hole));
    this.#services = services;
    this.#editor = editor;
    this.#sound = new GolfSound(services.mixer);
    this.#holeKey = holeKeyOf(doc);
    this.#keys = new EditorKeys(editor, signal);
    this.#pointer = new EditorPointer(editor, services.stage.renderer.domElement.parentElement!, signal);
    const { tools, prover } = editor;
    const stop = effect(() => {
      // The effect subscribes to the signals that it reads.
      void [tools.brush.value, tools.cursor.value, doc.selection, doc.shapes, doc.hole, prover.work.value];
      void [
        tools.stroke.value,
        tools.points.value,
        tools.radius.value,
        tools.reach.value,
        tools.snaps.value,
        doc.issues,
      ];
      this.#stale = true;
    });
    signal.addEventListener('abort', stop);
    signal.addEventListener('abort', keepLine(tools, new VisitStore('line')));
    listenForDropAndPaste((incoming, inField) => !inField && this.#takeDrawing(incoming), {
      capture: true,
      signal,
    });
    window.addEventListener('pagehide', () => doc.save(), { signal });
  }

  get name(): string {
    return this.#trial.peek()?.name ?? 'editor';
  }

  get pausable(): boolean {
    return this.#trial.peek()?.pausable ?? false;
  }

  get tunableSets(): readonly TunableSet[] {
    // A hole can take its physics from the panel's dials.
    return this.#trial.peek()?.tunableSets ?? [GOLF_RULES, ...this.#editor.view.tunableSets];
  }

  get tickSeconds(): number | undefined {
    return this.#trial.peek()?.tickSeconds;
  }

  get pauseActions(): readonly ScreenAction[] {
    return [{ label: i18n._('Back to the editor'), run: () => this.#endTrial() }];
  }

  get panelActions(): readonly ScreenAction[] | undefined {
    return this.#trial.peek()?.panelActions;
  }

  /** The panel opens its tools afresh when this changes. */
  get inner(): Screen | undefined {
    return this.#trial.peek();
  }

  get panelTools(): Presenter['panelTools'] {
    return (this.#trial.peek() as Pick<Presenter, 'panelTools'> | undefined)?.panelTools;
  }

  get presenter(): Screen['presenter'] {
    return this.#trial.peek()?.presenter;
  }

  get moment(): Screen['moment'] {
    return this.#trial.peek()?.moment;
  }

  get #world(): CourseWorld {
    return this.#editor.doc.course.world ?? 'meadow';
  }

  frame(seconds: number): void {
    const trial = this.#trial.peek();
    const { input } = this.#services;
    const leaves = ({ control, down }: InputEdge): boolean =>
      down && !control.startsWith('Pad') && /^play/.test(this.#keys.actions.of(control) ?? '');
    if (!trial) this.#edit(seconds);
    else if (!this.#releaseBack || input.edges.some(leaves)) this.#endTrial();
    else trial.frame(seconds);
  }

  overlay(): VNode {
    const trial = this.#trial.value;
    if (!trial) return <EditorOverlay editor={this.#editor} actions={this.#keys.actions} />;
    return (
      <>
        {trial.overlay()}
        <div class="ed-return">
          <Button onClick={() => this.#endTrial()}>
            <PencilRuler size={20} /> {i18n._({ id: 'Edit', comment: 'A verb.' })}
          </Button>
        </div>
      </>
    );
  }

  status(): Record<string, unknown> {
    const trial = this.#trial.peek();
    if (trial) return { ...trial.status(), trial: true };
    return editorStatus(this.#editor, this.#services.stage.camera, this.#stale);
  }

  pauseChanged(paused: boolean): void {
    this.#trial.peek()?.pauseChanged?.(paused);
  }

  coveredChanged(covered: boolean): void {
    if (covered) this.#deactivate();
    this.#trial.peek()?.coveredChanged?.(covered);
  }

  qualityChanged(): void {
    this.#trial.peek()?.qualityChanged?.();
    this.#editor.view.resetBuildArea();
  }

  showColliders(shown: boolean): void {
    this.#trial.peek()?.showColliders?.(shown);
  }

  restart(): void {
    this.#trial.peek()?.restart?.();
  }

  dispose(): void {
    const { doc, prover, view } = this.#editor;
    doc.save();
    this.#releaseBack?.();
    this.#closing.abort();
    for (const owned of [this.#trial.peek(), prover, view, this.#sound]) owned?.dispose();
  }

  #edit(seconds: number): void {
    const editor = this.#editor;
    const { doc, tools, gestures, prover, view, camera } = editor;
    editor.active = !this.#changing;
    if (!editor.dialog.peek()) this.#keys.frame(seconds);
    gestures.gesture.peek()?.hold?.(seconds);
    tools.reach.value = camera.reach;
    const atRest = !gestures.gesture.peek();
    doc.save();
    if (atRest) doc.adoptOtherTab();
    tools.dropStaleWire();
    prover.cancelUnlessFor(doc.hole);
    if (holeKeyOf(doc) !== this.#holeKey) this.#holeChanged();
    if (this.#world !== view.world) this.#change(() => this.#enter());
    view.showHole(doc.hole, atRest);
    view.showFallLines(atRest && tools.brush.peek().type === 'sculpt' ? doc.hole : undefined);
    const moves = !camera.settled;
    camera.frame(seconds);
    if (this.#stale || moves) {
      const labels = lengthLabels(tools, this.#services.stage);
      if (labels.length + editor.lengths.peek().length > 0) editor.lengths.value = labels;
    }
    if (this.#stale) {
      view.showTools(tools, editor.preview.peek());
      view.showProof(prover.solutionOf(doc.hole)?.shots.flatMap(({ path }) => path));
      this.#stale = false;
    }
    view.frame(seconds, camera.focus, tools.level.peek());
  }

  /** Anything else that is dropped or pasted is the page's to open. */
  #takeDrawing(incoming: Incoming): boolean {
    const editor = this.#editor;
    if (!editor.active || topModal() || editor.gestures.gesture.peek() || !looksLikeSvg(incoming))
      return false;
    importDrawing(editor, incoming).then((problem) => problem && this.#services.notify(problem));
    return true;
  }

  async #enter(): Promise<void> {
    await this.#editor.view.enter(this.#world);
    this.#sound.setWorld(this.#world);
  }

  #holeChanged(): void {
    const { doc, view, camera, tools } = this.#editor;
    this.#holeKey = holeKeyOf(doc);
    this.#services.showAddress(editorAddress(doc.id, doc.index));
    tools.level.value = levelOfTee(doc.hole);
    tools.points.value = [];
    tools.suitBrushToHole();
    view.resetBuildArea();
    camera.fit(doc.hole, true);
    if (doc.selection[0]) camera.goTo(centreOf(doc.selection[0].at));
    const at =
      doc.shape &&
      (doc.issues.find(({ shape }) => shape && sameShape(shape, doc.shape!))?.at ?? pivotOfShape(doc.shape));
    if (at) camera.goTo({ x: at[0], y: camera.focus.y, z: at[1] });
  }

  /** Ignores input until the next frame of editing. */
  #deactivate(): void {
    this.#editor.active = false;
    this.#editor.gestures.release();
    this.#pointer.reset();
  }

  /** One change of scene at a time, and none once the screen has closed. */
  #change(change: () => Promise<void>): void {
    if (this.#changing) return;
    this.#changing = true;
    this.#deactivate();
    this.#services.transition(async () => {
      if (!this.#closing.signal.aborted) await change();
      this.#changing = false;
      this.#stale = true;
    });
  }

  #startTrial(hole: Hole): void {
    this.#change(async () => {
      const { openTrial } = await import('./trial.ts');
      const { doc, view } = this.#editor;
      // Back may come while the scene is changing, so it only leaves a mark for the next frame.
      this.#releaseBack ??= closeOnBack(() => {
        this.#releaseBack = undefined;
      });
      view.leave();
      this.#trial.peek()?.dispose();
      const exits = { again: () => this.#startTrial(hole), leave: () => this.#endTrial() };
      this.#trial.value = await openTrial(
        this.#services,
        { ...doc.course, holes: [...doc.course.holes.slice(0, doc.index), hole] },
        exits,
      );
    });
  }

  #endTrial(): void {
    this.#change(async () => {
      this.#trial.peek()?.dispose();
      this.#trial.value = undefined;
      this.#releaseBack?.();
      this.#releaseBack = undefined;
      await this.#enter();
    });
  }
}

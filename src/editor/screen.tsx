import { effect, signal } from '@preact/signals';
import { PencilRuler } from 'lucide-preact';
import type { VNode } from 'preact';
import { Matrix4 } from 'three/webgpu';
import { GOLF_SOUNDSCAPES } from '#golf/sound/worlds.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import type { Edge } from '#platform/input/input.ts';
import type { Screen, ScreenAction, Services } from '#platform/screen.ts';
import type { Hole, World } from '#sim/golf/course/course.ts';
import { Button } from '#ui/button.tsx';
import { Keys } from './controls/keys.ts';
import { Pointer } from './controls/pointer.ts';
import type { Desk } from './desk.ts';
import { Editor } from './editor.ts';
import { editorAddress, type Library } from './library.ts';
import { Overlay } from './ui/overlay.tsx';

function placeOf({ index, course }: Desk): string {
  return `${index} of ${course.holes.length}`;
}

/** The editor, and the trial round that takes its place for a while. Nothing of the editor is put away meanwhile. */
export class EditorScreen implements Screen {
  readonly #services: Services;
  readonly #editor: Editor;
  readonly #keys: Keys;
  readonly #pointer: Pointer;
  readonly #trial = signal<Screen | undefined>(undefined);
  readonly #closing = new AbortController();
  #hush: (() => void) | undefined;
  #changing = false;
  /** Which hole is open, and of how many. */
  #place: string;
  /** Whether the hand's marks, and the proof's line, are out of date. */
  #stale = true;

  static async open(services: Services, library: Library, desk: Desk): Promise<EditorScreen> {
    const screen = new EditorScreen(services, library, desk);
    await screen.#enter();
    screen.#editor.camera.fit(desk.hole.tiles, true);
    return screen;
  }

  private constructor(services: Services, library: Library, desk: Desk) {
    const { signal } = this.#closing;
    const editor = new Editor(services, library, desk, (hole) => this.#startTrial(hole));
    this.#services = services;
    this.#editor = editor;
    this.#place = placeOf(desk);
    this.#keys = new Keys(editor, signal);
    this.#pointer = new Pointer(editor, services.stage.renderer.domElement.parentElement!, signal);
    const { hand, prover } = editor;
    const stop = effect(() => {
      // Reading them is what follows them.
      void [hand.brush.value, hand.cursor.value, desk.selection, desk.hole, prover.work.value];
      this.#stale = true;
    });
    signal.addEventListener('abort', stop);
    window.addEventListener('pagehide', () => desk.save(), { signal });
  }

  get name(): string {
    return this.#trial.peek()?.name ?? 'editor';
  }

  get pausable(): boolean {
    return this.#trial.peek()?.pausable ?? false;
  }

  get dialSets(): readonly DialSet[] {
    return (this.#trial.peek() ?? this.#editor.view).dialSets;
  }

  get tickSeconds(): number | undefined {
    return this.#trial.peek()?.tickSeconds;
  }

  get pauseActions(): readonly ScreenAction[] {
    return [{ label: 'Back to the editor', run: () => this.#endTrial() }];
  }

  get panelActions(): readonly ScreenAction[] | undefined {
    return this.#trial.peek()?.panelActions;
  }

  get #world(): World {
    return this.#editor.desk.course.world ?? 'meadow';
  }

  frame(seconds: number): void {
    const trial = this.#trial.peek();
    const { input } = this.#services;
    const leaves = ({ control, down }: Edge): boolean =>
      down && !control.startsWith('Pad') && /^play/.test(this.#keys.actions.of(control) ?? '');
    if (!trial) this.#edit(seconds);
    else if (input.edges.some(leaves)) this.#endTrial();
    else trial.frame(seconds);
  }

  overlay(): VNode {
    const trial = this.#trial.value;
    if (!trial) return <Overlay editor={this.#editor} actions={this.#keys.actions} />;
    return (
      <>
        {trial.overlay()}
        <div class="ed-return">
          <Button onClick={() => this.#endTrial()}>
            <PencilRuler size={20} /> Edit
          </Button>
        </div>
      </>
    );
  }

  status(): Record<string, unknown> {
    const { desk, hand, prover, camera, preview } = this.#editor;
    const trial = this.#trial.peek();
    if (trial) return { ...trial.status(), trial: true };
    const [brush, solution] = [hand.brush.peek(), prover.solutionOf(desk.hole)];
    const { projectionMatrix, matrixWorldInverse } = this.#services.stage.camera;
    return {
      course: desk.course.name,
      holes: desk.course.holes.length,
      hole: desk.index + 1,
      par: desk.hole.par,
      tiles: desk.hole.tiles,
      selected: desk.selection.length,
      brush: brush.type === 'piece' ? brush.piece.tile : brush.type,
      cursor: hand.cursor.peek()?.cell,
      refused: preview.peek().refused,
      problems: desk.snags.map(({ message }) => message),
      proof: prover.work.peek() ? 'working' : solution ? (solution.solved ? 'proved' : 'failed') : 'none',
      settled: camera.settled && !this.#stale,
      projection: new Matrix4().multiplyMatrices(projectionMatrix, matrixWorldInverse).toArray(),
    };
  }

  pauseChanged(paused: boolean): void {
    this.#trial.peek()?.pauseChanged?.(paused);
  }

  qualityChanged(): void {
    this.#trial.peek()?.qualityChanged?.();
    this.#editor.view.replot();
  }

  showColliders(shown: boolean): void {
    this.#trial.peek()?.showColliders?.(shown);
  }

  restart(): void {
    this.#trial.peek()?.restart?.();
  }

  dispose(): void {
    const { desk, prover, view } = this.#editor;
    desk.save();
    this.#hush?.();
    this.#closing.abort();
    for (const owned of [this.#trial.peek(), prover, view]) owned?.dispose();
  }

  #edit(seconds: number): void {
    const editor = this.#editor;
    const { desk, hand, stroke, prover, view, camera } = editor;
    editor.active = !this.#changing;
    if (!editor.sheet.peek()) this.#keys.frame(seconds);
    const atRest = !stroke.gesture.peek();
    desk.save();
    if (atRest) desk.catchUp();
    hand.follow();
    prover.follow(desk.hole);
    if (placeOf(desk) !== this.#place) this.#holeChanged();
    if (this.#world !== view.world) this.#change(() => this.#enter());
    view.showHole(desk.hole.tiles, atRest);
    if (this.#stale) {
      view.showHand(hand, editor.preview.peek());
      view.showProof(prover.solutionOf(desk.hole)?.shots.flatMap(({ path }) => path));
      this.#stale = false;
    }
    camera.frame(seconds);
    view.frame(seconds, camera.focus, hand.level.peek());
  }

  async #enter(): Promise<void> {
    await this.#editor.view.enter(this.#world);
    this.#hush?.();
    this.#hush = this.#services.mixer.playBackdrop(GOLF_SOUNDSCAPES[this.#world].backdrop);
  }

  #holeChanged(): void {
    const { desk, view, camera, hand } = this.#editor;
    this.#place = placeOf(desk);
    this.#services.showAddress(editorAddress(desk.id, desk.index));
    hand.level.value = desk.grid.tee?.at[1] ?? 0;
    view.replot();
    camera.fit(desk.hole.tiles, true);
  }

  /** One change of scene at a time, and none once the screen has closed. */
  #change(change: () => Promise<void>): void {
    if (this.#changing) return;
    this.#changing = true;
    this.#editor.active = false;
    this.#editor.stroke.release();
    this.#pointer.reset();
    this.#services.transition(async () => {
      if (!this.#closing.signal.aborted) await change();
      this.#changing = false;
      this.#stale = true;
    });
  }

  #startTrial(hole: Hole): void {
    this.#change(async () => {
      const { openTrial } = await import('./trial.ts');
      const { desk, view } = this.#editor;
      view.leave();
      this.#trial.peek()?.dispose();
      const ways = { again: () => this.#startTrial(hole), leave: () => this.#endTrial() };
      this.#trial.value = await openTrial(
        this.#services,
        { ...desk.course, holes: [...desk.course.holes.slice(0, desk.index), hole] },
        ways,
      );
    });
  }

  #endTrial(): void {
    this.#change(async () => {
      this.#trial.peek()?.dispose();
      this.#trial.value = undefined;
      await this.#enter();
    });
  }
}

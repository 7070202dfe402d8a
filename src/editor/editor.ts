import { computed, signal } from '@preact/signals';
import { GOLF_CAMERA } from '#golf/view/camera/dials.ts';
import type { Services } from '#platform/screen.ts';
import type { Cell, Hole } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { Grid } from '#sim/golf/edit/grid.ts';
import { type Snag, snagsOf, teedOffAt } from '#sim/golf/edit/snags.ts';
import { isLoose } from '#sim/golf/edit/wires.ts';
import { MEADOW } from '#worlds/meadow/world.ts';
import type { Desk } from './desk.ts';
import type { Library } from './library.ts';
import { Prover } from './prover.ts';
import { pieceBrush } from './tools/brush.ts';
import { Hand } from './tools/hand.ts';
import { type Preview, previewOf } from './tools/preview.ts';
import { Stroke } from './tools/stroke.ts';
import { EditorCamera } from './view/editor-camera.ts';
import { EditorView } from './view/editor-view.ts';
import { pictureOf } from './view/pictures.ts';

export type Sheet = 'palette' | 'course' | 'new-hole' | 'library' | 'help' | 'share' | 'import';

/** The editor's parts, as its controls and panels see them. */
export class Editor {
  readonly services: Services;
  readonly library: Library;
  readonly desk: Desk;
  readonly hand: Hand;
  readonly stroke: Stroke;
  readonly prover: Prover;
  readonly view: EditorView;
  readonly camera: EditorCamera;
  /** The dialog that is open. */
  readonly sheet = signal<Sheet | undefined>(undefined);
  readonly preview = computed((): Preview => {
    const { desk, hand, stroke } = this;
    return stroke.gesture.value?.move
      ? { ghost: [] }
      : previewOf(desk.grid, hand.brush.value, hand.cursor.value);
  });
  /** False behind the curtain and during a trial round. */
  active = false;
  readonly #tryHole: (hole: Hole) => void;
  readonly #pictures = new Map<TileName, Uint8ClampedArray<ArrayBuffer>>();

  constructor(services: Services, library: Library, desk: Desk, tryHole: (hole: Hole) => void) {
    const { mixer, stage, dials, notify } = services;
    this.services = services;
    this.library = library;
    this.desk = desk;
    this.#tryHole = tryHole;
    this.hand = new Hand(desk, (sound) => mixer.click(sound));
    this.stroke = new Stroke(this.hand);
    this.view = new EditorView(services);
    this.camera = new EditorCamera(stage, dials.of(GOLF_CAMERA).values);
    this.prover = new Prover((report) => {
      if ('failure' in report) notify(`The solver stopped: ${report.failure}`);
      mixer.click('solution' in report && report.solution.solved ? 'reward' : 'error');
    });
  }

  show(sheet: Sheet | undefined): void {
    this.sheet.value = sheet;
  }

  picture(kind: TileName): Uint8ClampedArray<ArrayBuffer> {
    if (!this.#pictures.has(kind)) this.#pictures.set(kind, pictureOf(this.view.kit, MEADOW.palette, kind));
    return this.#pictures.get(kind)!;
  }

  /** Goes to a problem, with what would mend it in hand. */
  visit({ tile, needs, mild }: Snag): void {
    const { hand, desk } = this;
    if (needs || mild) hand.take(pieceBrush(needs ?? 'floor'));
    if (!tile) return;
    desk.select([tile]);
    this.camera.goTo(centreOf(tile.at));
    if (isLoose(desk.hole.tiles, tile)) hand.startWiring(tile);
  }

  /** From the tee, or from the floor nearest to a cell. */
  play(from?: Cell): void {
    const { desk } = this;
    const hole = from ? teedOffAt(desk.grid, from) : desk.hole;
    if (this.#isSound(snagsOf(new Grid(hole)))) this.#tryHole(hole);
  }

  prove(): void {
    if (this.prover.work.peek()) this.prover.cancel();
    else if (this.#isSound(this.desk.snags)) this.prover.start(this.desk.hole);
  }

  share(): void {
    if (this.#isSound(this.desk.snags)) this.show('share');
  }

  #isSound(snags: readonly Snag[]): boolean {
    const snag = snags.find(({ mild }) => !mild);
    if (!snag) return true;
    this.visit(snag);
    this.hand.apply({ refused: snag.message });
    return false;
  }
}

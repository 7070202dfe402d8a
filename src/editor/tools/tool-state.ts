import { signal } from '@preact/signals';
import type { CourseDocument } from '#editor/document.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { clamp } from '#sim/core/scalar.ts';
import { LIMITS, type Tile } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { HoleIssue } from '#sim/golf/edit/issues.ts';
import type { EditRefusal, EditRefusalReason, TileEdit } from '#sim/golf/edit/tiles.ts';
import { type Brush, type GridCursor, pieceBrush, QUICK_BAR } from './brush.ts';

/** The present brush, cursor and level. The mouse, touch, the keys and a gamepad all act through it. */
export class ToolState {
  readonly doc: CourseDocument;
  readonly brush = signal<Brush>(pieceBrush('floor'));
  readonly cursor = signal<GridCursor | undefined>(undefined);
  /** Where pieces go on empty ground. It follows the lane until it is pinned. */
  readonly level = signal(0);
  readonly pinned = signal(false);
  readonly quickBar = signal(QUICK_BAR);
  readonly clipboard = signal<readonly Tile[]>([]);
  /** Why the last thing tried was not done. */
  readonly refusal = signal<EditRefusalReason | HoleIssue | undefined>(undefined);
  readonly playSound: Mixer['click'];

  constructor(doc: CourseDocument, playSound: Mixer['click']) {
    this.doc = doc;
    this.playSound = playSound;
  }

  setBrush(brush: Brush): void {
    this.brush.value = brush;
    this.refusal.value = undefined;
    if (!['select', 'wire', 'pan'].includes(brush.type)) this.doc.select([]);
    const kind = brush.type === 'piece' ? (brush.piece.tile as TileName) : undefined;
    const bar = this.quickBar.peek();
    // The bar's last slot holds the piece last chosen from the palette.
    if (kind && !bar.includes(kind)) this.quickBar.value = bar.with(-1, kind);
  }

  startWiring(from: Tile): void {
    const now = this.brush.peek();
    this.setBrush({ type: 'wire', from, after: now.type === 'wire' ? now.after : now });
  }

  /** Stops wiring when the piece that the wire starts from is gone, as after an undo. */
  dropStaleWire(): void {
    const brush = this.brush.peek();
    if (brush.type === 'wire' && !this.doc.hole.tiles.includes(brush.from)) this.brush.value = brush.after;
  }

  /** Makes the edit and selects what it made, or else says why not. */
  apply(result: TileEdit | EditRefusal, group?: unknown): result is TileEdit {
    const refused = 'refused' in result;
    this.refusal.value = refused ? result.refused : undefined;
    if (!refused) this.doc.setHole(result.hole, result.made, group);
    if (group === undefined) this.playSound(refused ? 'error' : 'select');
    return !refused;
  }

  pinLevel(by: number): void {
    const level = clamp(this.level.peek() + by, LIMITS.lowestLevel, LIMITS.highestLevel);
    const cursor = this.cursor.peek();
    this.level.value = level;
    this.pinned.value = true;
    if (cursor)
      this.cursor.value = { ...cursor, pinned: true, cell: [cursor.cell[0], level, cursor.cell[2]] };
  }
}

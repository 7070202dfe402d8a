import { signal } from '@preact/signals';
import type { Desk } from '#editor/desk.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { clamp } from '#sim/core/scalar.ts';
import { LIMITS, type Tile } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import type { Edit, Refusal } from '#sim/golf/edit/tiles.ts';
import { type Brush, type Cursor, pieceBrush, QUICK_BAR } from './brush.ts';

/** What the builder holds, and where. Every device works through it. */
export class Hand {
  readonly desk: Desk;
  readonly brush = signal<Brush>(pieceBrush('floor'));
  readonly cursor = signal<Cursor | undefined>(undefined);
  /** Where pieces go on empty ground. It follows the lane until it is pinned. */
  readonly level = signal(0);
  readonly pinned = signal(false);
  readonly quickBar = signal(QUICK_BAR);
  readonly clipboard = signal<readonly Tile[]>([]);
  /** Why the last thing tried was not done. */
  readonly refusal = signal<string | undefined>(undefined);
  readonly click: Mixer['click'];

  constructor(desk: Desk, click: Mixer['click']) {
    this.desk = desk;
    this.click = click;
  }

  take(brush: Brush): void {
    this.brush.value = brush;
    this.refusal.value = undefined;
    if (!['select', 'wire', 'pan'].includes(brush.type)) this.desk.select([]);
    const kind = brush.type === 'piece' ? (brush.piece.tile as TileName) : undefined;
    const bar = this.quickBar.peek();
    // The last key of the bar holds the piece last fetched from the palette.
    if (kind && !bar.includes(kind)) this.quickBar.value = bar.with(-1, kind);
  }

  startWiring(from: Tile): void {
    const now = this.brush.peek();
    this.take({ type: 'wire', from, after: now.type === 'wire' ? now.after : now });
  }

  /** A wire in hand is dropped when its piece is gone, as after an undo. */
  follow(): void {
    const brush = this.brush.peek();
    if (brush.type === 'wire' && !this.desk.hole.tiles.includes(brush.from)) this.brush.value = brush.after;
  }

  /** Makes the edit and selects what it made, or else says why not. */
  apply(result: Edit | Refusal, group?: unknown): result is Edit {
    const refused = 'refused' in result;
    this.refusal.value = refused ? result.refused : undefined;
    if (!refused) this.desk.setHole(result.hole, result.made, group);
    if (group === undefined) this.click(refused ? 'error' : 'select');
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

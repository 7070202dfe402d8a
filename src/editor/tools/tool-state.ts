import { signal } from '@preact/signals';
import type { CourseDocument } from '#editor/document.ts';
import type { Mixer } from '#platform/audio/mixer.ts';
import { clamp } from '#sim/core/scalar.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import type { HoleIssue } from '#sim/golf/edit/issues.ts';
import type { FloorSpot } from '#sim/golf/edit/shapes/floors.ts';
import type { HoleContents } from '#sim/golf/edit/shapes/refs.ts';
import {
  type EditRefusal,
  type EditRefusalReason,
  type HoleEdit,
  type Placeable,
  placeablesOf,
} from '#sim/golf/edit/tiles.ts';
import { type Brush, type GridCursor, pieceBrush, QUICK_BAR, type Tool, toolBrush } from './brush.ts';

export const BRUSH_RADII = [0.3, 0.6, 1.2] as const;

/** The present brush, cursor and level. The mouse, touch, the keys and a gamepad all act through it. */
export class ToolState {
  readonly doc: CourseDocument;
  readonly brush = signal<Brush>(pieceBrush('floor'));
  readonly cursor = signal<GridCursor | undefined>(undefined);
  /** Where pieces go on empty ground. It follows the lane until it is pinned. */
  readonly level = signal(0);
  readonly pinned = signal(false);
  readonly quickBar = signal(QUICK_BAR);
  readonly clipboard = signal<HoleContents | undefined>(undefined);
  /** Without it, shapes go by the centimetre and the degree, and pieces leave the grid. */
  readonly snaps = signal(true);
  /** The pointer's radius on the ground, in metres. It follows the camera. */
  readonly reach = signal(0.2);
  /** Of the brushes that sculpt and paint, in metres. */
  readonly radius = signal<number>(BRUSH_RADII[1]);
  /** The line being drawn: the track of a stroke, or the points pressed so far. */
  readonly stroke = signal<readonly FloorSpot[]>([]);
  readonly points = signal<readonly FloorSpot[]>([]);
  /** Why the last thing tried was not done. */
  readonly refusal = signal<EditRefusalReason | HoleIssue | undefined>(undefined);
  readonly playSound: Mixer['click'];
  readonly #modes = new Map<Tool, Brush>();

  constructor(doc: CourseDocument, playSound: Mixer['click']) {
    this.doc = doc;
    this.playSound = playSound;
    this.suitBrushToHole();
  }

  /** In metres. */
  get step(): number {
    return this.snaps.value ? 0.05 : 0.01;
  }

  /** In degrees. */
  get turnStep(): number {
    return this.snaps.value ? 15 : 1;
  }

  /** Draw and Sculpt come back in the mode in which they were left. */
  setTool(tool: Tool): void {
    this.setBrush(this.#modes.get(tool) ?? toolBrush(tool));
  }

  setBrush(brush: Brush): void {
    if (brush.type === 'draw' || brush.type === 'sculpt') this.#modes.set(brush.type, brush);
    this.points.value = [];
    this.brush.value = brush;
    this.refusal.value = undefined;
    if (!['select', 'wire', 'pan'].includes(brush.type)) this.doc.select([]);
    const kind = brush.type === 'piece' ? (brush.piece.tile as TileName) : undefined;
    const bar = this.quickBar.peek();
    // The bar's last slot holds the piece last chosen from the palette.
    if (kind && !bar.includes(kind)) this.quickBar.value = bar.with(-1, kind);
  }

  /** The Lane brush would lay tiles at the first touch, which a hole that is all drawn has no use for. */
  suitBrushToHole(): void {
    const [brush, { tiles, greens, lanes }] = [this.brush.peek(), this.doc.hole];
    const isDrawn = tiles.length === 0 && Boolean(greens?.length || lanes?.length);
    if (isDrawn && brush.type === 'piece' && brush.piece.tile === 'floor') this.setTool('select');
  }

  startWiring(from: Placeable): void {
    const now = this.brush.peek();
    this.setBrush({ type: 'wire', from, after: now.type === 'wire' ? now.after : now });
  }

  /** Stops wiring when the piece that the wire starts from is gone, as after an undo. */
  dropStaleWire(): void {
    const brush = this.brush.peek();
    if (brush.type === 'wire' && !placeablesOf(this.doc.hole).includes(brush.from))
      this.brush.value = brush.after;
  }

  /** Makes the edit and selects what it made, or else says why not. */
  apply(result: HoleEdit | EditRefusal, group?: unknown): result is HoleEdit {
    const refused = 'refused' in result;
    this.refusal.value = refused ? result.refused : undefined;
    if (!refused) this.doc.edit(result, group);
    if (group === undefined) this.playSound(refused ? 'error' : 'select');
    return !refused;
  }

  pinLevel(by: number): void {
    const level = clamp(this.level.peek() + by, LIMITS.lowestLevel, LIMITS.highestLevel);
    const cursor = this.cursor.peek();
    this.level.value = level;
    this.pinned.value = true;
    if (!cursor) return;
    const y = level * LEVEL_HEIGHT;
    const sight = cursor.sight && { ...cursor.sight, y, near: y };
    this.cursor.value = { ...cursor, pinned: true, cell: [cursor.cell[0], level, cursor.cell[2]], sight };
  }
}

import { signal } from '@preact/signals';
import type { Brush, GridCursor } from './brush.ts';
import { beginGesture, type Gesture } from './gestures.ts';
import { beginShapeGesture } from './shape-gestures.ts';
import type { ToolState } from './tool-state.ts';

/** Turns the pointing, pressing and releasing of any device into gestures. */
export class GestureTracker {
  readonly gesture = signal<Gesture | undefined>(undefined);
  readonly #tools: ToolState;
  #brush: Brush['type'] | undefined;

  constructor(tools: ToolState) {
    this.#tools = tools;
  }

  point(cursor: GridCursor | undefined): void {
    const tools = this.#tools;
    const before = tools.cursor.peek();
    if (JSON.stringify(cursor) === JSON.stringify(before)) return;
    tools.cursor.value = cursor;
    if (!cursor) return;
    const gesture = this.gesture.peek();
    if (String([cursor.cell, cursor.side]) !== String([before?.cell, before?.side]))
      tools.refusal.value = undefined;
    if (gesture) gesture.move?.(cursor);
    else if (!tools.pinned.peek()) tools.level.value = cursor.cell[1];
  }

  press(adding = false): void {
    const cursor = this.#tools.cursor.peek();
    if (!cursor || this.gesture.peek()) return;
    this.#brush = this.#tools.brush.peek().type;
    this.#tools.refusal.value = undefined;
    this.#tools.doc.dragging.value = true;
    this.gesture.value =
      beginShapeGesture(this.#tools, cursor, adding) ?? beginGesture(this.#tools, cursor, adding);
  }

  release(): void {
    const [gesture, cursor] = [this.gesture.peek(), this.#tools.cursor.peek()];
    this.gesture.value = undefined;
    if (cursor && this.#brush === this.#tools.brush.peek().type) gesture?.end?.(cursor);
    this.#tools.doc.save();
    this.#rest();
  }

  /** Takes back all that the gesture under way has done. */
  abandon(): void {
    const gesture = this.gesture.peek();
    this.gesture.value = undefined;
    if (gesture) this.#tools.doc.cancel(gesture);
    this.#rest();
  }

  #rest(): void {
    this.#tools.doc.dragging.value = false;
    if (this.#tools.stroke.peek().length > 0) this.#tools.stroke.value = [];
  }
}

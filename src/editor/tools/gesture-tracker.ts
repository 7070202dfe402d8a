import { signal } from '@preact/signals';
import type { Brush, GridCursor } from './brush.ts';
import { beginGesture, type Gesture } from './gestures.ts';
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
    if (JSON.stringify(cursor) === JSON.stringify(tools.cursor.peek())) return;
    tools.cursor.value = cursor;
    if (!cursor) return;
    const gesture = this.gesture.peek();
    tools.refusal.value = undefined;
    if (gesture) gesture.move?.(cursor);
    else if (!tools.pinned.peek()) tools.level.value = cursor.cell[1];
  }

  press(adding = false): void {
    const cursor = this.#tools.cursor.peek();
    if (!cursor || this.gesture.peek()) return;
    this.#brush = this.#tools.brush.peek().type;
    this.gesture.value = beginGesture(this.#tools, cursor, adding);
  }

  release(): void {
    const [gesture, cursor] = [this.gesture.peek(), this.#tools.cursor.peek()];
    this.gesture.value = undefined;
    if (cursor && this.#brush === this.#tools.brush.peek().type) gesture?.end?.(cursor);
    this.#tools.doc.save();
  }

  /** Takes back all that the gesture under way has done. */
  abandon(): void {
    const gesture = this.gesture.peek();
    this.gesture.value = undefined;
    if (gesture) this.#tools.doc.cancel(gesture);
  }
}

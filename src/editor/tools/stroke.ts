import { signal } from '@preact/signals';
import type { Brush, Cursor } from './brush.ts';
import { beginGesture, type Gesture } from './gestures.ts';
import type { Hand } from './hand.ts';

/** Points, presses and lets go, for a mouse, a finger, the keys or a gamepad alike. */
export class Stroke {
  readonly gesture = signal<Gesture | undefined>(undefined);
  readonly #hand: Hand;
  #brush: Brush['type'] | undefined;

  constructor(hand: Hand) {
    this.#hand = hand;
  }

  point(cursor: Cursor | undefined): void {
    const hand = this.#hand;
    if (JSON.stringify(cursor) === JSON.stringify(hand.cursor.peek())) return;
    hand.cursor.value = cursor;
    if (!cursor) return;
    const gesture = this.gesture.peek();
    hand.refusal.value = undefined;
    if (gesture) gesture.move?.(cursor);
    else if (!hand.pinned.peek()) hand.level.value = cursor.cell[1];
  }

  press(adding = false): void {
    const cursor = this.#hand.cursor.peek();
    if (!cursor || this.gesture.peek()) return;
    this.#brush = this.#hand.brush.peek().type;
    this.gesture.value = beginGesture(this.#hand, cursor, adding);
  }

  release(): void {
    const [gesture, cursor] = [this.gesture.peek(), this.#hand.cursor.peek()];
    this.gesture.value = undefined;
    if (cursor && this.#brush === this.#hand.brush.peek().type) gesture?.end?.(cursor);
    this.#hand.desk.save();
  }

  /** Takes back all that the gesture under way has done. */
  abandon(): void {
    const gesture = this.gesture.peek();
    this.gesture.value = undefined;
    if (gesture) this.#hand.desk.cancel(gesture);
  }
}

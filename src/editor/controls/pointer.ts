import type { Editor } from '#editor/editor.ts';
import { DEGREE, turnBetween } from '#sim/core/trig.ts';
import { pickCell } from './picking.ts';

interface Point {
  readonly x: number;
  readonly y: number;
}

const PIXELS_PER_LINE = 32;
/** A trackpad's pinch comes as a wheel with Ctrl, in small steps. */
const PINCH_GAIN = 6;
/** `Gimbal.wheel` doubles the distance in this many pixels. */
const PIXELS_TO_DOUBLE = 500;

/**
 * The mouse and fingers. The games poll one position a frame, but this handles every event, because a lane must
 * follow the whole of a drag however slow the frames are.
 */
export class EditorPointer {
  readonly #editor: Editor;
  readonly #down = new Map<number, Point>();
  #mode: 'build' | 'slide' | 'orbit' | undefined;

  constructor(editor: Editor, surface: HTMLElement, signal: AbortSignal) {
    this.#editor = editor;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handle: (event: HTMLElementEventMap[Type]) => void,
    ): void =>
      surface.addEventListener(type, (event) => editor.active && handle(event), { signal, passive: true });
    on('pointerdown', (event) => this.#press(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#lift(event, false));
    on('pointercancel', (event) => this.#lift(event, true));
    on('pointerleave', () => this.#mode || editor.gestures.point(undefined));
    on('wheel', ({ deltaY, deltaMode, ctrlKey, x, y }) =>
      editor.camera.zoom(deltaY * (deltaMode ? PIXELS_PER_LINE : 1) * (ctrlKey ? PINCH_GAIN : 1), x, y),
    );
  }

  /** Forgets the fingers that are down, since their lifting will go unnoticed while the editor is inactive. */
  reset(): void {
    this.#down.clear();
    this.#mode = undefined;
  }

  #point({ x, y }: Point): void {
    const { camera, tools, gestures } = this.#editor;
    gestures.point(pickCell(camera.rayAt(x, y), tools, gestures.gesture.peek()?.level));
  }

  #press(event: PointerEvent): void {
    const { gestures, tools } = this.#editor;
    if (event.isPrimary) this.#down.clear();
    this.#down.set(event.pointerId, { x: event.x, y: event.y });
    if (this.#down.size > 1) {
      // The first finger was the start of a pinch, and not of a lane.
      gestures.abandon();
      gestures.point(undefined);
      this.#mode = 'slide';
    } else if (event.button === 2) this.#mode = event.shiftKey ? 'slide' : 'orbit';
    else if (event.button === 1 || tools.brush.peek().type === 'pan') this.#mode = 'slide';
    else {
      this.#mode = 'build';
      this.#point(event);
      gestures.press(event.shiftKey);
    }
  }

  #move(event: PointerEvent): void {
    const { camera } = this.#editor;
    const last = this.#down.get(event.pointerId);
    const now = { x: event.x, y: event.y };
    const other = [...this.#down].find(([id]) => id !== event.pointerId)?.[1];
    if (last) this.#down.set(event.pointerId, now);
    if (!last || this.#mode === 'build') {
      for (const sample of last ? (event.getCoalescedEvents?.() ?? []) : []) this.#point(sample);
      this.#point(now);
    } else if (other) this.#pinch(last, now, other);
    else if (this.#mode === 'slide') camera.slide(now.x - last.x, now.y - last.y);
    else {
      camera.overhead.value = false;
      camera.gimbal.drag(now.x - last.x, now.y - last.y);
    }
  }

  /** The ground follows two fingers: it pans with their midpoint, zooms with their spread and turns with their angle. */
  #pinch(from: Point, to: Point, other: Point): void {
    const { camera } = this.#editor;
    const [before, after] = [from, to].map(({ x, y }) => ({
      spread: Math.max(1, Math.hypot(x - other.x, y - other.y)),
      angle: Math.atan2(y - other.y, x - other.x) / DEGREE,
    }));
    camera.slide((to.x - from.x) / 2, (to.y - from.y) / 2);
    camera.zoom(
      PIXELS_TO_DOUBLE * Math.log2(before!.spread / after!.spread),
      (to.x + other.x) / 2,
      (to.y + other.y) / 2,
    );
    if (!camera.overhead.peek()) camera.gimbal.yaw -= turnBetween(before!.angle, after!.angle);
  }

  #lift(event: PointerEvent, cancelled: boolean): void {
    const { gestures } = this.#editor;
    if (!this.#down.delete(event.pointerId) || this.#down.size > 0) return;
    if (this.#mode === 'build' && cancelled) gestures.abandon();
    else if (this.#mode === 'build') gestures.release();
    this.#mode = undefined;
    if (event.pointerType === 'touch') gestures.point(undefined);
    else this.#point(event);
  }
}

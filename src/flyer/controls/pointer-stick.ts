import { signal } from '@preact/signals';
import type { ControlTuning } from '#flyer/play/tunables.ts';
import { clamp, roundTo } from '#sim/core/scalar.ts';

/** In CSS pixels. */
export interface WindowPoint {
  readonly x: number;
  readonly y: number;
}

/** What the HUD draws. */
interface StickShape {
  readonly base: WindowPoint;
  readonly knob: WindowPoint;
  readonly reach: number;
  /** A thumb's stick has a pad; the mouse's is a faint line, as it lies over the plane. */
  readonly kind: 'thumb' | 'mouse';
}

/** Quantising an axis keeps a hand's tremor out of replays and ghosts. */
export function coarse(axis: number): number {
  return roundTo(axis, 25);
}

/** Turns a thumb or the mouse into two axes from -1 to 1, with y up. */
export class PointerStick {
  readonly shape = signal<StickShape | undefined>(undefined);
  x = 0;
  y = 0;
  readonly #tuning: ControlTuning;

  constructor(tuning: ControlTuning) {
    this.#tuning = tuning;
  }

  /** A floating stick: it is based where the thumb landed, and trails a thumb that goes beyond its reach. */
  drag(landed: WindowPoint, { x, y }: WindowPoint): void {
    const reach = this.#tuning.stickReach;
    const old = this.shape.peek()?.base ?? landed;
    const base = { x: clamp(old.x, x - reach, x + reach), y: clamp(old.y, y - reach, y + reach) };
    this.#take({ base, knob: { x, y }, reach, kind: 'thumb' });
  }

  /** Steers toward the pointer. It takes hold only near the middle, so a pointer left on a button never dives. */
  point({ x, y }: WindowPoint, window: WindowPoint): void {
    const reach = this.#tuning.mouseReach * Math.min(window.x, window.y);
    const base = { x: window.x / 2, y: window.y / 2 };
    if (this.shape.peek() || Math.hypot(x - base.x, y - base.y) < reach * 0.6)
      this.#take({ base, knob: { x, y }, reach, kind: 'mouse' });
  }

  release(): void {
    this.x = this.y = 0;
    this.shape.value = undefined;
  }

  #take(shape: StickShape): void {
    const { base, knob, reach } = shape;
    this.x = this.#respond((knob.x - base.x) / reach);
    this.y = this.#respond((base.y - knob.y) / reach);
    const old = this.shape.peek();
    if (old?.knob.x !== knob.x || old.knob.y !== knob.y || old.reach !== reach) this.shape.value = shape;
  }

  #respond(share: number): number {
    const { deadZone, curve } = this.#tuning;
    const live = clamp((Math.abs(share) - deadZone) / (1 - deadZone), 0, 1);
    return coarse(Math.sign(share) * live ** curve);
  }
}

// A jitter buffer. Another player's ticks arrive in bursts, and this is the clock by which they are shown evenly.
import { clamp } from '#sim/core/scalar.ts';

/** In seconds: the least that is kept in hand, and the time for which a late arrival is remembered. */
const MARGIN = 0.15;
const MEMORY = 3;
/** The most by which it runs fast or slow to keep the margin, as a share of real time. */
const MAX_DRIFT = 0.1;
/** With less than this many seconds in hand it slows toward a stop, so that it never stops dead. */
const BRAKING = 0.06;
/** Further behind than this many seconds, as after a reload or a pause, it skips ahead. */
const MAX_LAG = 2;

export class Playout {
  /** The tick to show, with its fraction. It never goes back, or past what has arrived. */
  tick = 0;
  /** As a share of real time, over the last frame. */
  speed = 0;
  readonly #ticksPerSecond: number;
  /** The least time that was in hand, in this stretch of `MEMORY` and in the last. */
  #least = 0;
  #leastBefore = 0;
  #stretch = 0;

  constructor(ticksPerSecond: number) {
    this.#ticksPerSecond = ticksPerSecond;
  }

  /**
   * Moves on by a frame. `known` is the last tick that has arrived, and `complete` says that no more will follow.
   * Returns whether it skipped ahead.
   */
  advance(seconds: number, known: number, complete = false): boolean {
    const rate = this.#ticksPerSecond;
    const skipped = (known - this.tick) / rate > MAX_LAG + seconds;
    if (skipped) this.tick = complete ? known : known - 2 * MARGIN * rate;
    const inHand = Math.max(0, known - this.tick) / rate;
    const drift = clamp(this.#leastLately(seconds, inHand) - MARGIN, -MAX_DRIFT, MAX_DRIFT);
    this.speed = complete ? Number(inHand > 0) : (1 + drift) * Math.min(1, inHand / BRAKING);
    this.tick = Math.max(this.tick, Math.min(known, this.tick + this.speed * seconds * rate));
    return skipped;
  }

  #leastLately(seconds: number, inHand: number): number {
    this.#stretch += seconds;
    if (this.#stretch > MEMORY) [this.#leastBefore, this.#least, this.#stretch] = [this.#least, inHand, 0];
    this.#least = Math.min(this.#least, inHand);
    return Math.min(this.#least, this.#leastBefore);
  }
}

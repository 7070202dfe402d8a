/** A longer frame is a stall, not play: catching it up would freeze the page or kill the player. */
export const LONGEST_FRAME_SECONDS = 0.25;

/** Turns frames of any length into whole ticks, and keeps the remainder for the view to interpolate by. */
export class Ticker {
  readonly #ticksPerSecond: number;
  /** How far the present lies between the last two ticks, from 0 to 1. */
  alpha = 0;

  constructor(ticksPerSecond: number) {
    this.#ticksPerSecond = ticksPerSecond;
  }

  /** How many ticks are due after a frame of `seconds`, played at `rate` times real time. */
  advance(seconds: number, rate = 1): number {
    this.alpha += Math.min(seconds, LONGEST_FRAME_SECONDS) * rate * this.#ticksPerSecond;
    const due = Math.floor(this.alpha);
    this.alpha -= due;
    return due;
  }
}

/** A longer frame is a stall, not play: catching it up would freeze the page or kill the player. */
export const MAX_FRAME_SECONDS = 0.25;
/** Frames such as 1/60 s do not add up exactly, so a tick this nearly due counts as due. */
const EPSILON = 1e-9;

/** A fixed-timestep clock: it turns frames of any length into whole ticks. */
export class Clock {
  /** How far the present lies between the last tick and the next, from 0 to 1. Views interpolate by it. */
  alpha = 0;
  readonly #ticksPerSecond: number;

  constructor(ticksPerSecond: number) {
    this.#ticksPerSecond = ticksPerSecond;
  }

  /**
   * Calls `tick` for each tick that falls due within `seconds`, with the seconds spent so far. `speed` is a multiple
   * of real time, and 0 stops the clock. It is read before every tick, so that a change of speed falls on the same
   * tick at any frame rate. Returns the seconds spent, which are fewer than `seconds` if the clock was stopped.
   */
  advance(seconds: number, tick: (elapsed: number) => void, speed: () => number = () => 1): number {
    let elapsed = 0;
    while (elapsed < seconds) {
      const rate = this.#ticksPerSecond * speed();
      if (rate <= 0) return elapsed;
      const spent = Math.min(seconds - elapsed, (1 - this.alpha) / rate);
      elapsed += spent;
      this.alpha += spent * rate;
      if (this.alpha < 1 - EPSILON) break;
      this.alpha = 0;
      tick(elapsed);
    }
    return seconds;
  }
}

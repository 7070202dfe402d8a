/** The display's refreshes jitter, so one that comes this early still counts. */
const SLACK_MILLISECONDS = 4;

/** Picks the refreshes of the display on which to run a frame, to keep to a lower rate. */
export class FrameLimiter {
  #last = Number.NEGATIVE_INFINITY;

  /** Call it once a refresh, with its time in milliseconds. A rate of 0 is no limit. */
  due(now: number, framesPerSecond: number): boolean {
    const interval = framesPerSecond > 0 ? 1000 / framesPerSecond : 0;
    const late = now - this.#last - interval;
    if (interval > 0 && late < -SLACK_MILLISECONDS) return false;
    // Carrying the remainder keeps the mean rate on a display whose rate is no multiple of it.
    this.#last = late < interval ? now - late : now;
    return true;
  }
}

import { lerp, smoothstep } from '#sim/core/scalar.ts';
import { FLIGHT_TICKS_PER_SECOND } from '#sim/flyer/index.ts';
import type { DrawContext } from './draw-context.ts';
import type { DrawnFlight } from './drawn-flight.ts';

/** Slow motion after the last crash starts at this speed, and is back to normal after this many real seconds. */
const SLOWEST = 0.15;
const SLOW_MOTION_SECONDS = 1.1;

/** The clock that animations follow. It runs on once the simulation has stopped, at first in slow motion. */
export class ViewClock {
  #clock = 0;
  /** The time since the flight ended, in real seconds and in slowed ones. */
  #sinceEnd = 0;
  #overtime = 0;

  reset(): void {
    this.#sinceEnd = this.#overtime = 0;
  }

  advance(
    flight: DrawnFlight,
    realSeconds: number,
    alpha: number,
  ): Pick<DrawContext, 'seconds' | 'clock' | 'tick'> {
    const ended = flight.planes.every(({ phase }) => phase.name === 'over');
    if (ended) this.#sinceEnd += realSeconds;
    const seconds =
      realSeconds * (ended ? lerp(SLOWEST, 1, smoothstep((this.#sinceEnd / SLOW_MOTION_SECONDS) ** 2)) : 1);
    this.#clock += seconds;
    if (ended) this.#overtime += seconds;
    const tick = ended
      ? flight.tick + this.#overtime * FLIGHT_TICKS_PER_SECOND
      : Math.max(0, flight.tick - 1 + alpha);
    return { seconds, clock: this.#clock, tick };
  }
}

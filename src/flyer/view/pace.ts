import { lerp, smoothstep } from '#sim/core/scalar.ts';
import { TICKS_A_SECOND } from '#sim/flyer/index.ts';
import type { Moment } from './moment.ts';
import type { Watched } from './watched.ts';

/** The beat after the last crash: how slowly it starts, and the real seconds in which it is back to speed. */
const SLOWEST = 0.15;
const BEAT_SECONDS = 1.1;

/** The picture's own time. It runs on once the simulation has stopped, at first in slow motion. */
export class Pace {
  #clock = 0;
  /** Since the flight ended: real seconds, and seconds of the picture. */
  #sinceEnd = 0;
  #overtime = 0;

  reset(): void {
    this.#sinceEnd = this.#overtime = 0;
  }

  advance(flight: Watched, realSeconds: number, alpha: number): Pick<Moment, 'seconds' | 'clock' | 'tick'> {
    const ended = flight.planes.every(({ phase }) => phase.name === 'over');
    if (ended) this.#sinceEnd += realSeconds;
    const seconds =
      realSeconds * (ended ? lerp(SLOWEST, 1, smoothstep((this.#sinceEnd / BEAT_SECONDS) ** 2)) : 1);
    this.#clock += seconds;
    if (ended) this.#overtime += seconds;
    const tick = ended ? flight.tick + this.#overtime * TICKS_A_SECOND : Math.max(0, flight.tick - 1 + alpha);
    return { seconds, clock: this.#clock, tick };
  }
}

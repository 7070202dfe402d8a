import { nextBetween, seededRandom } from '#sim/core/random.ts';

/** Delivers in order, as a socket does, after a delay that varies by up to `jitter` either way. Times are seconds. */
export class SlowLine {
  #waiting = [];

  constructor(seed, { delay = 0.3, jitter = 0.15 } = {}) {
    const random = seededRandom('line', seed);
    this.latency = () => delay + nextBetween(random, -jitter, jitter);
  }

  send(now, message) {
    this.#waiting.push({ due: now + this.latency(), message });
  }

  arrived(now) {
    const early = this.#waiting.findIndex(({ due }) => due > now);
    return this.#waiting.splice(0, early < 0 ? Infinity : early).map(({ message }) => message);
  }
}

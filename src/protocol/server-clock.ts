const SAMPLES = 5;

/**
 * The server's time, as a client can know it. Each reading is late by its time in transit, so the least late of
 * the last few is used. The clock is then never ahead, and is right again at once after the device has slept.
 */
export class ServerClock {
  #offsets: number[] = [];

  now(): number {
    return performance.now() + Math.max(...this.#offsets);
  }

  hear(serverTime: number): void {
    this.#offsets = [...this.#offsets.slice(1 - SAMPLES), serverTime - performance.now()];
  }
}

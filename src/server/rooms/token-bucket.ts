/** Allows a burst, and then a steady rate. */
export class TokenBucket {
  readonly #limit: { readonly burst: number; readonly perSecond: number };
  readonly #now: () => number;
  #tokens: number;
  #filledAt: number;

  constructor(limit: { readonly burst: number; readonly perSecond: number }, now: () => number) {
    this.#limit = limit;
    this.#now = now;
    this.#tokens = limit.burst;
    this.#filledAt = now();
  }

  get isEmpty(): boolean {
    const { burst, perSecond } = this.#limit;
    const now = this.#now();
    this.#tokens = Math.min(burst, this.#tokens + (perSecond * Math.max(0, now - this.#filledAt)) / 1000);
    this.#filledAt = now;
    return this.#tokens < 1;
  }

  /** Takes one token, if there is one. */
  take(): boolean {
    if (this.isEmpty) return false;
    this.#tokens--;
    return true;
  }

  /** For a cost that is known only afterwards. It may leave a debt. */
  spend(tokens: number): void {
    this.#tokens -= tokens;
  }
}

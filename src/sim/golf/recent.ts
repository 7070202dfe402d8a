/** A cache that holds the most recently used values. */
export class RecentCache<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #capacity: number;
  readonly #release: ((value: Value) => void) | undefined;

  /** `release` is given each value that leaves the cache. */
  constructor(capacity: number, release?: (value: Value) => void) {
    this.#capacity = capacity;
    this.#release = release;
  }

  get(key: Key, make: () => Value): Value {
    const value = this.#values.get(key) ?? make();
    // A map keeps its order of insertion, so its first key is the least recently used.
    this.#values.delete(key);
    this.#values.set(key, value);
    if (this.#values.size > this.#capacity) this.#drop(this.#values.keys().next().value!);
    return value;
  }

  clear(): void {
    for (const key of this.#values.keys()) this.#drop(key);
  }

  #drop(key: Key): void {
    this.#release?.(this.#values.get(key)!);
    this.#values.delete(key);
  }
}

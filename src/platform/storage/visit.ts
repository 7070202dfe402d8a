// What a screen keeps so that a reload, Back or Forward finds it as it was left. It lasts as long as the tab.

type TabStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const PREFIX = 'birdie.visit.';
/** The keys in use, the oldest first. */
const INDEX_KEY = 'birdie.visits';
const MAX_VISITS = 8;

/**
 * One value for one visit to a screen. Going to the same address anew is another visit, and finds nothing.
 * Where storage is blocked or the value too large, nothing is kept.
 */
export class VisitStore {
  readonly #key: string;
  readonly #storage: () => TabStorage;

  /** Make it as the screen opens: when a screen closes, the history is already at another's entry. */
  constructor(visit: unknown = history.state?.visit, storage: () => TabStorage = () => sessionStorage) {
    this.#key = `${PREFIX}${visit}`;
    this.#storage = storage;
  }

  /** Another build may have written it, so check what it gives. */
  read(): unknown {
    try {
      return JSON.parse(this.#storage().getItem(this.#key) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Undefined forgets what was kept. */
  write(value: unknown): void {
    try {
      const storage = this.#storage();
      storage.removeItem(this.#key);
      if (value !== undefined) this.#store(storage, JSON.stringify(value));
    } catch {
      // The screen then opens afresh.
    }
  }

  #store(storage: TabStorage, text: string): void {
    const others = (storage.getItem(INDEX_KEY)?.split(' ') ?? []).filter((key) => key !== this.#key);
    while (others.length >= MAX_VISITS) storage.removeItem(others.shift()!);
    for (;;) {
      try {
        storage.setItem(INDEX_KEY, [...others, this.#key].join(' '));
        storage.setItem(this.#key, text);
        return;
      } catch (error) {
        if (others.length === 0) throw error;
        storage.removeItem(others.shift()!);
      }
    }
  }
}

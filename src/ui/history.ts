// Keeps the browser's history in step with the stack of screens and dialogs, so that Back closes the top one.
//
// Each layer over the first screen has a history entry. A layer that closes itself leaves its entry as a spare,
// because `history.back()` is asynchronous and would race with whatever the player does next. The next layer
// reuses a spare entry, and Back skips over it.

export interface ScreenAddress {
  /** A hash such as `#/golf/meadow/1`. */
  readonly address: string;
  /** What is too large for an address. It is kept in the history's entry, where it outlasts a reload. */
  readonly data?: unknown;
}

interface Layer {
  /** A screen has one; a dialog shares the place of the screen below it. */
  place?: ScreenAddress;
  close(): void;
}

interface EntryState {
  /** The same for a first screen's entry and all the entries of its layers. */
  readonly visit?: number;
  readonly depth?: number;
  readonly data?: unknown;
}

type Browser = Pick<Window, 'history' | 'location' | 'addEventListener'>;

export class HistoryStack {
  readonly #browser: Browser;
  #base: ScreenAddress = { address: '' };
  #layers: Layer[] = [];
  #visit = 0;
  /** Of the present entry. It exceeds the number of layers by the number of spare entries. */
  #depth = 0;

  constructor(browser: Browser) {
    this.#browser = browser;
  }

  /** The top screen's. */
  get place(): ScreenAddress {
    return this.#layers.findLast(({ place }) => place)?.place ?? this.#base;
  }

  /** Takes up the present entry. From then on, `navigated` is called when the player goes to another address. */
  start(navigated: () => void): void {
    this.#adopt();
    this.#browser.addEventListener('popstate', () => this.#traversed() || navigated());
  }

  /** Starts a new stack at this address. */
  go(address: string): void {
    const reuse = this.#depth > 0 || address === this.#base.address;
    this.#layers = [];
    this.#base = { address };
    this.#visit = Math.random();
    this.#depth = 0;
    this.#write(reuse ? 'replaceState' : 'pushState');
  }

  /** Changes the top screen's address, and adds no entry. */
  replace(address: string): void {
    const screen = this.#layers.findLast(({ place }) => place);
    if (screen) screen.place = { address };
    else this.#base = { address };
    this.#write('replaceState');
  }

  /** Back calls `close`, until the returned function is called. Going to another address does not call it. */
  push(close: () => void, place?: ScreenAddress): () => void {
    const layer = { close, place };
    this.#layers.push(layer);
    const spare = this.#depth >= this.#layers.length;
    if (!spare) this.#depth++;
    if (!spare || place) this.#write(spare ? 'replaceState' : 'pushState');
    return () => {
      if (!this.#layers.includes(layer)) return;
      this.#layers = this.#layers.filter((other) => other !== layer);
      if (layer.place) this.#write('replaceState');
    };
  }

  #adopt(): void {
    const { history, location } = this.#browser;
    const { visit, depth = 0, data }: EntryState = history.state ?? {};
    // A screen that was opened over another now stands alone, so Back must open that other one afresh.
    const alone = visit === undefined || data !== undefined;
    this.#layers = [];
    // The first release kept a watched replay under `claim`.
    this.#base = { address: location.hash, data: data ?? history.state?.claim };
    this.#visit = alone ? Math.random() : visit;
    this.#depth = alone ? 0 : depth;
    this.#write('replaceState');
  }

  /** Returns whether the player stayed on the present stack. */
  #traversed(): boolean {
    const { history, location } = this.#browser;
    const { visit, depth = 0 }: EntryState = history.state ?? {};
    if (visit === undefined && location.hash === this.place.address) {
      this.#write('replaceState');
      return true;
    }
    if (visit !== this.#visit) {
      this.#adopt();
      return false;
    }
    const back = depth < this.#depth;
    const closed = this.#layers.splice(depth).reverse();
    this.#depth = depth;
    this.#write('replaceState');
    for (const layer of closed) layer.close();
    if (back && closed.length === 0) history.go(this.#layers.length - 1 - depth);
    return true;
  }

  #write(method: 'pushState' | 'replaceState'): void {
    const { history, location } = this.#browser;
    const { address, data } = this.place;
    const state: EntryState = { visit: this.#visit, depth: this.#depth };
    const url = location.pathname + location.search + address;
    try {
      history[method]({ ...state, data }, '', url);
    } catch {
      // Browsers limit an entry's size. Without its data the screen still opens, but does not outlast a reload.
      history[method](state, '', url);
    }
  }
}

let shared: HistoryStack | undefined;

/** The page has one history, and dialogs reach it from anywhere. */
export function pageHistory(): HistoryStack {
  shared ??= new HistoryStack(window);
  return shared;
}

/** Makes the browser's Back button call `close`, until the returned function is called. */
export function closeOnBack(close: () => void): () => void {
  return pageHistory().push(close);
}

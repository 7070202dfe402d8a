/** Unlimited undo, by snapshots. Snapshots share whatever an edit left unchanged, so each is small. */
export class UndoHistory<State> {
  #present: State;
  readonly #past: State[] = [];
  #future: State[] = [];
  /** The change under way, and what could be redone before it began. */
  #open: { readonly group: unknown; readonly future: State[] } | undefined;

  constructor(present: State) {
    this.#present = present;
  }

  get present(): State {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes in a row that name the same `group`, such as those of one drag, are one step. */
  change(next: State, group?: unknown): void {
    if (group === undefined || group !== this.#open?.group) {
      this.#past.push(this.#present);
      this.#open = { group, future: this.#future };
      this.#future = [];
    }
    this.#present = next;
  }

  /** A change that is no step of its own, such as of the selection. */
  amend(next: State): void {
    this.#present = next;
  }

  /** Takes back a group that is still under way, as if it had never begun. */
  cancel(group: unknown): void {
    if (!this.#open || this.#open.group !== group) return;
    this.#future = this.#open.future;
    this.#present = this.#past.pop()!;
    this.#open = undefined;
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: State[], to: State[]): void {
    if (from.length === 0) return;
    to.push(this.#present);
    this.#present = from.pop()!;
    this.#open = undefined;
  }
}

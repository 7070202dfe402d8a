import type { Actions } from '#platform/input/actions.ts';

/**
 * Plays a frame's presses back in step with its ticks. Each tick then sees the keys as they were at its own
 * moment, and the same fingers give the same flight at any frame rate.
 */
export class KeyTimeline<Action extends string> {
  readonly #actions: Actions<Action>;
  /** How many of each action's controls are down. */
  readonly #down = new Map<Action, number>();
  /** Pressed since the last tick, so that the shortest tap still counts for one. */
  readonly #tapped = new Set<Action>();
  readonly #edges: { action: Action; down: boolean; share: number }[] = [];

  constructor(actions: Actions<Action>) {
    this.#actions = actions;
  }

  beginFrame(): void {
    this.#actions.forEachEdge((action, down, share) => this.#edges.push({ action, down, share }));
  }

  /** Takes in what happened up to this share of the frame. */
  advanceTo(share: number): void {
    while (this.#edges.length > 0 && this.#edges[0]!.share <= share) {
      const { action, down } = this.#edges.shift()!;
      this.#down.set(action, Math.max(0, (this.#down.get(action) ?? 0) + (down ? 1 : -1)));
      if (down) this.#tapped.add(action);
    }
  }

  held(action: Action): boolean {
    return this.#tapped.has(action) || (this.#down.get(action) ?? 0) > 0;
  }

  tapped(action: Action): boolean {
    return this.#tapped.has(action);
  }

  clearTaps(): void {
    this.#tapped.clear();
  }

  /** Counts the action as let go until it is pressed anew. */
  forget(action: Action): void {
    this.#down.delete(action);
  }

  endFrame(): void {
    this.advanceTo(1);
    // A pause or a loss of focus lets go of everything without a release.
    for (const action of this.#down.keys()) if (!this.#actions.held(action)) this.#down.delete(action);
  }
}

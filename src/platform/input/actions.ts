import { computed, type ReadonlySignal } from '@preact/signals';
import { controlLabel } from './control-labels.ts';
import type { Control, Input } from './input.ts';

export type Bindings<Action extends string> = Readonly<Record<Action, readonly Control[]>>;

/** All that `Actions` reads, so that a test can stand in for the devices. */
export type InputState = Pick<Input, 'edges' | 'held' | 'frameStart' | 'frameEnd' | 'layout'> &
  Partial<Pick<Input, 'strengths' | 'device' | 'remaps'>>;

/** An action map: a game asks about named actions, and never about the keys or buttons bound to them. */
export class Actions<Action extends string> {
  readonly #input: InputState;
  readonly #bound: ReadonlySignal<Bindings<Action>>;

  /** With the name of a game, it applies the player's remapping for that game. */
  constructor(input: InputState, bindings: Bindings<Action>, game = '') {
    this.#input = input;
    this.#bound = computed(() => {
      const remap = input.remaps?.value[game] ?? {};
      const entries = Object.entries<readonly Control[]>(bindings);
      return Object.fromEntries(
        entries.map(([action, defaults]) => [action, defaults.map((control) => remap[control] ?? control)]),
      ) as Record<Action, Control[]>;
    });
  }

  get #bindings(): Bindings<Action> {
    return this.#bound.value;
  }

  held(action: Action): boolean {
    return this.#bindings[action].some((control) => this.#input.held.has(control));
  }

  pressed(action: Action): boolean {
    return this.#input.edges.some(({ control, down }) => down && this.#bindings[action].includes(control));
  }

  /** Visits this frame's presses and releases in order. `share` is how far through the frame each came, 0 to 1. */
  forEachEdge(visit: (action: Action, down: boolean, share: number) => void): void {
    for (const { control, down, time } of this.#input.edges) {
      for (const action in this.#bindings) {
        if (this.#bindings[action].includes(control)) visit(action, down, this.#shareAt(time));
      }
    }
  }

  /** The share of this frame for which it was held, times a stick's deflection. A tap counts the same at any frame rate. */
  heldShare(action: Action): number {
    let longest = 0;
    for (const control of this.#bindings[action]) {
      let share = Number(this.#input.held.has(control));
      for (const edge of this.#input.edges) {
        if (edge.control === control) share += this.#shareAt(edge.time) * (edge.down ? -1 : 1);
      }
      longest = Math.max(longest, share * (this.#input.strengths?.get(control) ?? 1));
    }
    return longest;
  }

  /** From -1 to 1. */
  axis(negative: Action, positive: Action): number {
    return this.heldShare(positive) - this.heldShare(negative);
  }

  /** The first action that a control is bound to. */
  of(control: Control): Action | undefined {
    return (Object.keys(this.#bindings) as Action[]).find((action) =>
      this.#bindings[action].includes(control),
    );
  }

  /** The greatest analogue value among its held gamepad controls. */
  strength(action: Action): number {
    const { held, strengths } = this.#input;
    return Math.max(
      ...this.#bindings[action].map((control) => (held.has(control) && strengths?.get(control)) || 0),
    );
  }

  /** Whether the active device has a key or button for it. */
  isOnActiveDevice(action: Action): boolean {
    return this.#activeControl(action) !== undefined;
  }

  /** What is printed on the action's first key or button, on the active device. */
  label(action: Action): string {
    const control = this.#activeControl(action) ?? this.#bindings[action][0] ?? '';
    return controlLabel(control, this.#input.layout.value);
  }

  #activeControl(action: Action): Control | undefined {
    const onPad = this.#input.device?.value === 'gamepad';
    return this.#bindings[action].find((name) => name.startsWith('Pad') === onPad);
  }

  #shareAt(time: number): number {
    const { frameStart, frameEnd } = this.#input;
    return Math.max(0, Math.min(1, (time - frameStart) / (frameEnd - frameStart || 1)));
  }
}

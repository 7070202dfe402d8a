// The player's work on the dials: two tunings, A and B, each with its own undo, and a shared tuning on trial.
import * as v from 'valibot';
import { UndoHistory } from '#sim/core/undo-history.ts';
import type { Dials, DialValues } from './dials.ts';

export type TuningSide = 'A' | 'B';

const SIDE = v.picklist(['A', 'B']);
const VALUES = v.record(v.string(), v.record(v.string(), v.number()));
const KEPT = v.object({
  side: SIDE,
  A: VALUES,
  B: VALUES,
  own: v.optional(v.object({ side: SIDE, values: VALUES })),
});

type KeptSession = v.InferOutput<typeof KEPT>;

export class TuningSession {
  readonly dials: Dials;
  #side: TuningSide = 'A';
  #histories: Record<TuningSide, UndoHistory<DialValues>>;
  /** What a shared tuning has replaced. */
  #own: KeptSession['own'];
  /** The dial that is being turned. All its changes in a row are one step. */
  #turning: { readonly dial: string } | undefined;
  #queued = false;
  readonly #watchers: (() => void)[] = [];

  /** Given what `kept` was before a reload, it goes on from there. Anything else is ignored. */
  constructor(dials: Dials, kept?: unknown) {
    const { success, output } = v.safeParse(KEPT, kept);
    this.dials = dials;
    if (success) {
      this.#side = output.side;
      this.#own = output.own;
      dials.load(output[output.side]);
    }
    const start = (side: TuningSide): UndoHistory<DialValues> =>
      new UndoHistory(side === this.#side ? dials.values : success ? output[side] : {});
    this.#histories = { A: start('A'), B: start('B') };
    dials.watch(() => this.#changed());
  }

  /** The tuning that the dials hold. */
  get side(): TuningSide {
    return this.#side;
  }

  get otherSide(): TuningSide {
    return this.#side === 'A' ? 'B' : 'A';
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Whether a shared tuning has replaced the player's own, which can still be brought back. */
  get onTrial(): boolean {
    return this.#own !== undefined;
  }

  /** All but the undo steps, or nothing if there is nothing to lose. */
  get kept(): KeptSession | undefined {
    const [A, B] = [this.valuesOf('A'), this.valuesOf('B')];
    const untouched = Object.keys({ ...A, ...B }).length === 0 && !this.#own;
    return untouched ? undefined : { side: this.#side, A, B, own: this.#own };
  }

  /** The same object for as long as that tuning stays the same. */
  valuesOf(side: TuningSide): DialValues {
    return this.#histories[side].present;
  }

  /** Calls back once after each batch of changes, such as the loading of a preset. */
  watch(watcher: () => void): void {
    this.#watchers.push(watcher);
  }

  /** Makes the next change a step of its own, as when a slider is let go. */
  endStep(): void {
    this.#record();
    this.#turning = undefined;
  }

  /** Makes all that `change` does to the dials one step. */
  step(change: () => void): void {
    this.endStep();
    change();
    this.endStep();
  }

  undo(): void {
    this.#travel(() => this.#history.undo());
  }

  redo(): void {
    this.#travel(() => this.#history.redo());
  }

  swap(): void {
    this.#travel(() => {
      this.#side = this.otherSide;
    });
  }

  /** Makes the other tuning the same as this one. That can be undone there. */
  copyToOther(): void {
    this.#travel(() => this.#histories[this.otherSide].change(this.dials.values));
  }

  /** Loads someone else's tuning. After several in a row, the way back still leads to the player's own. */
  tryShared(values: DialValues): void {
    this.#travel(() => {
      if (this.#own) this.#side = this.#own.side;
      else this.#own = { side: this.#side, values: this.dials.values };
      this.#history.change(values);
    });
  }

  backToOwn(): void {
    const own = this.#own;
    if (!own) return;
    this.#travel(() => {
      this.#own = undefined;
      this.#side = own.side;
      this.#history.change(own.values);
    });
  }

  get #history(): UndoHistory<DialValues> {
    return this.#histories[this.#side];
  }

  /** Moves to another state of the histories, and sets the dials to it. */
  #travel(move: () => void): void {
    this.endStep();
    move();
    this.dials.load(this.#history.present);
    // The dials clamp and round what they are given.
    this.#history.amend(this.dials.values);
    this.#changed();
  }

  #record(): void {
    const [dial, ...others] = this.dials.differencesFrom(this.#history.present);
    if (dial === undefined) return;
    if (others.length > 0) this.#turning = undefined;
    else if (dial !== this.#turning?.dial) this.#turning = { dial };
    this.#history.change(this.dials.values, this.#turning);
  }

  #changed(): void {
    if (this.#queued) return;
    this.#queued = true;
    queueMicrotask(() => {
      this.#queued = false;
      this.#record();
      for (const watcher of this.#watchers) watcher();
    });
  }
}

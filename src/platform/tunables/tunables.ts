import type { MessageDescriptor } from '@lingui/core';
import { clamp } from '#sim/core/scalar.ts';
import {
  changedTuning,
  createTuning,
  type Tunable,
  type Tuning,
  type TuningChanges,
  type TuningTable,
} from '#sim/core/tuning.ts';
import type { LabelledTunable } from './labels.ts';

type LabelledTable = Readonly<Record<string, LabelledTunable>>;

/** A tuning table with a name: a top-level folder of the panel, and a section of a preset. */
export interface TunableSet<Table extends TuningTable = LabelledTable> {
  /** `golf`, `flyer` and `sortie` are the simulations' tables; no other set affects the rules. */
  readonly id: string;
  readonly label: MessageDescriptor;
  readonly table: Table;
}

type Watcher = (key: string, value: number) => void;

/** The live values of one set. The panel and presets write them; the games read or watch them. */
export class Tunables<Table extends TuningTable = LabelledTable> {
  readonly set: TunableSet<Table>;
  readonly values: Tuning<Table>;
  readonly #watchers = new Set<Watcher>();

  constructor(set: TunableSet<Table>) {
    this.set = set;
    this.values = createTuning(set.table);
  }

  get changes(): TuningChanges {
    return changedTuning(this.set.table, this.values);
  }

  setValue(key: keyof Table & string, value: number): void {
    const { min, max, choices } = this.set.table[key] as Partial<LabelledTunable> & Tunable;
    const clamped = clamp(choices ? Math.round(value) : value, min, max);
    if (clamped === this.values[key]) return;
    this.values[key] = clamped;
    for (const watcher of this.#watchers) watcher(key, clamped);
  }

  /** Sets these values, and resets every other to its default. */
  load(changes: TuningChanges): void {
    for (const [key, { value }] of Object.entries(this.set.table)) this.setValue(key, changes[key] ?? value);
  }

  /** Calls back after each change, until the returned function is called. */
  watch(watcher: Watcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }
}

/** Every set's live values, which outlast the screens that use them. */
export class TunableRegistry {
  readonly #tunables = new Map<string, unknown>();

  of<Table extends TuningTable>(set: TunableSet<Table>): Tunables<Table> {
    if (!this.#tunables.has(set.id)) this.#tunables.set(set.id, new Tunables(set));
    return this.#tunables.get(set.id) as Tunables<Table>;
  }
}

import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import * as v from 'valibot';

/** One thing that is remembered, such as the settings or the flyer's records. */
export interface SaveSlot<Data> {
  readonly name: string;
  readonly schema: v.GenericSchema<unknown, Data>;
  readonly initial: Data;
  /** The first turns version 1 into 2, and so on. A new field that has a default in the schema needs none. */
  readonly migrations?: readonly ((old: unknown) => unknown)[];
}

type Shelf = Pick<Storage, 'getItem' | 'setItem'>;

const envelope = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.unknown() });

function versionOf(slot: SaveSlot<unknown>): number {
  return (slot.migrations?.length ?? 0) + 1;
}

/** What is remembered between visits. Whatever storage does, play goes on, and nothing good is overwritten. */
export class Saves {
  readonly #shelf: () => Shelf;
  readonly #tell: (trouble: string) => void;
  readonly #signals = new Map<string, Signal<unknown>>();
  /** Slots that live in memory only for this visit, and whose stored copy is left as it is. */
  readonly #adrift = new Set<string>();
  readonly #told = new Set<string>();

  /** `shelf` is a function because merely naming `localStorage` throws where it is blocked. */
  constructor(shelf: () => Shelf, tell: (trouble: string) => void) {
    this.#shelf = shelf;
    this.#tell = tell;
  }

  read<Data>(slot: SaveSlot<Data>): ReadonlySignal<Data> {
    return this.#signal(slot);
  }

  /** Changes what is stored now, which another tab may have written since this one looked. */
  update<Data>(slot: SaveSlot<Data>, change: (data: Data) => Data): void {
    const live = this.#signal(slot);
    const data = change(this.#load(slot) ?? live.peek());
    live.value = data;
    if (!this.#adrift.has(slot.name))
      this.#store(slot, '', JSON.stringify({ version: versionOf(slot), data }));
  }

  #signal<Data>(slot: SaveSlot<Data>): Signal<Data> {
    if (!this.#signals.has(slot.name)) this.#signals.set(slot.name, signal(this.#load(slot) ?? slot.initial));
    return this.#signals.get(slot.name) as Signal<Data>;
  }

  #load<Data>(slot: SaveSlot<Data>): Data | undefined {
    if (this.#adrift.has(slot.name)) return undefined;
    let text: string | null;
    try {
      text = this.#shelf().getItem(`birdie.${slot.name}`);
    } catch {
      return this.#setAdrift(
        slot,
        'This browser blocks storage, so scores and settings last only until you leave.',
      );
    }
    if (text === null) return undefined;
    try {
      const { version, data } = v.parse(envelope, JSON.parse(text));
      if (version > versionOf(slot)) {
        return this.#setAdrift(
          slot,
          'Your save is from a newer Birdie. It is kept as it is, and this visit is not saved.',
        );
      }
      const steps = slot.migrations?.slice(version - 1) ?? [];
      return v.parse(
        slot.schema,
        steps.reduce((old, migrate) => migrate(old), data),
      );
    } catch {
      this.#store(slot, '.damaged', text);
      this.#tellOnce(
        `Part of your save (${slot.name}) was damaged and starts afresh. A copy has been set aside.`,
      );
      return undefined;
    }
  }

  #store(slot: SaveSlot<unknown>, suffix: string, text: string): void {
    try {
      this.#shelf().setItem(`birdie.${slot.name}${suffix}`, text);
    } catch {
      this.#setAdrift(slot, 'Storage is full, so new scores and settings last only until you leave.');
    }
  }

  #setAdrift(slot: SaveSlot<unknown>, trouble: string): undefined {
    this.#adrift.add(slot.name);
    this.#tellOnce(trouble);
  }

  #tellOnce(trouble: string): void {
    if (!this.#told.has(trouble)) this.#tell(trouble);
    this.#told.add(trouble);
  }
}

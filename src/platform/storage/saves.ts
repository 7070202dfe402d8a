import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type SaveSlot, seal, unseal } from './slot.ts';

export type { SaveSlot };

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const BLOCKED = 'This browser blocks storage, so scores and settings last only until you leave.';
const FULL = 'Storage is full, so what is new lasts only until you leave. Settings can export it as a file.';
const NEWER = 'Your save is from a newer Birdie. It is kept as it is, and this visit is not saved.';

function keyOf({ name }: SaveSlot<unknown>, suffix: '' | '.copy' | '.damaged' = ''): string {
  return `birdie.${name}${suffix}`;
}

/** What is remembered between visits. Whatever storage does, play goes on, and nothing good is overwritten. */
export class Saves {
  readonly #shelf: () => Shelf;
  readonly #tell: (trouble: string) => void;
  readonly #live = new Map<string, { slot: SaveSlot<unknown>; value: Signal<unknown> }>();
  /** Slots whose stored copy must be left as it is, so that they live in memory only. */
  readonly #untouchable = new Set<string>();
  /** Slots that are newer in memory than in storage, because a write failed. */
  readonly #unwritten = new Set<string>();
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
    if (!this.#untouchable.has(slot.name)) this.#store(slot, JSON.stringify(seal(slot, data)));
    live.value = data;
  }

  /** False while what the slot holds is in memory only. */
  isKept({ name }: SaveSlot<unknown>): boolean {
    return !this.#untouchable.has(name) && !this.#unwritten.has(name);
  }

  /** Takes up what another tab has just stored under this key. */
  refresh(key: string | null): void {
    for (const { slot, value } of this.#live.values()) {
      if (key === keyOf(slot)) value.value = this.#load(slot) ?? value.peek();
    }
  }

  #signal<Data>(slot: SaveSlot<Data>): Signal<Data> {
    if (!this.#live.has(slot.name))
      this.#live.set(slot.name, { slot, value: signal(this.#load(slot) ?? slot.initial) });
    return this.#live.get(slot.name)!.value as Signal<Data>;
  }

  #load<Data>(slot: SaveSlot<Data>): Data | undefined {
    if (this.#untouchable.has(slot.name) || this.#unwritten.has(slot.name)) return undefined;
    let text: string | null;
    try {
      text = this.#shelf().getItem(keyOf(slot));
    } catch {
      return this.#leaveAlone(slot, BLOCKED);
    }
    if (text === null) return undefined;
    const opened = unseal(slot, text);
    if ('data' in opened) return opened.data;
    return opened.fault === 'newer' ? this.#leaveAlone(slot, NEWER) : this.#rescue(slot, text);
  }

  #rescue<Data>(slot: SaveSlot<Data>, damaged: string): Data | undefined {
    if (!this.#put(keyOf(slot, '.damaged'), damaged)) this.#leaveAlone(slot, FULL);
    const copy = unseal(slot, this.#shelf().getItem(keyOf(slot, '.copy')));
    const outcome = 'data' in copy ? 'its last good copy is in use' : 'it starts afresh';
    this.#tellOnce(
      `Part of your save (${slot.name.replaceAll('-', ' ')}) was damaged and has been set aside; ${outcome}.`,
    );
    return 'data' in copy ? copy.data : undefined;
  }

  /** A browser writes each key whole or not at all. Where room is short, the spare copy makes way. */
  #store(slot: SaveSlot<unknown>, text: string): void {
    let stored = this.#put(keyOf(slot), text);
    if (!stored && this.#shelf().getItem(keyOf(slot)) === this.#shelf().getItem(keyOf(slot, '.copy'))) {
      this.#shelf().removeItem(keyOf(slot, '.copy'));
      stored = this.#put(keyOf(slot), text);
    }
    if (stored) {
      this.#unwritten.delete(slot.name);
      this.#put(keyOf(slot, '.copy'), text);
    } else {
      this.#unwritten.add(slot.name);
      this.#tellOnce(FULL);
    }
  }

  #put(key: string, text: string): boolean {
    try {
      this.#shelf().setItem(key, text);
      return true;
    } catch {
      return false;
    }
  }

  #leaveAlone(slot: SaveSlot<unknown>, trouble: string): undefined {
    this.#untouchable.add(slot.name);
    this.#tellOnce(trouble);
  }

  #tellOnce(trouble: string): void {
    if (!this.#told.has(trouble)) this.#tell(trouble);
    this.#told.add(trouble);
  }
}

import type { MessageDescriptor } from '@lingui/core';
import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { i18n, type LazyText } from '#i18n/i18n.ts';
import { askToPersist } from './persistence.ts';
import { isWholeSlot, packSlot, type SaveSlot, unpackSlot } from './slot.ts';

export type { SaveSlot };

type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

const BLOCKED = /*i18n*/ {
  id: 'This browser blocks storage, so scores and settings last only until you leave.',
};
const FULL = /*i18n*/ {
  id: 'Storage is full, so what is new lasts only until you leave. Settings can export it as a file.',
};
const NEWER = /*i18n*/ {
  id: 'Your save is from a newer Birdie. It is kept as it is, and this visit is not saved.',
};
const RESTORED = /*i18n*/ {
  id: 'Part of your save ({part}) was damaged and has been set aside; its last good copy is in use.',
};
const RESET = /*i18n*/ {
  id: 'Part of your save ({part}) was damaged and has been set aside; it starts afresh.',
};

/** Other programs may share the origin, and with it the storage. */
const COPY_KEY = /^birdie\.(.+)\.copy$/;

function keyOf({ name }: { readonly name: string }, suffix: '' | '.copy' | '.damaged' = ''): string {
  return `birdie.${name}${suffix}`;
}

/** Everything that is saved between visits. Play goes on whatever storage does, and good data is never overwritten. */
export class Saves {
  readonly #storage: () => KeyValueStorage;
  readonly #notify: (notice: LazyText) => void;
  readonly #live = new Map<string, { slot: SaveSlot<unknown>; value: Signal<unknown> }>();
  /** Slots whose stored copy must be left as it is, so that they live in memory only. */
  readonly #memoryOnly = new Set<string>();
  /** Slots that are newer in memory than in storage, because a write failed, each with the text that it was to replace. */
  readonly #unwritten = new Map<string, string | null>();
  readonly #notified = new Set<string>();

  /** `storage` is a function because merely naming `localStorage` throws where it is blocked. */
  constructor(storage: () => KeyValueStorage, notify: (notice: LazyText) => void) {
    this.#storage = storage;
    this.#notify = notify;
  }

  /** What is stored, for use before there is anyone to notify. It repairs nothing. */
  static peek<Data>(storage: () => KeyValueStorage, slot: SaveSlot<Data>): Data {
    try {
      const opened = unpackSlot(slot, storage().getItem(keyOf(slot)));
      return 'data' in opened ? opened.data : slot.initial;
    } catch {
      return slot.initial;
    }
  }

  read<Data>(slot: SaveSlot<Data>): ReadonlySignal<Data> {
    return this.#signal(slot);
  }

  /**
   * Changes what is stored now, which another tab may have written since this one looked. So `change` must build
   * on its argument, and never on a value that was read earlier.
   */
  update<Data>(slot: SaveSlot<Data>, change: (data: Data) => Data): void {
    const live = this.#signal(slot);
    const data = change(this.#load(slot) ?? live.peek());
    if (this.#store(slot, data)) {
      askToPersist('quietly');
      // The write may have freed room, as deleting a course does.
      for (const name of [...this.#unwritten.keys()]) {
        const waiting = this.#live.get(name)!;
        this.#store(waiting.slot, waiting.value.peek());
      }
    }
    live.value = data;
  }

  /** Whether a slot may hold anything, for a caller that would have to download its schema to read it. */
  has(name: string): boolean {
    try {
      return this.#live.has(name) || this.#storage().getItem(keyOf({ name })) !== null;
    } catch {
      return false;
    }
  }

  /** False while what the slot holds is in memory only. */
  isPersisted({ name }: SaveSlot<unknown>): boolean {
    return !this.#memoryOnly.has(name) && !this.#unwritten.has(name);
  }

  /** Loads what another tab has just stored under this key, or under any key if it is null. */
  refresh(key: string | null): void {
    for (const { slot, value } of this.#live.values()) {
      if (key === null || key === keyOf(slot)) value.value = this.#load(slot) ?? value.peek();
    }
  }

  #signal<Data>(slot: SaveSlot<Data>): Signal<Data> {
    if (!this.#live.has(slot.name))
      this.#live.set(slot.name, { slot, value: signal(this.#load(slot) ?? slot.initial) });
    return this.#live.get(slot.name)!.value as Signal<Data>;
  }

  #load<Data>(slot: SaveSlot<Data>): Data | undefined {
    if (this.#memoryOnly.has(slot.name) || this.#unwritten.has(slot.name)) return undefined;
    let text: string | null;
    try {
      text = this.#storage().getItem(keyOf(slot));
    } catch {
      return this.#keepInMemory(slot, BLOCKED);
    }
    if (text === null) return undefined;
    const opened = unpackSlot(slot, text);
    if ('data' in opened) return opened.data;
    return opened.fault === 'newer' ? this.#keepInMemory(slot, NEWER) : this.#recover(slot, text);
  }

  #recover<Data>(slot: SaveSlot<Data>, damaged: string): Data | undefined {
    if (!this.#writeMakingRoom(keyOf(slot, '.damaged'), damaged, slot)) this.#keepInMemory(slot, FULL);
    const copy = unpackSlot(slot, this.#storage().getItem(keyOf(slot, '.copy')));
    const part = slot.label ? i18n._(slot.label) : slot.name.replaceAll('-', ' ');
    this.#notifyOnce({ ...('data' in copy ? RESTORED : RESET), values: { part } });
    return 'data' in copy ? copy.data : undefined;
  }

  /** Returns whether it was stored. A browser writes each key whole or not at all. */
  #store<Data>(slot: SaveSlot<Data>, data: Data): boolean {
    if (this.#memoryOnly.has(slot.name)) return false;
    const before = this.#storage().getItem(keyOf(slot));
    if (this.#unwritten.has(slot.name) && this.#unwritten.get(slot.name) !== before) {
      // Another tab has stored the slot since this one failed to, and what this one holds lacks those changes.
      this.#unwritten.delete(slot.name);
      this.#memoryOnly.add(slot.name);
      return false;
    }
    const text = JSON.stringify(packSlot(slot, data));
    if (!this.#writeMakingRoom(keyOf(slot), text)) {
      this.#unwritten.set(slot.name, before);
      this.#notifyOnce(FULL);
      return false;
    }
    this.#unwritten.delete(slot.name);
    this.#tryWrite(keyOf(slot, '.copy'), text);
    return true;
  }

  /** Gives up backup copies, one at a time, until the text fits. That of a damaged slot is no spare, and stays. */
  #writeMakingRoom(key: string, text: string, damaged?: SaveSlot<unknown>): boolean {
    if (this.#tryWrite(key, text)) return true;
    const storage = this.#storage();
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
    for (const name of keys.flatMap((each) => COPY_KEY.exec(each)?.[1] ?? [])) {
      const original = storage.getItem(keyOf({ name }));
      if (name === damaged?.name || !isWholeSlot(original, this.#live.get(name)?.slot)) continue;
      storage.removeItem(keyOf({ name }, '.copy'));
      if (this.#tryWrite(key, text)) return true;
    }
    return false;
  }

  #tryWrite(key: string, text: string): boolean {
    try {
      this.#storage().setItem(key, text);
      return true;
    } catch {
      return false;
    }
  }

  #keepInMemory(slot: SaveSlot<unknown>, notice: MessageDescriptor): undefined {
    this.#memoryOnly.add(slot.name);
    this.#notifyOnce(notice);
  }

  #notifyOnce(message: MessageDescriptor): void {
    const notice = i18n._(message);
    if (!this.#notified.has(notice)) this.#notify(() => i18n._(message));
    this.#notified.add(notice);
  }
}

import type { MessageDescriptor } from '@lingui/core';
import * as v from 'valibot';

/** One thing that is remembered, such as the settings or the flyer's records. */
export interface SaveSlot<Data> {
  /** Part of its key in storage and in exported saves, so it never changes. */
  readonly name: string;
  /** What a notice calls it in mid-sentence, such as "golf records". */
  readonly label?: MessageDescriptor;
  readonly schema: v.GenericSchema<unknown, Data>;
  readonly initial: Data;
  /** The first turns version 1 into 2, and so on. A new field that has a default in the schema needs none. */
  readonly migrations?: readonly ((old: unknown) => unknown)[];
}

/** A slot's data as it is stored and exported. */
interface PackedSlot {
  readonly version: number;
  readonly data: unknown;
}

type UnpackResult<Data> = { readonly data: Data } | { readonly fault: 'newer' | 'damaged' };

const packedSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.unknown() });

function versionOf(slot: SaveSlot<unknown>): number {
  return (slot.migrations?.length ?? 0) + 1;
}

export function packSlot<Data>(slot: SaveSlot<Data>, data: Data): PackedSlot {
  return { version: versionOf(slot), data };
}

/** Runs each migration since the stored version, and validates the result. It takes JSON text or a parsed value. */
export function unpackSlot<Data>(slot: SaveSlot<Data>, packed: unknown): UnpackResult<Data> {
  try {
    const { version, data } = v.parse(packedSchema, typeof packed === 'string' ? JSON.parse(packed) : packed);
    if (version > versionOf(slot)) return { fault: 'newer' };
    const steps = slot.migrations?.slice(version - 1) ?? [];
    return {
      data: v.parse(
        slot.schema,
        steps.reduce((old, migrate) => migrate(old), data),
      ),
    };
  } catch {
    return { fault: 'damaged' };
  }
}

/** Whether stored text is undamaged. Without its slot, only the wrapping can be checked. */
export function isWholeSlot(text: string | null, slot?: SaveSlot<unknown>): boolean {
  const opened = unpackSlot(slot ?? { name: '', schema: v.unknown(), initial: null }, text);
  return 'data' in opened || opened.fault === 'newer';
}

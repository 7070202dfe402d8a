// The tuning panel's preset files.
import * as v from 'valibot';
import type { Tunable, TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { isRecord, requireFormat } from './format.ts';
import { MEGABYTE, readJson } from './json.ts';
import { expected, failsWith, fields, integerIn, numberIn, REPEATED_KEY_MARK, validate } from './schema.ts';
import { tidyValue } from './tidy-value.ts';

const PRESET_FORMAT = 'birdie-preset';
const PRESET_VERSION = 1;
const MAX_NAME_LENGTH = 80;
export const MAX_PRESET_BYTES = MEGABYTE;

/** Values that differ from the defaults. `golf`, `flyer` and `sortie` change the rules; `picture` never does. */
export interface Preset {
  readonly name: string;
  readonly golf: TuningChanges;
  readonly flyer: TuningChanges;
  readonly sortie?: TuningChanges;
  /** By section: materials, environment and cameras. */
  readonly picture: Readonly<Record<string, TuningChanges>>;
}

/** The tables to check against. A part without a table need only hold numbers, since nothing will use it. */
export interface PresetTables {
  readonly golf?: TuningTable;
  readonly flyer?: TuningTable;
  readonly sortie?: TuningTable;
  readonly picture?: Readonly<Record<string, TuningTable>>;
}

/** A key as people may also write it: `Green speed` and `green_speed` are `greenSpeed`. */
function plain(key: string): string {
  return key.toLowerCase().replace(/[\s_-]+/g, '');
}

/** Gives an object's keys their known spelling, and drops its nulls. */
function respell(data: unknown, keys: readonly string[]): unknown {
  if (!isRecord(data)) return data;
  const spellings = new Map(keys.map((key) => [plain(key), key]));
  const respelt = new Map<string, unknown>();
  for (const [written, value] of Object.entries(data)) {
    const key = spellings.get(plain(written)) ?? written;
    if (value !== null) respelt.set(respelt.has(key) ? key + REPEATED_KEY_MARK : key, value);
  }
  return Object.fromEntries(respelt);
}

/** An object with any of these fields. */
function someOf(entries: Readonly<Record<string, v.GenericSchema>>): v.GenericSchema {
  return v.pipe(
    v.unknown(),
    v.transform((data) => respell(data, Object.keys(entries))),
    fields(Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, v.optional(entry)]))),
  );
}

/** An object whose keys are not checked. */
function anyOf(entry: v.GenericSchema): v.GenericSchema {
  return v.pipe(
    v.unknown(),
    v.transform((data) => respell(data, [])),
    v.record(v.string(), entry, expected('object')),
  );
}

/** A number, which may be quoted. A switch is 0 or 1, and may be written as false or true. */
function setting(tunable?: Tunable): v.GenericSchema {
  const mayBeSwitch = !tunable || tunable.unit === 'switch';
  const range = tunable && (mayBeSwitch ? integerIn : numberIn)(tunable.min, tunable.max);
  return v.pipe(
    v.unknown(),
    v.transform(tidyValue),
    v.transform((value) => (mayBeSwitch && typeof value === 'boolean' ? Number(value) : value)),
    range ?? v.number(expected('number')),
  );
}

/** A field for each of `known`, or any fields where none are known. */
function section<Entry>(
  known: Readonly<Record<string, Entry>> | undefined,
  schemaOf: (entry?: Entry) => v.GenericSchema,
): v.GenericSchema {
  if (!known) return anyOf(schemaOf());
  return someOf(Object.fromEntries(Object.entries(known).map(([key, entry]) => [key, schemaOf(entry)])));
}

/** Any of one table's values, as people may write them. */
export function presetPart(table?: TuningTable): v.GenericSchema<unknown, TuningChanges> {
  return section(table, setting) as v.GenericSchema<unknown, TuningChanges>;
}

const nameSchema = v.pipe(
  v.unknown(),
  v.transform((name) => (typeof name === 'number' ? String(name) : name)),
  v.string(expected('text')),
  v.maxLength(MAX_NAME_LENGTH, failsWith({ code: 'text-too-long', limit: MAX_NAME_LENGTH })),
);

/** It forgives what the course reader does. Throws a FileError that names the field at fault. */
export function readPreset(file: string | Uint8Array, tables: PresetTables): Preset {
  const data = respell(readJson(file, MAX_PRESET_BYTES), ['format', 'version']);
  const head = isRecord(data) ? { format: tidyValue(data.format), version: tidyValue(data.version) } : data;
  requireFormat(head, PRESET_FORMAT, PRESET_VERSION);
  const schema = someOf({
    $schema: v.unknown(),
    format: v.unknown(),
    version: v.unknown(),
    name: nameSchema,
    golf: presetPart(tables.golf),
    flyer: presetPart(tables.flyer),
    sortie: presetPart(tables.sortie),
    picture: section(tables.picture, presetPart),
  });
  const {
    name = '',
    golf = {},
    flyer = {},
    sortie,
    picture = {},
  } = validate(schema, data) as Partial<Preset>;
  return { name, golf, flyer, ...(sortie && { sortie }), picture };
}

export function writePreset(preset: Preset): string {
  return `${JSON.stringify({ format: PRESET_FORMAT, version: PRESET_VERSION, ...preset }, null, 2)}\n`;
}

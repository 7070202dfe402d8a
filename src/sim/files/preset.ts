// The tuning panel's preset files.
import * as v from 'valibot';
import type { TuningChanges, TuningTable } from '#sim/core/tuning.ts';
import { requireFormat } from './format.ts';
import { MEGABYTE, readJson } from './json.ts';
import { expected, failsWith, fields, tuningChanges, validate } from './schema.ts';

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

const anyNumbers = v.record(v.string(), v.number(expected('number')), expected('object'));

function part(table: TuningTable | undefined): v.GenericSchema<unknown, TuningChanges> {
  return v.nullish(table ? tuningChanges(table) : anyNumbers, {});
}

/** Throws a FileError that names the field at fault. */
export function readPreset(file: string | Uint8Array, tables: PresetTables): Preset {
  const data = readJson(file, MAX_PRESET_BYTES);
  requireFormat(data, PRESET_FORMAT, PRESET_VERSION);
  const sections = Object.entries(tables.picture ?? {}).map(([id, table]) => [id, v.optional(part(table))]);
  const picture = tables.picture
    ? (fields(Object.fromEntries(sections)) as v.GenericSchema<Preset['picture']>)
    : v.record(v.string(), anyNumbers, expected('object'));
  const name = v.pipe(
    v.string(expected('text')),
    v.maxLength(MAX_NAME_LENGTH, failsWith({ code: 'text-too-long', limit: MAX_NAME_LENGTH })),
  );
  const schema = fields({
    format: v.string(),
    version: v.number(),
    name: v.nullish(name, 'Preset'),
    golf: part(tables.golf),
    flyer: part(tables.flyer),
    sortie: v.optional(part(tables.sortie)),
    picture: v.nullish(picture, {}),
  });
  const { format: _format, version: _version, ...preset } = validate(schema, data);
  return preset;
}

export function writePreset(preset: Preset): string {
  return `${JSON.stringify({ format: PRESET_FORMAT, version: PRESET_VERSION, ...preset }, null, 2)}\n`;
}

import * as v from 'valibot';
import type { DialSet } from '#platform/dials/dials.ts';
import type { SaveSlot } from '#platform/storage/saves.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { type Preset, type PresetTables, readPreset, writePreset } from '#sim/files/preset.ts';
import { BUILT_IN_PRESETS } from './built-in-presets.ts';
import type { PanelHost } from './host.ts';

/** Each is kept as the text of its file, so that one reader serves both. */
export const OWN_PRESETS: SaveSlot<{ name: string; file: string }[]> = {
  name: 'presets',
  label: /*i18n*/ { id: 'presets' },
  schema: v.array(v.object({ name: v.string(), file: v.string() })),
  initial: [],
};

export const DEFAULTS: Preset = { name: 'Defaults', golf: {}, flyer: {}, picture: {} };
const FIXED = [DEFAULTS, ...BUILT_IN_PRESETS];

function isRules(id: string): id is 'golf' | 'flyer' | 'sortie' {
  return id === 'golf' || id === 'flyer' || id === 'sortie';
}

function tablesOf(sets: readonly DialSet[]): PresetTables {
  const { golf, flyer, sortie, ...picture } = Object.fromEntries(sets.map(({ id, table }) => [id, table]));
  return { golf, flyer, sortie, picture };
}

/** Moves values between the live dials, the presets by name, and preset files. */
export class PresetLibrary {
  readonly #host: Pick<PanelHost, 'dials' | 'saves' | 'sets'>;

  constructor(host: Pick<PanelHost, 'dials' | 'saves' | 'sets'>) {
    this.#host = host;
  }

  get names(): string[] {
    return [...FIXED, ...this.#host.saves.read(OWN_PRESETS).peek()].map(({ name }) => name);
  }

  isOwn(name: string): boolean {
    return this.names.lastIndexOf(name) >= FIXED.length;
  }

  choose(name: string): void {
    const own = this.#host.saves
      .read(OWN_PRESETS)
      .peek()
      .find((preset) => preset.name === name);
    this.import(own?.file ?? writePreset(FIXED.find((preset) => preset.name === name) ?? DEFAULTS));
  }

  /** Returns its name. The whole file is checked first, so a bad one throws a FileError and changes nothing. */
  import(file: string | Uint8Array): string {
    const { dials, sets } = this.#host;
    const preset = readPreset(file, tablesOf(sets));
    for (const set of sets)
      dials.of(set).load((isRules(set.id) ? preset[set.id] : preset.picture[set.id]) ?? {});
    return preset.name;
  }

  export(name: string): string {
    const { dials, sets } = this.#host;
    const changed = sets.map((set): [string, TuningChanges] => [set.id, dials.of(set).changes]);
    const {
      golf = {},
      flyer = {},
      sortie,
      ...picture
    } = Object.fromEntries(changed.filter(([, changes]) => Object.keys(changes).length > 0));
    return writePreset({ name, golf, flyer, sortie, picture });
  }

  /** Keeps the live values, and returns the name that they went under: a built-in preset is never replaced. */
  save(wanted: string): string {
    const trimmed = wanted.trim().slice(0, 70) || 'My preset';
    const name = FIXED.some((preset) => preset.name === trimmed) ? `${trimmed} (mine)` : trimmed;
    const file = this.export(name);
    this.#host.saves.update(OWN_PRESETS, (own) => [
      ...own.filter((preset) => preset.name !== name),
      { name, file },
    ]);
    return name;
  }

  remove(name: string): void {
    this.#host.saves.update(OWN_PRESETS, (own) => own.filter((preset) => preset.name !== name));
  }
}

import * as v from 'valibot';
import { i18n } from '#i18n/i18n.ts';
import type { SaveSlot, Saves } from '#platform/storage/saves.ts';
import { type Preset, writePreset } from '#sim/files/preset.ts';
import { BUILT_IN_PRESETS, DEFAULT_PRESET } from './built-in-presets.ts';
import { type Dials, presetOf, valuesIn } from './dials.ts';

/** A preset is stored as the text of its file, so that one reader serves both. */
interface OwnPreset {
  name: string;
  file: string;
}

export const OWN_PRESETS: SaveSlot<OwnPreset[]> = {
  name: 'presets',
  label: /*i18n*/ { id: 'presets' },
  schema: v.array(v.object({ name: v.string(), file: v.string() })),
  initial: [],
};

/** This leaves room, within the file format's limit of 80, to mark a name as the player's own. */
const MAX_NAME_LENGTH = 70;

/** Its own name, or else that of its file without the endings. */
export function nameOfPreset({ name }: Preset, fileName: string): string {
  return name.trim() || fileName.replace(/(\.preset)?(\.\w+)?$/i, '');
}

/** Moves values between the live tunables, named presets, and preset files. */
export class PresetLibrary {
  readonly #dials: Dials;
  readonly #saves: Saves;
  /** The preset that was last chosen or saved, with its stored form if it is the player's. */
  #origin: { readonly preset: Preset; readonly own?: OwnPreset } = { preset: DEFAULT_PRESET };

  constructor(dials: Dials, saves: Saves) {
    this.#dials = dials;
    this.#saves = saves;
  }

  /** The built-in presets and then the player's own, each with the name to choose it by and the label to show. */
  list(): { name: string; label: string }[] {
    return [
      ...BUILT_IN_PRESETS.map(({ name, label }) => ({ name, label: i18n._(label) })),
      ...this.#own.map(({ name }) => ({ name, label: name })),
    ];
  }

  /** The preset that the live values match, or nothing if they have changes that none holds. */
  get current(): string | undefined {
    const { preset, own } = this.#origin;
    const listed = !own || this.#own.some(({ file }) => file === own.file);
    if (listed && this.#matches(preset)) return own?.name ?? preset.name;
    return BUILT_IN_PRESETS.find((builtIn) => this.#matches(builtIn))?.name;
  }

  isOwn(name: string): boolean {
    return this.#own.some((preset) => preset.name === name);
  }

  /** Calls back whenever the list or any value changes. */
  watch(watcher: () => void): void {
    this.#saves.read(OWN_PRESETS).subscribe(watcher);
    this.#dials.watch(watcher);
  }

  choose(name: string): void {
    const own = this.#own.find((preset) => preset.name === name);
    if (own) this.#apply(this.#dials.read(own.file), own);
    else this.#apply(BUILT_IN_PRESETS.find((preset) => preset.name === name) ?? DEFAULT_PRESET);
  }

  /**
   * Uses a file's preset, adds it to the list and returns its name there. The whole file is checked first, so a bad
   * one throws a FileError and changes nothing. A preset with no name takes its file's.
   */
  import(file: string | Uint8Array, fileName = ''): string {
    const preset = this.#dials.read(file);
    this.#apply(preset);
    return this.save(nameOfPreset(preset, fileName));
  }

  export(name: string): string {
    return writePreset(presetOf(name, this.#dials.values));
  }

  /**
   * Saves the live values and returns the name that they were saved under. They replace only the preset that they
   * came from. Any other name that is taken gets a number.
   */
  save(wanted: string): string {
    const trimmed = wanted.trim().slice(0, MAX_NAME_LENGTH) || i18n._('My preset');
    const taken = BUILT_IN_PRESETS.some(({ name, label }) => [name, i18n._(label)].includes(trimmed));
    const stem = taken ? i18n._('{name} (mine)', { name: trimmed }) : trimmed;
    const origin = this.#origin.own;
    let name = stem;
    this.#saves.update(OWN_PRESETS, (own) => {
      const wouldBeLost = (other: OwnPreset): boolean =>
        other.name === name && other.file !== origin?.file && other.file !== this.export(name);
      for (let number = 2; own.some(wouldBeLost); number++)
        name = i18n._('{name} {number, number}', { name: stem, number });
      return [...own.filter((preset) => preset.name !== name), { name, file: this.export(name) }];
    });
    const file = this.export(name);
    this.#origin = { preset: this.#dials.read(file), own: { name, file } };
    return name;
  }

  remove(name: string): void {
    this.#saves.update(OWN_PRESETS, (own) => own.filter((preset) => preset.name !== name));
  }

  get #own(): readonly OwnPreset[] {
    return this.#saves.read(OWN_PRESETS).peek();
  }

  #matches(preset: Preset): boolean {
    return this.#dials.differencesFrom(valuesIn(preset)).length === 0;
  }

  #apply(preset: Preset, own?: OwnPreset): void {
    this.#origin = { preset, own };
    this.#dials.load(valuesIn(preset));
  }
}

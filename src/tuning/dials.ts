import type { TunableRegistry, TunableSet } from '#platform/tunables/tunables.ts';
import type { TuningChanges } from '#sim/core/tuning.ts';
import { type Preset, readPreset } from '#sim/files/preset.ts';

/** What differs from the defaults, by the id of its set. A set with no changes is left out. */
export type DialValues = Readonly<Record<string, TuningChanges>>;

/** The simulations' sets have sections of their own in a preset. All others go under `picture`. */
export function isRules({ id }: TunableSet): boolean {
  return id === 'golf' || id === 'flyer' || id === 'sortie';
}

export function presetOf(name: string, { golf = {}, flyer = {}, sortie, ...picture }: DialValues): Preset {
  return { name, golf, flyer, sortie, picture };
}

export function valuesIn({ golf, flyer, sortie = {}, picture }: Preset): DialValues {
  return { ...picture, golf, flyer, sortie };
}

/** Every tunable of every screen, as one value that can be kept, compared and put back. */
export class Dials {
  readonly sets: readonly TunableSet[];
  readonly #tunables: TunableRegistry;

  constructor(tunables: TunableRegistry, sets: readonly TunableSet[]) {
    this.#tunables = tunables;
    this.sets = sets;
  }

  get values(): DialValues {
    const changes = this.sets.map((set) => [set.id, this.#tunables.of(set).changes] as const);
    return Object.fromEntries(changes.filter(([, changed]) => Object.keys(changed).length > 0));
  }

  /** Sets these values, and resets every other. */
  load(values: DialValues): void {
    for (const set of this.sets) this.#tunables.of(set).load(values[set.id] ?? {});
  }

  /** The tunables, such as `golf.gravity`, whose live values are not these. */
  differencesFrom(other: DialValues): string[] {
    return this.sets.flatMap((set) => {
      const { values } = this.#tunables.of(set);
      const differing = Object.entries(set.table).filter(
        ([key, { value }]) => values[key] !== (other[set.id]?.[key] ?? value),
      );
      return differing.map(([key]) => `${set.id}.${key}`);
    });
  }

  /** Checks a preset's file against every set. Throws a FileError that names the field at fault. */
  read(file: string | Uint8Array): Preset {
    const tables = Object.fromEntries(this.sets.map(({ id, table }) => [id, table]));
    const { golf, flyer, sortie, ...picture } = tables;
    return readPreset(file, { golf, flyer, sortie, picture });
  }

  /** Calls back after each change of any value. */
  watch(watcher: () => void): void {
    for (const set of this.sets) this.#tunables.of(set).watch(watcher);
  }
}

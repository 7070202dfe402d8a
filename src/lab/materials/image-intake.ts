import { i18n, type LazyText } from '#i18n/i18n.ts';
import type { Services } from '#platform/screen.ts';
import type { FinishSet } from '#platform/tunables/finish.ts';
import { ImageRefusal, isSkyFile, readMapFile, readSkyFile, slotForName } from './image-file.ts';
import type { MapSlot } from './maps.ts';
import { imageKey, type OwnImage, type OwnImages, type OwnSky, SKY_KEY } from './own-images.ts';

const NOW_USED = {
  colour: /*i18n*/ { id: '{surface} now takes its colour from {file}.' },
  normal: /*i18n*/ { id: '{surface} now takes its normals from {file}.' },
  roughness: /*i18n*/ { id: '{surface} now takes its roughness from {file}.' },
} as const;

/** Takes the player's files one at a time, in the order given, and says what became of each. */
export class ImageIntake {
  readonly #services: Pick<Services, 'tunables' | 'notify'>;
  readonly #images: OwnImages;
  #queue: Promise<void> = Promise.resolve();

  constructor(services: Pick<Services, 'tunables' | 'notify'>, images: OwnImages) {
    this.#services = services;
    this.#images = images;
  }

  takeMap(file: File, surface: FinishSet, slot: MapSlot): Promise<void> {
    return this.#enqueue(file, () => this.#useMap(file, surface, slot));
  }

  takeSky(file: File): Promise<void> {
    return this.#enqueue(file, () => this.#useSky(file));
  }

  /** For a dropped file, which is a sky or a map by its kind, and goes to the slot that its name suggests. */
  takeAny(file: File, surface: FinishSet | undefined, slot = slotForName(file.name)): Promise<void> {
    return this.#enqueue(file, async () => {
      if (await isSkyFile(file)) return this.#useSky(file);
      if (surface) return this.#useMap(file, surface, slot);
      throw new ImageRefusal(() =>
        i18n._('Drop it on the surface that it is for. A sky must be HDR or EXR.'),
      );
    });
  }

  async #useMap(file: File, surface: FinishSet, slot: MapSlot): Promise<void> {
    const image = await readMapFile(file, slot);
    // An image shows its own colours until this dial is moved.
    if (slot === 'colour') this.#services.tunables.of(surface).setValue('colour', surface.table.colour.value);
    const news: LazyText = () =>
      i18n._(NOW_USED[slot].id, { surface: i18n._(surface.label), file: file.name });
    await this.#keep(imageKey(surface.id, slot), image, news);
  }

  async #useSky(file: File): Promise<void> {
    await this.#keep(SKY_KEY, await readSkyFile(file), () =>
      i18n._('The sky is now {file}.', { file: file.name }),
    );
  }

  async #keep(key: string, image: OwnImage | OwnSky, news: LazyText): Promise<void> {
    const stored = await this.#images.put(key, image);
    const warning: LazyText = () =>
      i18n._('This browser has no room for it, or blocks storage, so it lasts only until you leave.');
    this.#services.notify(() => (stored ? news() : `${news()}\n${warning()}`));
  }

  #enqueue(file: File, use: () => Promise<void>): Promise<void> {
    this.#queue = this.#queue.then(use).catch((error) => {
      const heading: LazyText = () =>
        i18n._('{source} was not used, and nothing has changed.', { source: file.name });
      const cause: LazyText =
        error instanceof ImageRefusal ? error.explain : () => i18n._('This browser could not decode it.');
      this.#services.notify(() => `${heading()}\n${cause()}`);
    });
    return this.#queue;
  }
}

import type { DataTexture } from 'three/webgpu';
import type { LibraryFinish } from './library.ts';
import { bakeMaps, MAP_SLOTS, type MapSlot, mapTexture } from './maps.ts';
import { imageKey, type OwnImage, type OwnImages } from './own-images.ts';

/** Makes each texture when it is first drawn with, and frees an image's when that is replaced or removed. */
export class MapStore {
  readonly #images: OwnImages;
  readonly #baked = new Map<LibraryFinish, Record<MapSlot, DataTexture>>();
  readonly #own = new Map<string, { readonly image: OwnImage; readonly texture: DataTexture }>();

  constructor(images: OwnImages) {
    this.#images = images;
    images.watch(() => {
      for (const [key, { image, texture }] of this.#own) {
        if (images.maps.get(key) === image) continue;
        texture.dispose();
        this.#own.delete(key);
      }
    });
  }

  baked(finish: LibraryFinish): Record<MapSlot, DataTexture> {
    if (!this.#baked.has(finish)) {
      const rasters = bakeMaps(finish);
      const textures = MAP_SLOTS.map((slot) => [slot, mapTexture(slot, rasters[slot])]);
      this.#baked.set(finish, Object.fromEntries(textures));
    }
    return this.#baked.get(finish)!;
  }

  image(surface: string, slot: MapSlot): DataTexture | undefined {
    const key = imageKey(surface, slot);
    const image = this.#images.maps.get(key);
    if (image && !this.#own.has(key)) this.#own.set(key, { image, texture: mapTexture(slot, image) });
    return this.#own.get(key)?.texture;
  }
}

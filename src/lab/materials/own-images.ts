import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { flagStoredImages } from './image-flag.ts';
import type { MapSlot } from './maps.ts';

const DATABASE = 'birdie-images';
export const SKY_KEY = 'sky';

const rgb = v.tuple([v.number(), v.number(), v.number()]);
const raster = { name: v.string(), width: v.number(), height: v.number() };
const imageSchema = v.object({ ...raster, texels: v.instance(Uint8Array) });
const skySchema = v.object({
  ...raster,
  /** Half floats. */
  texels: v.instance(Uint16Array),
  /** The same sky in the terms of the game's own. */
  light: v.object({ zenith: rgb, horizon: rgb, fill: rgb, sun: rgb, sunDirection: rgb }),
});
const storedSchema = v.pipe(
  v.union([imageSchema, skySchema]),
  v.check(({ width, height, texels }) => texels.length > 0 && texels.length === 4 * width * height),
);

export type OwnImage = v.InferOutput<typeof imageSchema>;
export type OwnSky = v.InferOutput<typeof skySchema>;

export function imageKey(surface: string, slot: MapSlot): string {
  return `${surface}/${slot}`;
}

/** The player's images and sky. They are stored decoded, in IndexedDB, and other tabs follow each change. */
export class OwnImages {
  readonly maps = new Map<string, OwnImage>();
  sky: OwnSky | undefined;
  /** It settles once what was stored is in use, or has proved out of reach. */
  readonly loaded: Promise<void>;
  readonly #store: UseStore = createStore(DATABASE, 'images');
  readonly #tabs = new BroadcastChannel(DATABASE);
  readonly #watchers = new Set<() => void>();

  constructor() {
    this.#tabs.onmessage = ({ data }) => this.#load(String(data));
    this.loaded = this.#loadAll().catch(() => {});
  }

  /** Calls back after each change, until the returned function is called. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** Uses an image, or without one removes it. It says whether the change will outlast this visit. */
  async put(key: string, image: OwnImage | OwnSky | undefined): Promise<boolean> {
    await this.loaded;
    this.#use(key, image);
    try {
      await (image ? set(key, image, this.#store) : del(key, this.#store));
      flagStoredImages((await keys(this.#store)).length > 0);
      this.#tabs.postMessage(key);
      return true;
    } catch {
      return false;
    }
  }

  async #loadAll(): Promise<void> {
    for (const key of await keys(this.#store)) await this.#load(String(key));
  }

  async #load(key: string): Promise<void> {
    const stored = v.safeParse(storedSchema, await get(key, this.#store).catch(() => undefined));
    this.#use(key, stored.success ? stored.output : undefined);
  }

  #use(key: string, image: OwnImage | OwnSky | undefined): void {
    if (key === SKY_KEY) this.sky = image && 'light' in image ? image : undefined;
    else if (image && !('light' in image)) this.maps.set(key, image);
    else this.maps.delete(key);
    for (const watcher of this.#watchers) watcher();
  }
}

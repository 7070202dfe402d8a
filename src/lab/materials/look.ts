import { renderGroup, uniform } from 'three/tsl';
import { Color, type Texture, type TextureNode, Vector2 } from 'three/webgpu';
import type { Finish } from '#platform/tunables/finish.ts';
import { rawTexture } from '#shaders/raw-texture.ts';
import type { Vec3Node } from '#shaders/types.ts';
import { libraryFinish } from './library.ts';
import type { MapStore } from './map-store.ts';
import { MAP_SLOTS, type MapSlot } from './maps.ts';

const LAYERS = ['clearcoat', 'sheen', 'anisotropy', 'iridescence', 'transmission'] as const;
type Layer = (typeof LAYERS)[number];

/** What a finish's shader is built with. It `mirrors` if it is smooth enough to show the scene. */
export type Feature = MapSlot | Layer | 'mirrors';

const MAX_MIRRORING_ROUGHNESS = 0.6;

const dial = (): ReturnType<typeof uniform<'float'>> => uniform(0).setGroup(renderGroup);

/** The shader's side of one surface's finish and images. Only a change of `features` needs another shader. */
export class SurfaceLook {
  readonly finish: Finish;
  /** Empty while the surface is as it was built. */
  features: readonly Feature[] = [];
  readonly layers = Object.fromEntries(LAYERS.map((name) => [name, dial()])) as Record<
    Layer,
    ReturnType<typeof dial>
  >;
  readonly maps: Partial<Record<MapSlot, TextureNode>> = {};
  /** How often the maps repeat in a metre, across and down. */
  readonly repeats = uniform(new Vector2()).setGroup(renderGroup);
  readonly #tint = new Color();
  readonly tint = uniform(this.#tint).setGroup(renderGroup) as unknown as Vec3Node;

  constructor(finish: Finish) {
    this.finish = finish;
  }

  /** The player's image lies over the finish's map, and that over the surface's own pattern. */
  update(store: MapStore): void {
    const { set, tunables } = this.finish;
    const { values } = tunables;
    const chosen = libraryFinish(values.finish);
    const features: Feature[] = LAYERS.filter((name) => values[name] > 0);
    let firstImage: Texture<{ width: number; height: number }> | undefined;
    for (const slot of MAP_SLOTS) {
      const image = store.image(set.id, slot);
      const map = image ?? (chosen && store.baked(chosen)[slot]);
      firstImage ??= image;
      if (!map) continue;
      this.maps[slot] ??= rawTexture(map);
      this.maps[slot].value = map;
      features.push(slot);
    }
    const smooth =
      values.clearcoat > 0 || values.roughness < MAX_MIRRORING_ROUGHNESS || store.image(set.id, 'roughness');
    if (features.length > 0 && smooth) features.push('mirrors');
    this.features = features;
    for (const name of LAYERS) this.layers[name].value = values[name];
    const width = set.span * values.patternScale * (firstImage ? 1 : (chosen?.width ?? 1));
    const aspect = firstImage ? firstImage.image.width / firstImage.image.height : 1;
    this.repeats.value.set(1 / width, aspect / width);
    // The felt's green, say, is not meant for an image.
    const untinted = store.image(set.id, 'colour') && values.colour === set.table.colour.value;
    this.#tint.setHex(untinted ? 0xffffff : values.colour);
  }
}

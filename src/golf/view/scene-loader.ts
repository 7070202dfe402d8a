import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { loadArtFor } from './course/art.ts';
import { HoleScene, type HoleVenue } from './hole-scene.ts';
import type { GolfResources } from './model/resources.ts';
import type { LandscapeCache, PlaceLoader } from './place/place-loader.ts';
import { loadKitsFor } from './scenery/hole-props.ts';

/** It outlasts a screen, so that the picker, a round and its replay build their place only once. */
const landscapes: LandscapeCache = new Map();

/** Downloads all that a hole is drawn with, and no more. */
export class SceneLoader {
  readonly #resources: GolfResources;
  readonly #withVenues: boolean;
  #places: PlaceLoader | undefined;
  #disposed = false;

  constructor(resources: GolfResources, withVenues: boolean) {
    this.#resources = resources;
    this.#withVenues = withVenues;
  }

  /** The scene is yet to be built, but any place that it is in has been. */
  async load(hole: CompiledHole, world: CourseWorld): Promise<HoleScene> {
    const [look, venue] = await Promise.all([
      GOLF_WORLDS[world].load(),
      this.#withVenues ? this.#venueOf(hole, world) : {},
      loadArtFor(hole),
      loadKitsFor(hole.scenery),
    ]);
    return new HoleScene(this.#resources, hole, look, venue);
  }

  /** Frees every place but this world's. */
  keepOnly(world: CourseWorld): void {
    this.#places?.keepOnly(world);
    for (const other of landscapes.keys()) if (other !== world) landscapes.delete(other);
  }

  dispose(): void {
    this.#disposed = true;
    this.#places?.dispose();
  }

  async #venueOf(hole: CompiledHole, world: CourseWorld): Promise<HoleVenue> {
    const { place, dressings } = GOLF_WORLDS[world];
    if (!place) {
      // A round that has lost its network plays on without the landmarks.
      const dressing = dressings?.().then((all) => all[hole.id]?.());
      return { dressing: await dressing?.catch(() => undefined) };
    }
    const { PlaceLoader } = await import('./place/place-loader.ts');
    if (this.#disposed) return {};
    this.#places ??= new PlaceLoader(this.#resources, landscapes);
    return { placed: await this.#places.find(hole, world) };
  }
}

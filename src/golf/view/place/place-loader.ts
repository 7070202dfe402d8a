import { loadBuiltInCourse } from '#content/catalogue.ts';
import { loadArtFor } from '#golf/view/course/art.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { loadKitsFor } from '#golf/view/scenery/hole-props.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Course, CourseWorld } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { buildLandscape } from './landscape.ts';
import { LandscapeView } from './landscape-view.ts';
import { simplifierReady } from './levels.ts';
import { PlacedHole } from './placed-hole.ts';

/** The page gets a turn this often while a landscape is built. */
const SLICE_MILLISECONDS = 200;

/** Replays and links carry no ids, so a hole is known by how it lies. An edited copy is no longer the place's. */
function layoutOf({ tee, tiles, bounds, floors, scenery = [] }: CompiledHole): string {
  const points = [tee, bounds.min, bounds.max, ...tiles.map(({ position }) => position)];
  return JSON.stringify([
    points.map(({ x, y, z }) => [x, y, z]),
    Object.values(floors).map(({ indices }) => indices.length),
    scenery.map(({ prop, position, heading, scale, y }) => [prop, position, heading, scale, y]),
  ]);
}

async function inSlices<Built>(steps: Generator<void, Built, void>): Promise<Built> {
  for (let began = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - began < SLICE_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    began = performance.now();
  }
}

/** Builds each place when one of its holes is first shown, and keeps it for the others. */
export class PlaceLoader {
  readonly #resources: GolfResources;
  readonly #views = new Map<CourseWorld, Promise<LandscapeView>>();

  constructor(resources: GolfResources) {
    this.#resources = resources;
  }

  /** The hole in its place, if it is one of the holes of that world's course. */
  async find(hole: CompiledHole, world: CourseWorld): Promise<PlacedHole | undefined> {
    const course = await loadBuiltInCourse(world);
    const index = course?.holes.findIndex(({ name }) => name === hole.name) ?? -1;
    if (index < 0 || layoutOf(compileHole(course!.holes[index]!, hole.rules)) !== layoutOf(hole))
      return undefined;
    if (!this.#views.has(world)) this.#views.set(world, this.#build(course!, world));
    const view = await this.#views.get(world)!.catch((error) => {
      // A download that failed is tried again the next time.
      this.#views.delete(world);
      throw error;
    });
    return index < view.landscape.lots.length
      ? new PlacedHole(this.#resources.stage, view, hole, index)
      : undefined;
  }

  /** Frees every place but one. */
  keepOnly(kept?: CourseWorld): void {
    for (const [world, view] of this.#views) {
      if (world === kept) continue;
      this.#views.delete(world);
      view.then(
        (built) => built.dispose(),
        () => {},
      );
    }
  }

  async #build(course: Course, world: CourseWorld): Promise<LandscapeView> {
    const holes = course.holes.map((hole) => compileHole(hole));
    const [place, look] = await Promise.all([
      GOLF_WORLDS[world].place!(),
      GOLF_WORLDS[world].load(),
      simplifierReady,
      ...holes.flatMap((hole) => [loadArtFor(hole), loadKitsFor(hole.scenery)]),
    ]);
    const { detail } = this.#resources.stage.quality;
    return new LandscapeView(this.#resources, await inSlices(buildLandscape(place, look, holes, detail)));
  }
}

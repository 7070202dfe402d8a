import { loadBuiltInCourse } from '#content/catalogue.ts';
import { loadArtFor } from '#golf/view/course/art.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { loadKitsFor } from '#golf/view/scenery/hole-props.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Course, CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { buildLandscape, type Landscape } from './landscape.ts';
import { LandscapeView } from './landscape-view.ts';
import { simplifierReady } from './levels.ts';
import { PlacedHole } from './placed-hole.ts';

/** The page gets a turn this often while a landscape is built. */
const SLICE_MILLISECONDS = 50;

export type LandscapeCache = Map<
  CourseWorld,
  { readonly detail: number; readonly built: Promise<Landscape> }
>;

/** Those of the built-in holes, so that none is compiled again in play. */
const layouts = new WeakMap<Hole, string>();

/** Replays and links carry no ids, so a hole is known by how it lies. An edited copy is no longer the place's. */
function layoutOf({ tee, tiles, bounds, floors, scenery = [] }: CompiledHole): string {
  const points = [tee, bounds.min, bounds.max, ...tiles.map(({ position }) => position)];
  return JSON.stringify([
    points.map(({ x, y, z }) => [x, y, z]),
    Object.values(floors).map(({ indices }) => indices.length),
    scenery.map(({ prop, position, heading, scale, y }) => [prop, position, heading, scale, y]),
  ]);
}

/** Unlike a timer, a message is not held back in a hidden tab, where a room may start. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

async function inSlices<Built>(steps: Generator<void, Built, void>): Promise<Built> {
  for (let began = performance.now(); ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - began < SLICE_MILLISECONDS) continue;
    await nextTask();
    began = performance.now();
  }
}

function* compileAll({ holes }: Course): Generator<void, CompiledHole[], void> {
  const compiled: CompiledHole[] = [];
  for (const hole of holes) {
    compiled.push(compileHole(hole));
    yield void layouts.set(hole, layoutOf(compiled.at(-1)!));
  }
  return compiled;
}

async function loadLandscape(course: Course, world: CourseWorld, detail: number): Promise<Landscape> {
  const holes = await inSlices(compileAll(course));
  const [place, look] = await Promise.all([
    GOLF_WORLDS[world].place!(),
    GOLF_WORLDS[world].load(),
    simplifierReady,
    ...holes.flatMap((hole) => [loadArtFor(hole), loadKitsFor(hole.scenery)]),
  ]);
  return inSlices(buildLandscape(place, look, holes, detail));
}

/** Builds each place when one of its holes is first shown, and keeps it for the others. */
export class PlaceLoader {
  readonly #resources: GolfResources;
  readonly #landscapes: LandscapeCache;
  readonly #views = new Map<CourseWorld, LandscapeView>();
  #disposed = false;

  constructor(resources: GolfResources, landscapes: LandscapeCache) {
    this.#resources = resources;
    this.#landscapes = landscapes;
  }

  /** The hole in its place, if it is one of the holes of that world's course. */
  async find(hole: CompiledHole, world: CourseWorld): Promise<PlacedHole | undefined> {
    const course = (await loadBuiltInCourse(world))!;
    const index = course.holes.findIndex(({ name }) => name === hole.name);
    const own = course.holes[index];
    if (!own || (layouts.get(own) ?? layoutOf(compileHole(own))) !== layoutOf(hole)) return undefined;
    const view = this.#views.get(world) ?? this.#viewOf(await this.#landscapeOf(course, world), world);
    return view?.landscape.lots[index] && new PlacedHole(this.#resources.stage, view, hole, world, index);
  }

  /** Frees every place but one. */
  keepOnly(kept?: CourseWorld): void {
    for (const [world, view] of this.#views) {
      if (world === kept) continue;
      this.#views.delete(world);
      view.dispose();
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.keepOnly();
  }

  #landscapeOf(course: Course, world: CourseWorld): Promise<Landscape> {
    const { detail } = this.#resources.stage.quality;
    const known = this.#landscapes.get(world);
    if (known?.detail === detail) return known.built;
    const built = loadLandscape(course, world, detail);
    this.#landscapes.set(world, { detail, built });
    // A download that failed is tried again the next time.
    built.catch(() => this.#landscapes.delete(world));
    return built;
  }

  #viewOf(landscape: Landscape, world: CourseWorld): LandscapeView | undefined {
    if (!this.#disposed && !this.#views.has(world))
      this.#views.set(world, new LandscapeView(this.#resources, landscape));
    return this.#views.get(world);
  }
}

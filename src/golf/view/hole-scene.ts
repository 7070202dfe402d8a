import { Group, type Mesh } from 'three/webgpu';
import type { BuildSteps } from '#platform/model/build-steps.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { buildCourse } from './course/course-model.ts';
import { FloorFinder } from './course/floor-finder.ts';
import type { FrameState } from './model/frame-state.ts';
import type { SceneModel } from './model/model.ts';
import type { GolfResources } from './model/resources.ts';
import type { PlacedHole } from './place/placed-hole.ts';
import { GolfScenery, type HoleSurroundings } from './scenery/scenery.ts';
import { HoleSite } from './scenery/site.ts';
import type { GolfWorld, HoleDressing } from './world.ts';

/** What a built-in hole may have beyond its world's scenery. */
export interface HoleVenue {
  readonly placed?: PlacedHole;
  readonly dressing?: HoleDressing;
}

/** A hole's course and scenery. It is built a step at a time, so that the next hole can be built during play. */
export class HoleScene {
  readonly group = new Group();
  readonly hole: CompiledHole;
  floor!: FloorFinder;
  readonly venue: HoleVenue;
  scenery!: HoleSurroundings;
  built = false;
  readonly #resources: GolfResources;
  readonly #look: GolfWorld;
  readonly #course: SceneModel[] = [];
  #steps: BuildSteps;
  #uploads: BuildSteps | undefined;

  constructor(resources: GolfResources, hole: CompiledHole, look: GolfWorld, venue: HoleVenue = {}) {
    this.hole = hole;
    this.venue = venue;
    this.#resources = resources;
    this.#look = look;
    this.#steps = this.#build();
  }

  get models(): SceneModel[] {
    return this.scenery ? [...this.#course, this.scenery] : this.#course;
  }

  /** Builds for about so many milliseconds, and at least one step. */
  advance(milliseconds = Infinity): void {
    const end = performance.now() + milliseconds;
    do this.built ||= this.#steps.next().done === true;
    while (!this.built && performance.now() < end);
  }

  /**
   * Once it is built, has the GPU take one more of its meshes, by lending that to a group in the scene for a frame
   * with nothing to draw. Otherwise the first frame of the hole would upload them all.
   */
  uploadThrough(lender: Group): void {
    this.#uploads ??= this.#upload(lender);
    this.#uploads.next();
  }

  /** Finishes it, to be shown. */
  complete(): void {
    this.#uploads?.return();
    this.advance();
  }

  /** Builds the scenery again, for the stage's present quality. A place follows the quality as it is drawn. */
  rebuildScenery(): void {
    if (!(this.scenery instanceof GolfScenery)) return;
    this.scenery.dispose();
    this.built = false;
    this.#steps = this.#buildScenery(this.scenery.site);
    this.advance();
    this.scenery.enter();
  }

  /** Poses what moves, and leaves out what the camera cannot see. */
  update(frame: FrameState): void {
    this.scenery.follow(this.#resources.stage.camera);
    const views = this.#resources.viewpoints();
    for (const model of this.models) {
      model.animate(frame);
      model.cull(views);
    }
  }

  dispose(): void {
    this.#uploads?.return();
    for (const model of this.models) model.dispose();
    this.group.removeFromParent();
  }

  *#build(): BuildSteps {
    const { hole } = this;
    const { placed, dressing } = this.venue;
    const site = placed ? undefined : new HoleSite(hole, this.#look.terrain, dressing?.landmarks);
    yield;
    this.floor = site?.floor ?? new FloorFinder(hole);
    const palette = { ...this.#look.palette, ...placed?.setting.palette };
    const course = { hole, palette, floor: this.floor };
    const keep = (model: SceneModel): void => {
      this.#course.push(model);
      this.group.add(model.group);
    };
    // In a place, the hole shares its budget of triangles with a whole landscape.
    yield* buildCourse(this.#resources, course, keep, site ?? placed!.footing, { cullsBackFaces: !site });
    if (site) yield* this.#buildScenery(site);
    else this.#surroundWith(placed!);
  }

  *#upload(lender: Group): BuildSteps {
    for (const mesh of this.group.getObjectsByProperty('isMesh', true) as Mesh[]) {
      const { parent, visible, geometry } = mesh;
      const { count } = geometry.drawRange;
      lender.add(Object.assign(mesh, { visible: true }));
      geometry.drawRange.count = 0;
      try {
        yield;
      } finally {
        parent!.add(Object.assign(mesh, { visible }));
        geometry.drawRange.count = count;
      }
    }
  }

  *#buildScenery(site: HoleSite): BuildSteps {
    this.#surroundWith(yield* GolfScenery.build(this.#resources, site, this.#look, this.venue.dressing));
  }

  #surroundWith(scenery: HoleSurroundings): void {
    this.scenery = scenery;
    this.group.add(scenery.group);
  }
}

import { Group, type PerspectiveCamera } from 'three/webgpu';
import type { Foundation } from '#golf/view/course/supports.ts';
import type { FrameState } from '#golf/view/model/frame-state.ts';
import { DRAW_ORDER, GolfModel, type SceneModel, type Viewpoints } from '#golf/view/model/model.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { ModelSurface } from '#golf/view/model/surfaces.ts';
import type { GolfWorld, HoleDressing } from '#golf/view/world.ts';
import type { Weather } from '#platform/render/atmosphere.ts';
import { GroundCover } from './ground-cover.ts';
import { SceneryBuilder } from './scenery-builder.ts';
import { SEA_REACH } from './sea.ts';
import type { HoleSite } from './site.ts';

/** All that is about a hole: scenery of its own, or the place that it is in. */
export interface HoleSurroundings extends SceneModel {
  readonly site: Foundation;
  /** Gives the stage its weather and water. */
  enter(): void;
  follow(camera: PerspectiveCamera): void;
}

type Fog = Pick<Weather, 'fogNear' | 'fogFar'>;

/** From high above the floor, the fog and the camera's range move out with it. */
export function reachFrom(camera: PerspectiveCamera, floor: number, weather: Weather, fog: Fog): void {
  const height = Math.max(0, camera.position.y - floor);
  weather.fogNear = fog.fogNear + height;
  weather.fogFar = fog.fogFar + height;
  camera.near = 0.05 + height * 0.04;
  camera.far = SEA_REACH + 2 * height;
  camera.updateProjectionMatrix();
}

/** A world built about one hole: its weather, water, land and all that stands on it. */
export class GolfScenery implements HoleSurroundings {
  readonly group = new Group();
  readonly surfaces: ReadonlySet<ModelSurface>;
  readonly site: HoleSite;
  readonly #resources: GolfResources;
  readonly #world: GolfWorld;
  readonly #model: GolfModel;
  readonly #cover: GroundCover;

  private constructor(
    resources: GolfResources,
    site: HoleSite,
    world: GolfWorld,
    model: GolfModel,
    cover: GroundCover,
  ) {
    this.site = site;
    this.surfaces = new Set([...model.surfaces, 'water']);
    this.#resources = resources;
    this.#world = world;
    this.#model = model;
    this.#cover = cover;
    this.group.add(model.group, cover.group);
  }

  /** For the stage's present quality. It leaves the stage as it is, and holds nothing to dispose of until it ends. */
  static *build(
    resources: GolfResources,
    site: HoleSite,
    world: GolfWorld,
    dressing?: HoleDressing,
  ): Generator<void, GolfScenery, void> {
    const builder = new SceneryBuilder(site, world.palette, resources.stage.quality.detail, dressing?.turf);
    for (const item of site.hole.scenery ?? []) yield builder.placeOwn(item);
    for (const landmark of site.landmarks) yield builder.placeLandmark(landmark);
    yield* world.buildScenery(builder);
    const models = [yield* builder.near.buildSteps(true), yield* builder.far.buildSteps(false)];
    const cover = new GroundCover(resources, builder.cover);
    yield;
    return new GolfScenery(
      resources,
      site,
      { ...world, weather: { ...world.weather, ...dressing?.weather } },
      new GolfModel(resources, models, DRAW_ORDER.scenery),
      cover,
    );
  }

  enter(): void {
    const { stage, sea } = this.#resources;
    const { ground, sunHeading, ...weather } = this.#world.weather;
    Object.assign(stage.atmosphere.weather, weather, { sunHeading: sunHeading + this.site.bearing * 360 });
    stage.atmosphere.weather.ground.setHex(ground);
    stage.occlusionRadius = 0.14;
    sea.surround(this.site, this.#world.sea);
    sea.follow(stage.camera.position);
  }

  follow(camera: PerspectiveCamera): void {
    const { stage, sea } = this.#resources;
    reachFrom(camera, this.site.hole.bounds.max.y, stage.atmosphere.weather, this.#world.weather);
    sea.follow(camera.position);
  }

  animate(frame: FrameState): void {
    this.#model.animate(frame);
  }

  cull(views: Viewpoints): void {
    this.#model.cull(views);
    this.#cover.update([this.#resources.stage.camera]);
  }

  dispose(): void {
    this.#model.dispose();
    this.#cover.dispose();
    this.group.removeFromParent();
  }
}

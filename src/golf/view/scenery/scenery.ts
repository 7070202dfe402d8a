import { Group, type PerspectiveCamera } from 'three/webgpu';
import { type GolfModel, GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { GroundCover } from './ground-cover.ts';
import { SceneryBuilder } from './scenery-builder.ts';
import { GolfSea } from './sea.ts';
import { HoleSite } from './site.ts';

const SEA_REACH = 700;

/** A world built about one hole: its weather, water, land and all that stands on it. */
export class GolfScenery {
  readonly group = new Group();
  readonly site: HoleSite;
  readonly #resources: GolfResources;
  readonly #world: GolfWorld;
  #models: GolfModel[] = [];
  #cover: GroundCover | undefined;
  #sea: GolfSea | undefined;

  constructor(resources: GolfResources, hole: CompiledHole, world: GolfWorld) {
    this.#resources = resources;
    this.#world = world;
    this.site = new HoleSite(hole, world.terrain);
    const { ground, sunHeading, ...weather } = world.weather;
    Object.assign(resources.stage.atmosphere.weather, weather, {
      sunHeading: sunHeading + this.site.bearing * 360,
    });
    resources.stage.atmosphere.weather.ground.setHex(ground);
    resources.stage.occlusionRadius = 0.14;
    this.rebuild();
  }

  /** Builds it again, for the stage's present quality. */
  rebuild(): void {
    const [resources, world] = [this.#resources, this.#world];
    const [near, far] = [new GolfModelBuilder(resources), new GolfModelBuilder(resources)];
    this.dispose();
    const builder = new SceneryBuilder(this.site, world.palette, near, far, resources.stage.quality.detail);
    world.buildScenery(builder);
    this.#models = [near.build(true), far.build(false)];
    this.#cover = new GroundCover(resources, builder.cover);
    this.#sea = new GolfSea(resources, world.sea, SEA_REACH);
    this.group.add(this.#sea.mesh, this.#cover.group, ...this.#models.map(({ group }) => group));
  }

  /** From high above a vast hole, the fog and the camera's range move out with it. */
  follow(camera: PerspectiveCamera): void {
    const { x, y, z } = camera.position;
    const height = Math.max(0, y - this.site.hole.bounds.max.y);
    const { weather } = this.#resources.stage.atmosphere;
    weather.fogNear = this.#world.weather.fogNear + height;
    weather.fogFar = this.#world.weather.fogFar + height;
    this.#sea?.mesh.position.set(x, this.site.sea, z);
    camera.near = 0.05 + height * 0.04;
    camera.far = SEA_REACH + 2 * height;
    camera.updateProjectionMatrix();
    this.#cover?.update([camera]);
  }

  dispose(): void {
    for (const model of this.#models.splice(0)) model.dispose();
    this.#cover?.dispose();
    this.#sea?.dispose();
    this.#cover = this.#sea = undefined;
  }
}

import { Group, type PerspectiveCamera } from 'three/webgpu';
import { type GolfModel, GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { GolfWorld } from '#golf/view/world.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { GroundCover } from './ground-cover.ts';
import { SceneryBuilder } from './scenery-builder.ts';
import { Sea } from './sea.ts';
import { HoleSite } from './site.ts';

const SEA_REACH = 700;

/** A world grown about one hole: its weather, water, land and all that stands on it. */
export class Scenery {
  readonly group = new Group();
  readonly site: HoleSite;
  readonly #resources: GolfResources;
  readonly #look: GolfWorld;
  #works: GolfModel[] = [];
  #cover: GroundCover | undefined;
  #sea: Sea | undefined;

  constructor(resources: GolfResources, hole: CompiledHole, look: GolfWorld) {
    this.#resources = resources;
    this.#look = look;
    this.site = new HoleSite(hole, look.terrain);
    const { ground, sunHeading, ...weather } = look.weather;
    Object.assign(resources.stage.atmosphere.weather, weather, {
      sunHeading: sunHeading + this.site.bearing * 360,
    });
    resources.stage.atmosphere.weather.ground.setHex(ground);
    resources.stage.occlusionRadius = 0.14;
    this.regrow();
  }

  /** Grows it afresh, for the stage's present quality. */
  regrow(): void {
    const [resources, look] = [this.#resources, this.#look];
    const [near, far] = [new GolfModelBuilder(resources), new GolfModelBuilder(resources)];
    this.dispose();
    const builder = new SceneryBuilder(this.site, look.palette, near, far, resources.stage.quality.detail);
    look.buildScenery(builder);
    this.#works = [near.build(true), far.build(false)];
    this.#cover = new GroundCover(resources, builder.cover);
    this.#sea = new Sea(resources, look.sea, SEA_REACH);
    this.group.add(this.#sea.mesh, this.#cover.group, ...this.#works.map(({ group }) => group));
  }

  /** From high above a vast hole, the fog and the camera's range move out with it. */
  follow(camera: PerspectiveCamera): void {
    const { x, y, z } = camera.position;
    const height = Math.max(0, y - this.site.hole.bounds.max.y);
    const { weather } = this.#resources.stage.atmosphere;
    weather.fogNear = this.#look.weather.fogNear + height;
    weather.fogFar = this.#look.weather.fogFar + height;
    this.#sea?.mesh.position.set(x, this.site.sea, z);
    camera.near = 0.05 + height * 0.04;
    camera.far = SEA_REACH + 2 * height;
    camera.updateProjectionMatrix();
    this.#cover?.update([camera]);
  }

  dispose(): void {
    for (const work of this.#works.splice(0)) work.dispose();
    this.#cover?.dispose();
    this.#sea?.dispose();
    this.#cover = this.#sea = undefined;
  }
}

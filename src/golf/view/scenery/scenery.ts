import { Group, type PerspectiveCamera } from 'three/webgpu';
import type { Kit } from '#golf/view/kit/kit.ts';
import { type Work, Workshop } from '#golf/view/kit/workshop.ts';
import type { WorldLook } from '#golf/view/world.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { Grounds } from './grounds.ts';
import { Sea } from './sea.ts';
import { Site } from './site.ts';

const SEA_REACH = 700;

/** A world grown about one hole: its weather, water, land and all that stands on it. */
export class Scenery {
  readonly group = new Group();
  readonly site: Site;
  readonly #kit: Kit;
  readonly #look: WorldLook;
  #works: Work[] = [];
  #sea: Sea | undefined;

  constructor(kit: Kit, hole: CompiledHole, look: WorldLook) {
    this.#kit = kit;
    this.#look = look;
    this.site = new Site(hole, look.terrain);
    const { ground, sunHeading, ...weather } = look.weather;
    Object.assign(kit.stage.atmosphere.weather, weather, {
      sunHeading: sunHeading + this.site.bearing * 360,
    });
    kit.stage.atmosphere.weather.ground.setHex(ground);
    kit.stage.occlusionRadius = 0.14;
    this.regrow();
  }

  /** Grows it afresh, for the stage's present quality. */
  regrow(): void {
    const [kit, look] = [this.#kit, this.#look];
    const [near, far] = [new Workshop(kit), new Workshop(kit)];
    this.dispose();
    look.grow(new Grounds(this.site, look.palette, near, far, kit.stage.quality.detail));
    this.#works = [near.finish(true), far.finish(false)];
    this.#sea = new Sea(kit, look.sea, SEA_REACH);
    this.group.add(this.#sea.mesh, ...this.#works.map(({ group }) => group));
  }

  /** From high above a vast hole, the fog and the camera's range move out with it. */
  follow(camera: PerspectiveCamera): void {
    const { x, y, z } = camera.position;
    const height = Math.max(0, y - this.site.hole.bounds.max.y);
    const { weather } = this.#kit.stage.atmosphere;
    weather.fogNear = this.#look.weather.fogNear + height;
    weather.fogFar = this.#look.weather.fogFar + height;
    this.#sea?.mesh.position.set(x, this.site.sea, z);
    camera.near = 0.05 + height * 0.04;
    camera.far = SEA_REACH + 2 * height;
    camera.updateProjectionMatrix();
  }

  dispose(): void {
    for (const work of this.#works.splice(0)) work.dispose();
    this.#sea?.dispose();
    this.#sea = undefined;
  }
}

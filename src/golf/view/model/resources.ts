import type { NodeMaterial } from 'three/webgpu';
import { GolfSea } from '#golf/view/scenery/sea.ts';
import { BALL_FINISH, GOLF_FINISHES } from '#golf/view/tunables.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import { Finish } from '#platform/tunables/finish.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import {
  distantMaterial,
  golfWaterMaterial,
  overlayMaterial,
  posedVertex,
  solidMaterial,
} from './materials.ts';
import { type GolfModel, speckOf, type Viewpoints } from './model.ts';
import { Rig } from './rig.ts';
import { type FinishedSurface, type GolfMaterial, MATERIAL_SURFACES } from './surfaces.ts';
import { Viewpoint } from './viewpoint.ts';

/** The materials, the rig and the sea. They outlast any one hole, so that a new model builds no new shader. */
export class GolfResources {
  readonly stage: Stage;
  readonly rig = new Rig();
  readonly vertex = posedVertex(this.rig);
  readonly finishes: Readonly<Record<FinishedSurface | 'ball', Finish>>;
  readonly materials: Readonly<Record<GolfMaterial | 'distant', NodeMaterial>>;
  readonly sea: GolfSea;
  readonly #sets = { ...GOLF_FINISHES, ball: BALL_FINISH };
  readonly #direct = new Viewpoint();
  readonly #mirrored = new Viewpoint();
  /** It belongs in the scene wherever the model will change. */
  readonly speck: GolfModel;

  constructor({ stage, tunables }: Pick<Services, 'stage' | 'tunables'>) {
    const finishes = Object.entries(this.#sets).map(([name, set]) => [name, new Finish(tunables, set)]);
    this.stage = stage;
    this.finishes = Object.fromEntries(finishes);
    const solid = (name: Exclude<GolfMaterial, 'water' | 'decal'>): NodeMaterial =>
      solidMaterial(stage, this.vertex, this.finishes, MATERIAL_SURFACES[name]);
    this.materials = {
      props: solid('props'),
      wood: solid('wood'),
      felt: solid('felt'),
      hazards: solid('hazards'),
      land: solid('land'),
      water: golfWaterMaterial(stage, this.vertex, this.finishes.water),
      decal: overlayMaterial(stage, this.vertex),
      distant: distantMaterial(stage, this.vertex, this.finishes),
    };
    this.speck = speckOf(this, true);
    this.sea = new GolfSea(this);
  }

  setWorld(world: CourseWorld): void {
    this.#sets.felt = GOLF_WORLDS[world].felt;
    this.finishes.felt.follow(this.#sets.felt);
  }

  /** What the stage's camera now sees. */
  viewpoints(): Viewpoints {
    const { camera, quality } = this.stage;
    this.#direct.follow(camera);
    this.#direct.sharpness = 0.25 + 1.5 * quality.detail;
    this.#mirrored.follow(camera, this.sea.level);
    return { direct: this.#direct, mirrored: quality.mirrors ? this.#mirrored : undefined };
  }

  /** The tunables of the surfaces with these names. */
  tunableSetsOf(used: readonly string[]): TunableSet[] {
    return Object.entries(this.#sets).flatMap(([name, set]) => (used.includes(name) ? [set] : []));
  }

  dispose(): void {
    const owned = [this.speck, this.sea, ...Object.values(this.materials), ...Object.values(this.finishes)];
    for (const each of [...owned, this.rig]) each.dispose();
  }
}

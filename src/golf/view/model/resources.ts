import type { NodeMaterial } from 'three/webgpu';
import { BALL_FINISH, GOLF_FINISHES } from '#golf/view/tunables.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import { Finish } from '#platform/tunables/finish.ts';
import type { TunableSet } from '#platform/tunables/tunables.ts';
import type { CourseWorld } from '#sim/golf/course/course.ts';
import { GOLF_WORLDS } from '#worlds/golf-worlds.ts';
import { createGolfMaterials, type GolfMaterial, type SolidMaterial } from './materials.ts';
import { Rig } from './rig.ts';

/** The materials and the rig. They outlast any one hole, so that a new model builds no new shader. */
export class GolfResources {
  readonly stage: Stage;
  readonly rig = new Rig();
  readonly finishes: Readonly<Record<SolidMaterial | 'ball', Finish>>;
  readonly materials: Readonly<Record<GolfMaterial | 'groundCover', NodeMaterial>>;
  readonly #sets = { ...GOLF_FINISHES, ball: BALL_FINISH };

  constructor({ stage, tunables }: Pick<Services, 'stage' | 'tunables'>) {
    const finishes = Object.entries(this.#sets).map(([name, set]) => [name, new Finish(tunables, set)]);
    this.stage = stage;
    this.finishes = Object.fromEntries(finishes);
    this.materials = createGolfMaterials(stage, this.rig, this.finishes);
  }

  setWorld(world: CourseWorld): void {
    this.#sets.felt = GOLF_WORLDS[world].felt;
    this.finishes.felt.follow(this.#sets.felt);
  }

  /** The tunables of the materials with these names. */
  tunableSetsOf(used: ReadonlySet<string>): TunableSet[] {
    return Object.entries(this.#sets).flatMap(([name, set]) => (used.has(name) ? [set] : []));
  }

  dispose(): void {
    for (const owned of [...Object.values(this.materials), ...Object.values(this.finishes)]) owned.dispose();
    this.rig.dispose();
  }
}

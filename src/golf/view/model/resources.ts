import type { NodeMaterial } from 'three/webgpu';
import { BALL_FINISH, GOLF_FINISHES } from '#golf/view/dials.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import { Finish } from '#platform/dials/finish.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import type { World } from '#sim/golf/course/course.ts';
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

  constructor({ stage, dials }: Pick<Services, 'stage' | 'dials'>) {
    const finishes = Object.entries(this.#sets).map(([name, set]) => [name, new Finish(dials, set)]);
    this.stage = stage;
    this.finishes = Object.fromEntries(finishes);
    this.materials = createGolfMaterials(stage, this.rig, this.finishes);
  }

  setWorld(world: World): void {
    this.#sets.felt = GOLF_WORLDS[world].felt;
    this.finishes.felt.follow(this.#sets.felt);
  }

  /** The tunables of the materials with these names. */
  dialSetsOf(used: ReadonlySet<string>): DialSet[] {
    return Object.entries(this.#sets).flatMap(([name, set]) => (used.has(name) ? [set] : []));
  }

  dispose(): void {
    for (const owned of [...Object.values(this.materials), ...Object.values(this.finishes)]) owned.dispose();
    this.rig.dispose();
  }
}

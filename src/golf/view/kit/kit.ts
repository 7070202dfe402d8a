import type { NodeMaterial } from 'three/webgpu';
import { BALL_FINISH, FELTS, FINISHES } from '#golf/view/dials.ts';
import type { DialSet } from '#platform/dials/dials.ts';
import { Finish } from '#platform/dials/finish.ts';
import type { Stage } from '#platform/render/stage.ts';
import type { Services } from '#platform/screen.ts';
import type { World } from '#sim/golf/course/course.ts';
import { createMaterials, type SolidSubstance, type Substance } from './materials.ts';
import { Rig } from './rig.ts';

/** The materials and the rig, which outlast any one hole: a new model builds no new shader. */
export class Kit {
  readonly stage: Stage;
  readonly rig = new Rig();
  readonly finishes: Readonly<Record<SolidSubstance | 'ball', Finish>>;
  readonly materials: Readonly<Record<Substance, NodeMaterial>>;
  readonly #sets = { ...FINISHES, ball: BALL_FINISH };

  constructor({ stage, dials }: Pick<Services, 'stage' | 'dials'>) {
    const finishes = Object.entries(this.#sets).map(([name, set]) => [name, new Finish(dials, set)]);
    this.stage = stage;
    this.finishes = Object.fromEntries(finishes);
    this.materials = createMaterials(stage, this.rig, this.finishes);
  }

  setWorld(world: World): void {
    this.#sets.felt = FELTS[world];
    this.finishes.felt.follow(FELTS[world]);
  }

  dialSetsOf(used: ReadonlySet<string>): DialSet[] {
    return Object.entries(this.#sets).flatMap(([name, set]) => (used.has(name) ? [set] : []));
  }

  dispose(): void {
    for (const owned of [...Object.values(this.materials), ...Object.values(this.finishes)]) owned.dispose();
    this.rig.dispose();
  }
}

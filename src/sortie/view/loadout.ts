import { MathUtils } from 'three/webgpu';
import type { Aircraft } from '#flyer/view/plane/aircraft.ts';
import { InstanceTransform } from '#flyer/view/posing.ts';
import type { InstancedModel } from '#platform/model/instanced-model.ts';
import { isAlive } from '#sim/sortie/combat/body.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import type { Battle, Wingman } from '#sim/sortie/state.ts';
import { toyGeometry } from '#sortie/models/fittings.ts';
import { gearModel } from '#sortie/models/gear.ts';
import { WING_MODELS } from '#sortie/models/wing-drones.ts';
import type { FightCanvas } from './canvas.ts';

const FALL_TICKS = 40;
const copy = new InstanceTransform();

/** Draws the loadout: gear on the plane, and drones at its wings. */
export class LoadoutView {
  readonly #canvas: FightCanvas;
  readonly #gear: InstancedModel | undefined;
  readonly #wings: readonly InstancedModel[];

  constructor(canvas: FightCanvas, loadout: Loadout, wings: readonly Wingman[]) {
    this.#canvas = canvas;
    const gear = gearModel(loadout);
    if (gear.index!.count > 0) this.#gear = canvas.instances.create('gear', gear, 1);
    this.#wings = wings.map(({ kind }) => canvas.instances.create(kind, toyGeometry(WING_MODELS[kind]), 1));
  }

  draw({ ship, wings }: Battle, { toy }: Pick<Aircraft, 'toy'>): void {
    const { position, quaternion, visible } = toy.object;
    const { clock } = this.#canvas.context;
    // The plane flashes when it is hit, and flickers for as long as it is safe.
    const glow =
      ship.health.safe > 0 ? Math.max(0.5 + 0.5 * Math.sin(22 * clock), 3 - ship.health.quiet / 3) : 0;
    toy.shine.value += glow;
    if (visible) this.#gear?.add({ position, rotation: quaternion }, 1, { glow });
    for (const [index, wing] of wings.entries()) this.#drawWing(wing, this.#wings[index]!);
  }

  #drawWing(wing: Wingman, model: InstancedModel): void {
    const { at, was, health, id } = wing;
    const fall = isAlive(wing) ? 0 : Math.min(1, health.quiet / FALL_TICKS);
    if (fall === 1) return;
    this.#canvas.stand(copy, wing).rotateZ(MathUtils.clamp(-2.5 * (at.x - was.x), -0.7, 0.7) + 9 * fall);
    copy.position.y += 0.14 * Math.sin(3.1 * this.#canvas.context.clock + 2 * id) - 5 * fall * fall;
    model.add(copy.frame, 0.75 * (1 - fall * fall), {
      glow: Math.max(0, 2 - health.quiet / 6),
    });
  }
}

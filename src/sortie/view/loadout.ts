import { type BufferGeometry, MathUtils } from 'three/webgpu';
import type { Aircraft } from '#flyer/view/plane/aircraft.ts';
import { Poser } from '#flyer/view/posing.ts';
import { isAlive } from '#sim/sortie/combat/body.ts';
import type { Loadout } from '#sim/sortie/loadout.ts';
import type { Battle, Wing } from '#sim/sortie/state.ts';
import { gearModel } from '#sortie/models/gear.ts';
import { modelled } from '#sortie/models/parts.ts';
import { WING_MODELS } from '#sortie/models/wing-drones.ts';
import type { FightCanvas } from './canvas.ts';

const FALL_TICKS = 40;
const poser = new Poser();

/** Draws the loadout: gear on the plane, and drones at its wings. */
export class LoadoutView {
  readonly #canvas: FightCanvas;
  readonly #gear: BufferGeometry;
  readonly #wings: readonly BufferGeometry[];

  constructor(canvas: FightCanvas, loadout: Loadout, wings: readonly Wing[]) {
    this.#canvas = canvas;
    this.#gear = gearModel(loadout).build();
    this.#wings = wings.map(({ kind }) => modelled(WING_MODELS[kind]));
  }

  draw({ ship, wings }: Battle, { toy }: Pick<Aircraft, 'toy'>): void {
    const { position, quaternion, visible } = toy.object;
    const { clock } = this.#canvas.context;
    // The plane flashes when it is hit, and flickers for as long as it is safe.
    const glow =
      ship.health.safe > 0 ? Math.max(0.5 + 0.5 * Math.sin(22 * clock), 3 - ship.health.quiet / 3) : 0;
    toy.shine.value += glow;
    if (visible) this.#canvas.tray.add(this.#gear, { position, rotation: quaternion }, 1, { glow });
    for (const [index, wing] of wings.entries()) this.#drawWing(wing, this.#wings[index]!);
  }

  #drawWing(wing: Wing, model: BufferGeometry): void {
    const { at, was, health, id } = wing;
    const fall = isAlive(wing) ? 0 : Math.min(1, health.quiet / FALL_TICKS);
    if (fall === 1) return;
    this.#canvas.stand(poser, wing).rotateZ(MathUtils.clamp(-2.5 * (at.x - was.x), -0.7, 0.7) + 9 * fall);
    poser.position.y += 0.14 * Math.sin(3.1 * this.#canvas.context.clock + 2 * id) - 5 * fall * fall;
    this.#canvas.tray.add(model, poser.frame, 0.75 * (1 - fall * fall), {
      glow: Math.max(0, 2 - health.quiet / 6),
    });
  }
}

import { type BufferGeometry, MathUtils } from 'three/webgpu';
import { LAWN, NAVY, SKY_BLUE, TEAL, WOOD, YELLOW } from '#flyer/view/palette.ts';
import { InstanceTransform } from '#flyer/view/posing.ts';
import type { Battle, Deposit, LootDrop } from '#sim/sortie/state.ts';
import { BRASS, ICE, TIN, toyGeometry } from '#sortie/models/fittings.ts';
import { chestModel, DEPOSIT_MODELS, DROP_MODELS } from '#sortie/models/loot.ts';
import type { FightCanvas } from './canvas.ts';
import { reachOf } from './plane-clearance.ts';
import type { Pen } from './strokes.ts';

const DEPOSIT_SIZE = 1.4;
const DROP_SIZE = 1.15;
/** Drops beyond this many are drawn as plain beads. */
const MAX_MODELLED = 16;
const BEADS: Readonly<Record<LootDrop['prize'], number>> = {
  scrap: TIN,
  cog: BRASS,
  spring: SKY_BLUE,
  crystal: ICE,
  balsa: WOOD,
  battery: TEAL,
  core: YELLOW,
  sunflowerSeed: LAWN,
  chilliSeed: LAWN,
  pumpkinSeed: LAWN,
  repair: LAWN,
  energy: YELLOW,
  chest: WOOD,
};
const BUBBLE: Pen = { colour: NAVY };
const RIM: Pen = { colour: YELLOW, brightness: 1.3 };
const copy = new InstanceTransform();

/** Draws drops, chests and deposits. */
export class LootView {
  readonly #canvas: FightCanvas;
  readonly #models = new Map<string, BufferGeometry>();

  constructor(canvas: FightCanvas) {
    this.#canvas = canvas;
    for (const [name, build] of Object.entries(DROP_MODELS)) this.#models.set(name, toyGeometry(build));
    for (const [name, build] of Object.entries(DEPOSIT_MODELS)) this.#models.set(name, build());
    this.#models.set('chest', chestModel());
  }

  draw({ drops, deposits }: Battle): void {
    for (const deposit of deposits) this.#drawDeposit(deposit);
    for (const [index, drop] of drops.entries())
      this.#drawDrop(drop, index >= MAX_MODELLED && drop.prize !== 'chest');
  }

  #drawDrop(drop: LootDrop, plain: boolean): void {
    const canvas = this.#canvas;
    const clock = canvas.context.clock + drop.id;
    const chest = drop.prize === 'chest';
    // A chest appears as the boss's wreck goes, and all shrink into the plane.
    const grown = canvas.presence(drop, chest ? drop.age - 75 : drop.age);
    const size =
      grown *
      (chest ? 1.7 : DROP_SIZE) *
      (0.45 + 0.55 * MathUtils.smoothstep(drop.at.z - canvas.distance, 0, 9));
    if (size <= 0) return;
    canvas
      .stand(copy, drop)
      .rotateY(0.6 * Math.sin(3 * clock))
      .rotateZ(0.25 * Math.sin(4 * clock));
    if (!plain) canvas.loot.add(this.#models.get(drop.prize)!, copy.frame, size);
    canvas.shots.ring(copy.position, size * (chest ? 2.1 : 0.92), 0.1 * size, RIM);
    if (chest) return;
    // A dark disc behind it sets it off from any wall.
    copy.position.lerp(canvas.camera.position, -0.02);
    canvas.shots.dot(copy.position, size * 0.92, BUBBLE, 0.55);
    if (plain) canvas.shots.dot(copy.position, size / 2, { colour: BEADS[drop.prize], core: 0.4 });
  }

  #drawDeposit(deposit: Deposit): void {
    const canvas = this.#canvas;
    const clock = canvas.context.clock + deposit.id;
    canvas.stand(copy, deposit).rotateY(0.35 * Math.sin(1.3 * clock));
    copy.rotateZ(deposit.state === 'refused' ? 0.2 * Math.sin(30 * clock) : 0.1 * Math.sin(2 * clock));
    const model = this.#models.get(deposit.kind)!;
    const fullSize = canvas.presence(deposit, deposit.age / 2) * DEPOSIT_SIZE;
    const size = Math.min(fullSize, canvas.roomAt(copy.position) / reachOf(model));
    if (size > 0) canvas.loot.add(model, copy.frame, size);
  }
}

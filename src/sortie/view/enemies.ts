import { type BufferGeometry, Color, MathUtils } from 'three/webgpu';
import { InstanceTransform } from '#flyer/view/posing.ts';
import type { InstancedModel } from '#platform/model/instanced-model.ts';
import { BOSS_WRECK_TICKS, RETURN_TICKS, WRECK_TICKS } from '#sim/sortie/enemies/advance.ts';
import { enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import type { Enemy } from '#sim/sortie/state.ts';
import { rotorModel } from '#sortie/models/enemies.ts';
import type { FightCanvas } from './canvas.ts';
import { ENEMY_LOOKS, type EnemyLook } from './enemy-looks.ts';
import { reachOf } from './plane-clearance.ts';

const { clamp, smoothstep } = MathUtils;
const MAX_PER_KIND = 64;
const FLASH_TICKS = 7;
const SOOT = new Color(0x2a2438);

const body = new InstanceTransform();
const part = new InstanceTransform();
const tint = new Color();

/** The progress of an attack's wind-up, from 0 to 1. It is 0 again once the attack is made. */
export function windUpShare({ state }: Enemy): number {
  return state.name === 'attack' && state.ticks < state.windUp ? state.ticks / state.windUp : 0;
}

/** The radius of a ball that holds a look's body and rotors, at a size of 1. */
function extentOf({ rotor }: EnemyLook, shape: BufferGeometry): number {
  return Math.max(reachOf(shape), rotor ? Math.hypot(rotor[0], rotor[1], rotor[2]) + rotor[3] : 0);
}

/**
 * Draws the enemies. Each swells and shakes before it strikes, reels when stunned, and tumbles as a wreck. Its
 * colour tells its kind, so only a wreck's ever changes. One that would hide the plane shrinks out of the way.
 */
export class EnemyView {
  readonly #canvas: FightCanvas;
  readonly #models = new Map<() => BufferGeometry, InstancedModel>();
  readonly #extents = new Map<() => BufferGeometry, number>();
  readonly #rotors: InstancedModel;

  constructor(canvas: FightCanvas) {
    this.#canvas = canvas;
    this.#rotors = canvas.instances.create('rotors', rotorModel(), 2 * MAX_PER_KIND);
    for (const [name, look] of Object.entries(ENEMY_LOOKS))
      for (const build of look.limb ? [look.model, look.limb.model] : [look.model]) {
        if (this.#models.has(build)) continue;
        const shape = build();
        this.#extents.set(build, extentOf(look, shape));
        this.#models.set(build, canvas.instances.create(name, shape, MAX_PER_KIND));
      }
  }

  draw(enemies: readonly Enemy[]): void {
    for (const enemy of enemies) this.#draw(enemy, ENEMY_LOOKS[enemy.kind]);
  }

  #draw(enemy: Enemy, look: EnemyLook): void {
    const canvas = this.#canvas;
    const { state, health } = enemy;
    const { boss } = enemyKindOf(enemy);
    const clock = canvas.context.clock + enemy.id;
    const wind = windUpShare(enemy);
    const wreck = state.name === 'destroyed' ? state.ticks / (boss ? BOSS_WRECK_TICKS : WRECK_TICKS) : 0;
    // A boss is hit without a break, and would glow from first to last.
    const flash = Math.max(0, 1 - health.quiet / FLASH_TICKS) * (boss ? 0.12 : 1);
    const leaving = state.name === 'return' ? smoothstep(state.ticks, RETURN_TICKS - 50, RETURN_TICKS) : 0;
    const fullSize =
      look.size *
      canvas.presence(enemy, enemy.age) *
      (1 + (look.swell ?? 0.22) * wind + 0.14 * flash) *
      (1 - leaving) *
      (boss ? 1 - wreck ** 8 : (1 - wreck) ** 2);
    this.#pose(enemy, clock, wind, wreck);
    const size = Math.min(fullSize, canvas.roomAt(body.position) / this.#extents.get(look.model)!);
    if (size <= 0) return;
    tint.setHex(look.tint).lerp(SOOT, wreck);
    const paint = { tint: tint.getHex(), glow: 0.3 * flash + 0.15 * wind, phase: enemy.id };
    this.#models.get(look.model)!.add(body.frame, size, paint);
    const { rotor, limb } = look;
    for (let side = -1; side <= 1; side += 2) {
      if (rotor)
        this.#rotors.add(
          part.placeOn(body, side * rotor[0], rotor[1], rotor[2], size).rotateY(side * 23 * clock).frame,
          rotor[3] * size,
        );
      if (!limb) continue;
      part
        .placeOn(body, side * limb.pivot[0], limb.pivot[1], limb.pivot[2], size)
        .rotateY(side < 0 ? Math.PI : 0);
      part.rotateZ(limb.swing * (1 - wind) * Math.sin(limb.pace * clock) + limb.raise * wind);
      this.#models.get(limb.model)!.add(part.frame, size, paint);
    }
  }

  #pose(enemy: Enemy, clock: number, wind: number, wreck: number): void {
    const canvas = this.#canvas;
    const { at, was, state } = enemy;
    const lightness = enemyKindOf(enemy).boss ? 0.3 : 1;
    canvas.stand(body, enemy).lookAt(canvas.camera.position);
    // It leans forward a little, so that its rotors are not seen edge on.
    body.rotateX(0.16 * lightness);
    body.position.y += 0.2 * Math.sin(2.6 * clock);
    body.rotateZ(clamp(-1.8 * (at.x - was.x), -0.5, 0.5) + lightness * 0.13 * wind * Math.sin(40 * clock));
    if (state.name === 'stunned')
      body.rotateZ(0.4 * Math.sin(13 * clock)).rotateY(0.4 * Math.cos(13 * clock));
    if (state.name === 'return') body.rotateY(Math.PI * smoothstep(state.ticks, 0, 40));
    if (enemy.charge) body.rotateZ(9 * clock);
    body.rotateZ(4 * wreck * wreck).rotateX(lightness * 2 * wreck);
  }
}

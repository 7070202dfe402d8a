import { Vector3 } from 'three/webgpu';
import { FlyerView } from '#flyer/view/flyer-view.ts';
import type { Outfit } from '#flyer/view/plane/outfits.ts';
import type { Services } from '#platform/screen.ts';
import type { Entity } from '#sim/sortie/combat/body.ts';
import type { Sortie } from '#sim/sortie/sortie.ts';
import { FightCanvas } from './canvas.ts';
import { drawFightColliders } from './colliders.ts';
import { FightEffects } from './effects.ts';
import { EnemyView } from './enemies.ts';
import { LoadoutView } from './loadout.ts';
import { LootView } from './loot.ts';
import { drawShots } from './shots.ts';
import { drawTelegraphs } from './telegraphs.ts';

const seen = new Vector3();

/** Draws a sortie: a `FlyerView` with the fight added to it. It only reads the simulation, and keeps one loadout. */
export class SortieView {
  readonly flyer: FlyerView;
  /** Health bars, sights and the warnings of attacks. */
  marksShown = true;
  readonly #canvas: FightCanvas;
  readonly #enemies: EnemyView;
  readonly #loot: LootView;
  readonly #loadout: LoadoutView;
  readonly #effects: FightEffects;
  #sortie: Sortie;
  #colliders = false;

  constructor(services: Pick<Services, 'stage' | 'tunables'>, sortie: Sortie, outfit: Outfit) {
    this.#sortie = sortie;
    this.flyer = new FlyerView(services, sortie.flight, [outfit]);
    this.#canvas = new FightCanvas(this.flyer.materials.objects, services.stage.cameras[0]!);
    this.#enemies = new EnemyView(this.#canvas);
    this.#loot = new LootView(this.#canvas);
    this.#loadout = new LoadoutView(this.#canvas, sortie.loadout, sortie.battle.wings);
    this.#effects = new FightEffects(services.stage, this.flyer, this.#canvas);
    this.flyer.root.add(this.#canvas.instances.group);
  }

  reset(sortie: Sortie): void {
    this.#sortie = sortie;
    this.flyer.reset(sortie.flight);
    this.#effects.clear();
  }

  /** Call after every tick. */
  ticked(): void {
    this.flyer.show(this.#sortie.flight.events);
    this.#effects.watch(this.#sortie);
  }

  frame(seconds: number, alpha: number): void {
    const sortie = this.#sortie;
    const { battle } = sortie;
    const canvas = this.#canvas;
    canvas.begin(this.flyer.frame(seconds, alpha), battle.ship);
    this.#enemies.draw(battle.enemies);
    this.#loot.draw(battle);
    this.#loadout.draw(battle, this.flyer.players[0]!.aircraft);
    // Once the run is over the fight stands still, and shots would hang in the air.
    if (this.flyer.cameraMode !== 'over') {
      if (this.marksShown) drawTelegraphs(canvas, sortie);
      drawShots(canvas, sortie);
    }
    if (this.#colliders) drawFightColliders(canvas, sortie);
    this.#effects.draw();
    canvas.end();
  }

  /** Where a place `below` metres under a mover is in this frame, as shares of the window from its top left. */
  onScreen(mover: Entity, below: number): { x: number; y: number; behindPlane: boolean } {
    const { camera } = this.#canvas;
    camera.updateMatrixWorld();
    this.#canvas.place(seen, mover).y -= below;
    const behindPlane = this.#canvas.behindPlane(seen);
    seen.project(camera);
    return { x: 0.5 + seen.x / 2, y: 0.5 - seen.y / 2, behindPlane };
  }

  showColliders(shown: boolean): void {
    this.#colliders = shown;
    this.flyer.showColliders(shown);
  }

  dispose(): void {
    this.#canvas.dispose();
    this.flyer.dispose();
  }
}

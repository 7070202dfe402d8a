import { CircleGeometry, Group, Mesh, Vector4 } from 'three/webgpu';
import { objectMaterial } from '#flyer/view/object-material.ts';
import { FLYER_FINISHES } from '#flyer/view/tunables.ts';
import { MarkMesh } from '#flyer/view/unlit.ts';
import { singleCopyOf } from '#platform/model/instanced-model.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import { Finish } from '#platform/tunables/finish.ts';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';
import type { LitMaterial } from '#shaders/lit-material.ts';
import { PROPELLER, planeGeometry } from './models.ts';
import { type Outfit, sameOutfit } from './outfits.ts';

interface PlaneControls {
  /** From -1 to 1: to the right, and up. */
  readonly turn: number;
  readonly climb: number;
  /** 0 stops the propeller, and 1 is cruising. */
  readonly throttle: number;
}

/** The slope of a control surface at full stick. */
const THROW = 0.75;
/** The propeller's radians per second, chosen not to strobe at any usual frame rate. */
const SPIN = 43;

/** A plane's model alone, with its propeller and control surfaces. It needs no flight. */
export class ToyPlane {
  readonly object = new Group();
  readonly body: Mesh<ReturnType<typeof planeGeometry>, LitMaterial>;
  /** Extra light of its own, so that it can be found by night. */
  readonly shine = { value: 0 };
  /** The blur of the propeller. */
  readonly disc = new MarkMesh('propellerBlur', new CircleGeometry(1, 20));
  readonly #controls = new Vector4();
  readonly #finish: Finish;
  #outfit: Outfit;

  constructor(tunables: TunableRegistry, outfit: Outfit) {
    this.#finish = new Finish(tunables, FLYER_FINISHES.plane);
    this.#outfit = outfit;
    const material = objectMaterial(this.#finish, { controls: this.#controls, shine: this.shine });
    this.body = new Mesh(singleCopyOf(planeGeometry(outfit)), material);
    Object.assign(this.body, { name: 'plane', frustumCulled: false });
    this.disc.position.z = PROPELLER.z;
    this.disc.scale.setScalar(PROPELLER.radius);
    this.object.add(this.body, this.disc);
  }

  /** As a multiple of the usual one. */
  get span(): number {
    return this.#outfit.span ?? 1;
  }

  /** Swaps the geometry only, so it compiles no shader. */
  setOutfit(outfit: Outfit): void {
    if (sameOutfit(outfit, this.#outfit)) return;
    this.#outfit = outfit;
    this.body.geometry.dispose();
    this.body.geometry = singleCopyOf(planeGeometry(outfit));
  }

  animate(seconds: number, { turn, climb, throttle }: PlaneControls): void {
    const controls = this.#controls;
    const angle = (controls.w + SPIN * throttle * seconds) % (2 * Math.PI);
    controls.set(THROW * turn, THROW * climb, THROW * 0.7 * turn, angle);
    this.disc.strength = Math.min(1, throttle * throttle);
  }

  dispose(): void {
    disposeTree(this.object);
    for (const owned of [this.body.material, this.disc.material, this.#finish]) owned.dispose();
  }
}

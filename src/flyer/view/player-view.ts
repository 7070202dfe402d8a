import { Group, type Material, type PerspectiveCamera } from 'three/webgpu';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';
import type { Plane } from '#sim/flyer/index.ts';
import { ChaseCamera } from './camera/chase-camera.ts';
import { OBJECT_CHANNELS } from './channels.ts';
import type { DrawContext } from './draw-context.ts';
import { MergedCopies } from './merged-copies.ts';
import { Collectibles } from './objects/collectibles.ts';
import { Warnings } from './objects/warnings.ts';
import { Aircraft } from './plane/aircraft.ts';
import type { Outfit } from './plane/outfits.ts';
import { CHASE_CAMERA } from './tunables.ts';

/** Room for every pickup, sign and gate that can be in sight. */
const TOKEN_VERTICES = 28_000;

/** Everything that belongs to one player: a plane, a camera, and the things that only that camera draws. */
export class PlayerView {
  /** What only this player's camera draws. */
  readonly own = new Group();
  /** Its rings, pickups and warnings, within `own`. */
  readonly objects = new Group();
  readonly aircraft: Aircraft;
  readonly camera: ChaseCamera;
  /** Small models of every kind. `listObjects` draws those added since its last call. */
  readonly tokens: MergedCopies;
  outfit: Outfit;
  /** The player whom this camera follows: its own, or after a crash the one still flying. */
  watching = 0;
  readonly #collectibles: Collectibles;
  readonly #warnings: Warnings;

  constructor(
    tunables: TunableRegistry,
    camera: PerspectiveCamera,
    objectMaterial: Material,
    outfit: Outfit,
  ) {
    this.outfit = outfit;
    this.aircraft = new Aircraft(tunables, outfit);
    this.camera = new ChaseCamera(camera, tunables.of(CHASE_CAMERA).values);
    this.tokens = new MergedCopies('tokens', OBJECT_CHANNELS, objectMaterial, TOKEN_VERTICES);
    this.#collectibles = new Collectibles(objectMaterial, this.tokens);
    this.#warnings = new Warnings(this.tokens);
    this.objects.add(this.#collectibles.instances.group, this.#warnings.winds, this.tokens.mesh);
    this.own.add(this.aircraft.own, this.objects);
  }

  /** Call it once the frame's planes and cameras are in place. */
  listObjects(context: DrawContext, plane: Plane): void {
    const { pose } = this.aircraft;
    this.#warnings.update(context, plane, pose.distance);
    this.#collectibles.update(context, plane, pose);
    this.tokens.commit();
  }

  dispose(): void {
    this.aircraft.dispose();
    this.#collectibles.dispose();
    this.#warnings.dispose();
  }
}

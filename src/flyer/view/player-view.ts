import { Group, type Material, type PerspectiveCamera } from 'three/webgpu';
import type { TunableRegistry } from '#platform/tunables/tunables.ts';
import { ChaseCamera } from './camera/chase-camera.ts';
import { Collectibles } from './objects/collectibles.ts';
import { Warnings } from './objects/warnings.ts';
import { Aircraft } from './plane/aircraft.ts';
import type { Outfit } from './plane/outfits.ts';
import { CHASE_CAMERA } from './tunables.ts';

/** Everything that belongs to one player: a plane, a camera, and the things that only that camera draws. */
export class PlayerView {
  /** What only this player's camera draws. */
  readonly own = new Group();
  readonly aircraft: Aircraft;
  readonly camera: ChaseCamera;
  readonly collectibles: Collectibles;
  readonly warnings: Warnings;
  outfit: Outfit;
  /** The player whom this camera follows: its own, or after a crash the one still flying. */
  watching = 0;

  constructor(
    tunables: TunableRegistry,
    camera: PerspectiveCamera,
    objectMaterial: Material,
    outfit: Outfit,
  ) {
    this.outfit = outfit;
    this.aircraft = new Aircraft(tunables, outfit);
    this.camera = new ChaseCamera(camera, tunables.of(CHASE_CAMERA).values);
    this.collectibles = new Collectibles(objectMaterial);
    this.warnings = new Warnings(objectMaterial);
    this.own.add(this.aircraft.own, this.collectibles.instances.group, this.warnings.instances.group);
  }

  dispose(): void {
    this.aircraft.dispose();
    this.collectibles.dispose();
    this.warnings.dispose();
  }
}

// Grass and flowers come by the hundred, so they are instanced: only those in view are drawn, and far ones simply.
import { Group, type PerspectiveCamera } from 'three/webgpu';
import { GROUND_COVER_CHANNELS, type GroundCoverChannel } from '#golf/view/model/materials.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import { InstancedModel, type InstancePose, type InstanceStyle } from '#platform/model/instanced-model.ts';
import { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { disposeTree } from '#platform/render/dispose.ts';

/** A plant too small to cast a shadow. It is modelled about the origin, once for near and once for far. */
export interface CoverPlant {
  readonly radius: number;
  readonly height: number;
  /** Each copy takes one of these, on the parts that have the `tint` channel. */
  readonly tints?: readonly number[];
  drawCopy(mesh: MeshBuilder<GroundCoverChannel>, detailed: boolean): void;
}

export interface PlantCopy extends InstancePose, InstanceStyle {
  readonly scale: number;
}

/** Beyond this many metres, a stem is thinner than a pixel at 1280×720. */
const DETAIL_DISTANCE = 7;
/** More than any plant sways. */
const CULL_MARGIN = 0.05;

export class GroundCover {
  readonly group = new Group();
  readonly #kinds: readonly { readonly model: InstancedModel; readonly copies: readonly PlantCopy[] }[];

  constructor({ materials }: GolfResources, plants: ReadonlyMap<CoverPlant, readonly PlantCopy[]>) {
    this.#kinds = [...plants].map(([plant, copies]) => {
      const levels = [DETAIL_DISTANCE, Infinity].map((maxDistance, level) => {
        const mesh = new MeshBuilder(GROUND_COVER_CHANNELS);
        plant.drawCopy(mesh, level === 0);
        return { geometry: mesh.build(), maxDistance };
      });
      const model = new InstancedModel({
        name: 'foliage',
        levels,
        material: materials.groundCover,
        capacity: copies.length,
        cullMargin: CULL_MARGIN,
      });
      for (const mesh of model.meshes) mesh.receiveShadow = true;
      this.group.add(model.group);
      return { model, copies };
    });
    this.update([]);
  }

  /** With no cameras, every copy is drawn in full. */
  update(cameras: readonly PerspectiveCamera[]): void {
    for (const { model, copies } of this.#kinds) {
      model.cull(cameras);
      for (const copy of copies) model.add(copy, copy.scale, copy);
      model.commit();
    }
  }

  dispose(): void {
    disposeTree(this.group);
  }
}

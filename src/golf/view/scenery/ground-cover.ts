// Grass and flowers come by the hundred, so they are instanced: only those in view are drawn, and far ones simply.
import { Group, type PerspectiveCamera } from 'three/webgpu';
import { DRAW_ORDER, placeInOrder } from '#golf/view/model/model.ts';
import { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import { mergeModels, wholeGeometry } from '#golf/view/model/model-data.ts';
import type { GolfResources } from '#golf/view/model/resources.ts';
import type { ChannelOf } from '#golf/view/model/surfaces.ts';
import { InstancedModel, type InstancePose, type InstanceStyle } from '#platform/model/instanced-model.ts';
import type { MeshBuilder } from '#platform/model/mesh-builder.ts';
import { disposeTree } from '#platform/render/dispose.ts';

/** A plant too small to cast a shadow. It is modelled about the origin, once for near and once for far. */
export interface CoverPlant {
  readonly radius: number;
  readonly height: number;
  /** Each copy takes one of these, on the parts that have the `tint` channel. */
  readonly tints?: readonly number[];
  drawCopy(mesh: MeshBuilder<ChannelOf<'foliage'>>, detailed: boolean): void;
}

export interface PlantCopy extends InstancePose, InstanceStyle {
  readonly scale: number;
}

/** Beyond this many metres, a stem is thinner than a pixel at 1280×720. Lower qualities drop stems sooner. */
const DETAIL_DISTANCE = 7;
/** More than any plant sways. */
const CULL_MARGIN = 0.05;

export class GroundCover {
  readonly group = new Group();
  readonly #kinds: readonly { readonly model: InstancedModel; readonly copies: readonly PlantCopy[] }[];

  constructor({ materials, stage }: GolfResources, plants: ReadonlyMap<CoverPlant, readonly PlantCopy[]>) {
    this.#kinds = [...plants].map(([plant, copies]) => {
      const levels = [DETAIL_DISTANCE * Math.sqrt(stage.quality.detail), Infinity].map(
        (maxDistance, level) => {
          const builder = new GolfModelBuilder();
          plant.drawCopy(builder.foliage, level === 0);
          return { geometry: wholeGeometry(mergeModels([builder.build(false)])), maxDistance };
        },
      );
      const model = new InstancedModel({
        name: 'cover',
        levels,
        material: materials.distant,
        capacity: copies.length,
        cullMargin: CULL_MARGIN,
      });
      for (const mesh of model.meshes) placeInOrder(mesh, 'distant', DRAW_ORDER.groundCover);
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

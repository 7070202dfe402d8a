import { Group, Quaternion } from 'three/webgpu';
import { InstancedModel } from '#platform/model/instanced-model.ts';
import { disposeTree } from '#platform/render/dispose.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import type { FrameState } from './frame-state.ts';
import { DRAW_ORDER, placeInOrder, type SceneModel, surfacesOf } from './model.ts';
import { type ModelData, mergeModels, wholeGeometry } from './model-data.ts';
import type { GolfResources } from './resources.ts';
import type { JointRun, MovingPart } from './rig.ts';
import { GOLF_MATERIALS, isSolid, type ModelSurface } from './surfaces.ts';

export interface ModelCopy {
  readonly position: Readonly<Vec3>;
  /** As many as the model has. */
  readonly joints: readonly MovingPart[];
}

const UPRIGHT = new Quaternion();
/** A copy this far out of sight may still throw its shadow into view. */
const SHADOW_REACH = 3;
/** Farther copies are lit by vertex. */
const PATTERN_DISTANCE = 20;

/** One model, built about the origin, and instanced wherever a heavy hole repeats it. */
export class CopiedModel implements SceneModel {
  readonly group = new Group();
  readonly surfaces: ReadonlySet<ModelSurface>;
  readonly #resources: GolfResources;
  readonly #copies: readonly ModelCopy[];
  readonly #run: JointRun;
  readonly #models: InstancedModel[];

  /** `reach` is how far its moving parts may stray from the origin. */
  constructor(resources: GolfResources, model: ModelData, copies: readonly ModelCopy[], reach = 0) {
    this.surfaces = surfacesOf([model]);
    this.#resources = resources;
    this.#copies = copies;
    this.#run = resources.rig.claim(copies.flatMap(({ joints }) => joints));
    const { geometry, clusters } = mergeModels([model]);
    this.#models = GOLF_MATERIALS.flatMap((name) => {
      const own = clusters.filter(({ material }) => material === name);
      if (own.length === 0) return [];
      const solid = isSolid(own[0]!.part.surface);
      const whole = wholeGeometry({ geometry, clusters: own });
      const instanced = new InstancedModel({
        name,
        levels: [solid ? PATTERN_DISTANCE : Infinity, Infinity].map((maxDistance) => ({
          geometry: whole,
          maxDistance,
        })),
        material: resources.materials[name],
        capacity: copies.length,
        cullMargin: SHADOW_REACH + reach,
      });
      for (const mesh of instanced.meshes) {
        placeInOrder(mesh, name, DRAW_ORDER.course);
        mesh.castShadow = own.some(({ part }) => part.castsShadow);
      }
      // The shadow map reaches no farther than the near copies.
      if (solid)
        Object.assign(instanced.meshes[1]!, { material: resources.materials.distant, castShadow: false });
      this.group.add(instanced.group);
      return instanced;
    });
    this.#list();
  }

  animate(frame: FrameState): void {
    this.#resources.rig.pose(this.#run, frame);
  }

  cull(): void {
    for (const model of this.#models) model.cull([this.#resources.stage.camera]);
    this.#list();
  }

  dispose(): void {
    disposeTree(this.group);
    this.#resources.rig.release(this.#run);
  }

  #list(): void {
    for (const model of this.#models) {
      this.#copies.forEach(({ position, joints }, copy) => {
        model.add({ position, rotation: UPRIGHT }, 1, { phase: this.#run.first + copy * joints.length });
      });
      model.commit();
    }
  }
}

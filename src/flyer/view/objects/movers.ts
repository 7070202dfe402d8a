import { type Material, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import type { ChunkView } from '#flyer/view/scenery/chunk-view.ts';
import type { InstancedModel } from '#platform/model/instanced-model.ts';
import { poseProp, propPose } from '#sim/flyer/index.ts';
import { InstanceSet } from './instance-set.ts';
import { MOVING_PROP_MODELS, type MoverKind, moverLevels } from './mover-models.ts';

/** Metres behind a plane to which movers are kept. */
const BEHIND = 60;
const pose = propPose();
const scale = new Vector3();

/** Draws birds, balloons, rotors and every other prop that moves: one draw call for each kind and level in sight. */
export class Movers {
  readonly instances: InstanceSet;
  readonly #models = new Map<string, InstancedModel>();

  constructor(material: Material, players: number) {
    this.instances = new InstanceSet(material);
    for (const [kind, model] of Object.entries(MOVING_PROP_MODELS))
      this.#models.set(kind, this.instances.create(kind, moverLevels(model), model.capacity * players));
  }

  update(
    { origin, cameras, range, tick }: DrawContext,
    chunks: readonly ChunkView[],
    distances: readonly number[],
  ): void {
    this.instances.begin(cameras);
    for (const { chunk, movers } of chunks)
      for (const mover of movers) {
        const near = (from: number): boolean =>
          mover.distance > from - BEHIND && mover.distance < from + range.sight * 1.1;
        if (!distances.some(near) || !this.#models.has(mover.kind)) continue;
        const { size, tints } = MOVING_PROP_MODELS[mover.kind as MoverKind];
        poseProp(pose, mover, tick);
        origin.fromChunk(pose.position, chunk!.index);
        scale
          .set(mover.size.x / size[0], mover.size.y / size[1], mover.size.z / size[2])
          .multiplyScalar(pose.presence);
        this.#models
          .get(mover.kind)!
          .add(pose, scale, { tint: tints[mover.variant % tints.length], phase: mover.id });
      }
    this.instances.commit();
  }
}

import { type Material, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import type { FlyerScenery } from '#flyer/view/scenery/scenery.ts';
import type { InstancedModel } from '#platform/model/instanced-model.ts';
import { poseProp, propPose } from '#sim/flyer/index.ts';
import { InstanceSet } from './instance-set.ts';
import { MOVING_PROP_MODELS, type MoverKind, type MoverModel, moverLevels } from './mover-models.ts';

/** Metres behind a plane to which movers are kept. */
const BEHIND = 60;
const pose = propPose();
const scale = new Vector3();

const coarseModels = new Map<MoverModel, MoverModel>();

/** The same model, with only its coarsest level. */
function coarseOf(model: MoverModel): MoverModel {
  if (!model.coarseFrom) return model;
  if (!coarseModels.has(model))
    coarseModels.set(model, {
      ...model,
      coarseFrom: undefined,
      build: (builder) => model.build(builder, true),
    });
  return coarseModels.get(model)!;
}

/** Draws birds, balloons, rotors and every other prop that moves: one draw call for each kind and level in sight. */
export class Movers {
  readonly instances: InstanceSet;
  readonly #copies = new Map<MoverModel, InstancedModel>();
  readonly #players: number;

  constructor(material: Material, players: number) {
    this.instances = new InstanceSet(material);
    this.#players = players;
  }

  update(
    { origin, cameras, range, tick }: DrawContext,
    { chunks, landscape }: FlyerScenery,
    distances: readonly number[],
  ): void {
    this.instances.begin(cameras);
    for (const { chunk, movers } of chunks)
      for (const mover of movers) {
        const near = (from: number): boolean =>
          mover.distance > from - BEHIND && mover.distance < from + range.sight * 1.1;
        const fine: MoverModel | undefined =
          landscape?.moverModel?.(mover) ?? MOVING_PROP_MODELS[mover.kind as MoverKind];
        if (!fine || !distances.some(near)) continue;
        const model = range.lean ? coarseOf(fine) : fine;
        const { size, tints } = model;
        poseProp(pose, mover, tick);
        origin.fromChunk(pose.position, chunk!.index);
        scale
          .set(mover.size.x / size[0], mover.size.y / size[1], mover.size.z / size[2])
          .multiplyScalar(pose.presence);
        this.#copiesOf(mover.kind, model).add(pose, scale, {
          tint: tints[mover.variant % tints.length],
          phase: mover.id,
        });
      }
    this.instances.commit();
  }

  /** A model is built when the first of its kind comes near. It needs no new shader. */
  #copiesOf(kind: string, model: MoverModel): InstancedModel {
    if (!this.#copies.has(model))
      this.#copies.set(
        model,
        this.instances.create(kind, moverLevels(model), model.capacity * this.#players),
      );
    return this.#copies.get(model)!;
  }
}

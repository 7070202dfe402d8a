import { Group, type Material, Vector3 } from 'three/webgpu';
import type { DrawContext } from '#flyer/view/draw-context.ts';
import { Herd } from '#flyer/view/herd.ts';
import type { Plot } from '#flyer/view/world/plot.ts';
import { Model } from '#platform/render/model.ts';
import { poseProp, propPose } from '#sim/flyer/index.ts';
import { MOVER_MODELS, type MoverKind } from './mover-models.ts';

const BEHIND = 60;
const pose = propPose();
const scale = new Vector3();

/** Birds, balloons, blades and all else that moves by itself: one draw call for each kind that is in sight. */
export class Movers {
  readonly group = new Group();
  readonly #herds = new Map<MoverKind, Herd>();

  constructor(material: Material, players: number) {
    for (const [kind, { build, most }] of Object.entries(MOVER_MODELS)) {
      const model = new Model();
      build(model);
      const herd = new Herd(kind, model.build(), material, most * players);
      this.#herds.set(kind as MoverKind, herd);
      this.group.add(herd.mesh);
    }
  }

  update({ origin, range, tick }: DrawContext, plots: readonly Plot[], distances: readonly number[]): void {
    for (const { chunk, movers } of plots)
      for (const mover of movers) {
        if (
          !distances.some(
            (from) => mover.distance > from - BEHIND && mover.distance < from + range.sight * 1.1,
          )
        )
          continue;
        const kind = mover.kind as MoverKind;
        const { size, tints } = MOVER_MODELS[kind];
        poseProp(pose, mover, tick);
        origin.fromChunk(pose.position, chunk!.index);
        scale
          .set(mover.size.x / size[0], mover.size.y / size[1], mover.size.z / size[2])
          .multiplyScalar(pose.presence);
        this.#herds
          .get(kind)!
          .add(pose, scale, { tint: tints[mover.variant % tints.length], phase: mover.id });
      }
    for (const herd of this.#herds.values()) herd.show();
  }
}

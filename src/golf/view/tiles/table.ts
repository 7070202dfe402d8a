import { benchFor, colourFor } from '#golf/view/course/floors.ts';
import type { Material, Solid } from '#sim/golf/course/parts.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { moverPose } from '#sim/golf/rules/state.ts';
import { FORCE_LOOKS } from './forces.ts';
import { type Course, Job, type TileLook } from './job.ts';
import { LOGIC_LOOKS } from './logic.ts';
import { MOVER_LOOKS } from './movers.ts';
import { OBSTACLE_LOOKS } from './obstacles.ts';
import { drawFootShade } from './shade.ts';
import { SHAPE_LOOKS } from './shapes.ts';
import { frameOf } from './solids.ts';
import { STRUCTURE_LOOKS } from './structures.ts';
import { dressSurface } from './surfaces.ts';
import { TRANSPORT_LOOKS } from './transports.ts';

/** A kind that is left out is its floor, its rails and its plain solids. */
export const TILE_LOOKS: Readonly<Partial<Record<TileName, TileLook>>> = {
  ...SHAPE_LOOKS,
  ...STRUCTURE_LOOKS,
  ...OBSTACLE_LOOKS,
  ...MOVER_LOOKS,
  ...FORCE_LOOKS,
  ...TRANSPORT_LOOKS,
  ...LOGIC_LOOKS,
};

const PLAIN = {
  wood: ['wood', 'wood'],
  stone: ['stone', 'stone'],
  metal: ['paint', 'second'],
  rubber: ['paint', 'accent'],
} as const satisfies Record<Material, unknown>;

function drawPlain(job: Job, solids: readonly Solid[]): void {
  const { shop, palette } = job;
  for (const solid of solids) {
    const [bench, colour] = PLAIN[solid.material];
    if (solid.surface)
      job.solid(solid, benchFor(shop, solid.surface), { colour: colourFor(palette, solid.surface) });
    else job.solid(solid, shop[bench], { colour: palette[colour] });
  }
}

/** Draws all that stands on one tile of a hole. */
export function drawTile(course: Course, index: number): void {
  const { shop, hole } = course;
  const look = TILE_LOOKS[hole.tiles[index]!.kind];
  const job = new Job(course, index);
  dressSurface(course, job.tile);
  shop.within(job.frame, () => {
    if (look?.fixed) look.fixed(job);
    else drawPlain(job, job.solids);
    for (const solid of job.solids) {
      if (solid.position.y > 0) shop.within(frameOf(solid), () => drawFootShade(shop, solid));
    }
  });
  hole.movers.forEach((mover, number) => {
    if (mover.tile !== index) return;
    const pose = createPose();
    shop.moving(
      {},
      (joint, { state, alpha }) => {
        const { position, rotation } = moverPose(pose, mover, state.movers[number]!, alpha);
        joint.position.copy(position);
        joint.quaternion.set(rotation.x, rotation.y, rotation.z, rotation.w);
      },
      () => (look?.mover ?? drawPlain)(job, mover.solids),
    );
  });
}

// The registry of tile models, and the code that draws any tile from it.

import { pieceModelOf } from '#golf/view/course/art.ts';
import { builderFor, colourFor } from '#golf/view/course/floors.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { Material, TileSolid } from '#sim/golf/course/parts.ts';
import { createPose } from '#sim/golf/course/pose.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { moverPose } from '#sim/golf/rules/state.ts';
import { FORCE_TILE_MODELS } from './forces.ts';
import { LOGIC_TILE_MODELS } from './logic.ts';
import { MOVER_TILE_MODELS } from './movers.ts';
import { OBSTACLE_TILE_MODELS } from './obstacles.ts';
import { drawOnFloor } from './on-floor.ts';
import { drawFootShade } from './shade.ts';
import { SHAPE_TILE_MODELS } from './shapes.ts';
import { STRUCTURE_TILE_MODELS } from './structures.ts';
import { type CourseContext, TileContext, type TileModel } from './tile-context.ts';
import { TRANSPORT_TILE_MODELS } from './transports.ts';

/** A kind that is left out is its floor, its rails and its plain solids. */
export const TILE_MODELS: Readonly<Partial<Record<TileName, TileModel>>> = {
  ...SHAPE_TILE_MODELS,
  ...STRUCTURE_TILE_MODELS,
  ...OBSTACLE_TILE_MODELS,
  ...MOVER_TILE_MODELS,
  ...FORCE_TILE_MODELS,
  ...TRANSPORT_TILE_MODELS,
  ...LOGIC_TILE_MODELS,
};

const PLAIN = {
  wood: ['wood', 'wood'],
  stone: ['stone', 'stone'],
  metal: ['paint', 'second'],
  rubber: ['paint', 'accent'],
} as const satisfies Record<Material, unknown>;

function drawPlain(context: TileContext, solids: readonly TileSolid[]): void {
  const { model, palette } = context;
  for (const solid of solids) {
    const [material, colour] = PLAIN[solid.material];
    if (solid.surface)
      context.solid(solid, builderFor(model, solid.surface), { colour: colourFor(palette, solid.surface) });
    else context.solid(solid, model[material], { colour: palette[colour] });
  }
}

function drawFixed(course: CourseContext, index: number, look: TileModel | undefined): void {
  const { model } = course;
  const context = new TileContext(course, index);
  model.within(context.frame, () => {
    if (look?.fixed) look.fixed(context);
    else drawPlain(context, context.solids);
    for (const solid of context.solids) {
      if (solid.position.y > 0)
        model.within(frameMatrix(solid), () => drawFootShade(model, solid, !context.tile.piece));
    }
  });
}

/** Draws all that stands on one tile of a hole, or makes up one piece. */
export function drawTile(course: CourseContext, index: number): void {
  const { model, hole } = course;
  const tile = hole.tiles[index]!;
  const look = TILE_MODELS[tile.kind] ?? pieceModelOf(tile.kind);
  drawOnFloor(course, tile, (own) => drawFixed(own, index, look));
  hole.movers.forEach((mover, number) => {
    if (mover.tile !== index) return;
    const context = new TileContext(course, index);
    const pose = createPose();
    model.moving(
      {},
      (joint, { state, alpha }) => {
        const { position, rotation } = moverPose(pose, mover, state.movers[number]!, alpha);
        joint.position.copy(position);
        joint.quaternion.set(rotation.x, rotation.y, rotation.z, rotation.w);
      },
      () => (look?.mover ?? drawPlain)(context, mover.solids, number),
    );
  });
}

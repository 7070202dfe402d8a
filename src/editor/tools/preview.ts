import type { Piece, SceneryItem, Tile } from '#sim/golf/course/course.ts';
import { laysFloor } from '#sim/golf/course/shapes/pieces.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { paste } from '#sim/golf/edit/arrange.ts';
import { wireTo } from '#sim/golf/edit/auto-wire.ts';
import type { TileGrid } from '#sim/golf/edit/grid.ts';
import { place } from '#sim/golf/edit/place.ts';
import { floorInSight } from '#sim/golf/edit/shapes/floors.ts';
import { moveShape } from '#sim/golf/edit/shapes/motion.ts';
import { pieceAt } from '#sim/golf/edit/shapes/pieces.ts';
import { type EditedShape, everyShape } from '#sim/golf/edit/shapes/refs.ts';
import { type EditRefusal, type EditRefusalReason, type HoleEdit, movedBy } from '#sim/golf/edit/tiles.ts';
import type { Brush, GridCursor } from './brush.ts';
import { subjectOf } from './drawing.ts';
import { stampOffset } from './gestures.ts';
import { laysFreely, snappedSpot, templateOfBrush, wireOffGrid } from './shape-gestures.ts';
import type { ToolState } from './tool-state.ts';

/** What a press would do. */
export interface Preview {
  /** The tiles that it would lay. */
  readonly ghost: readonly Tile[];
  /** The piece or prop that it would put off the grid, and where. */
  readonly free?: { readonly item: Piece | SceneryItem; readonly y: number };
  /** The shapes that it would paste. */
  readonly shapes?: readonly EditedShape[];
  readonly refused?: EditRefusalReason;
}

function withOutcome(ghost: readonly Tile[], result: HoleEdit | EditRefusal): Preview {
  return 'refused' in result ? { ghost, refused: result.refused } : { ghost };
}

export function previewOf(grid: TileGrid, brush: Brush, cursor: GridCursor | undefined): Preview {
  if (!cursor) return { ghost: [] };
  const under = grid.at(cursor.cell);
  if (brush.type === 'piece' && !(under && brush.piece.tile === 'floor')) {
    const { tile, result } = place(grid, brush.piece, cursor, brush.turns);
    return under?.tile === tile.tile && brush.turns === 0 ? { ghost: [] } : withOutcome([tile], result);
  }
  if (brush.type === 'stamp') {
    const { contents } = brush;
    const offset = stampOffset(contents, cursor);
    const ghost = contents.tiles.map((tile) => movedBy(tile, offset));
    const shapes = everyShape(contents).map((shape) =>
      moveShape(shape, { offset: [offset[0], offset[1] * LEVEL_HEIGHT, offset[2]] }),
    );
    return { ...withOutcome(ghost, paste(grid, contents.tiles, offset)), shapes };
  }
  if (brush.type === 'wire' && under !== brush.from) {
    const result = wireTo(grid, brush.from, cursor);
    const lays = 'made' in result && (!under || under.tile === 'floor');
    return withOutcome(lays ? [result.made.at(-1)!] : [], result);
  }
  return { ghost: [] };
}

/** Nothing, if the press belongs to the grid. */
export function freePreviewOf(tools: ToolState): Preview | undefined {
  const [brush, cursor, { hole }] = [tools.brush.value, tools.cursor.value, tools.doc];
  if (!cursor || subjectOf(brush)) return { ghost: [] };
  if (brush.type === 'wire') {
    const result = wireOffGrid(tools, brush, cursor);
    return result && withOutcome([], result);
  }
  if (brush.type === 'prop') {
    const { at, y } = snappedSpot(tools, cursor);
    return { ghost: [], free: { item: { prop: brush.prop, position: at, heading: brush.heading }, y } };
  }
  if (brush.type !== 'piece' || !laysFreely(tools, brush, cursor)) return undefined;
  const spot = snappedSpot(tools, cursor);
  const item = pieceAt(hole, templateOfBrush(brush), spot);
  const stands = laysFloor(item) || floorInSight(hole, spot);
  return { ghost: [], free: { item, y: spot.y }, refused: stands ? undefined : { code: 'needs-floor' } };
}

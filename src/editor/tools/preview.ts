import type { Tile } from '#sim/golf/course/course.ts';
import { paste } from '#sim/golf/edit/arrange.ts';
import { wireTo } from '#sim/golf/edit/auto-wire.ts';
import type { TileGrid } from '#sim/golf/edit/grid.ts';
import { place } from '#sim/golf/edit/place.ts';
import { type EditRefusal, type EditRefusalReason, movedBy, type TileEdit } from '#sim/golf/edit/tiles.ts';
import type { Brush, GridCursor } from './brush.ts';
import { stampOffset } from './gestures.ts';

/** What a press would do. */
export interface Preview {
  /** The tiles that it would lay. */
  readonly ghost: readonly Tile[];
  readonly refused?: EditRefusalReason;
}

function withOutcome(ghost: readonly Tile[], result: TileEdit | EditRefusal): Preview {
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
    const offset = stampOffset(brush.tiles, cursor);
    return withOutcome(
      brush.tiles.map((tile) => movedBy(tile, offset)),
      paste(grid, brush.tiles, offset),
    );
  }
  if (brush.type === 'wire' && under !== brush.from) {
    const result = wireTo(grid, brush.from, cursor);
    const lays = 'made' in result && (!under || under.tile === 'floor');
    return withOutcome(lays ? [result.made[1]!] : [], result);
  }
  return { ghost: [] };
}

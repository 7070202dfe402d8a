import type { Tile } from '#sim/golf/course/course.ts';
import { paste } from '#sim/golf/edit/arrange.ts';
import type { Grid } from '#sim/golf/edit/grid.ts';
import { wireTo } from '#sim/golf/edit/mates.ts';
import { place } from '#sim/golf/edit/place.ts';
import { type Edit, movedBy, type Refusal } from '#sim/golf/edit/tiles.ts';
import type { Brush, Cursor } from './brush.ts';
import { stampOffset } from './gestures.ts';

/** What a press would do. */
export interface Preview {
  /** The tiles that it would lay. */
  readonly ghost: readonly Tile[];
  readonly refused?: string;
}

function showing(ghost: readonly Tile[], result: Edit | Refusal): Preview {
  return 'refused' in result ? { ghost, refused: result.refused } : { ghost };
}

export function previewOf(grid: Grid, brush: Brush, cursor: Cursor | undefined): Preview {
  if (!cursor) return { ghost: [] };
  const under = grid.at(cursor.cell);
  if (brush.type === 'piece' && !(under && brush.piece.tile === 'floor')) {
    const { tile, result } = place(grid, brush.piece, cursor, brush.turns);
    return under?.tile === tile.tile && brush.turns === 0 ? { ghost: [] } : showing([tile], result);
  }
  if (brush.type === 'stamp') {
    const offset = stampOffset(brush.tiles, cursor);
    return showing(
      brush.tiles.map((tile) => movedBy(tile, offset)),
      paste(grid, brush.tiles, offset),
    );
  }
  if (brush.type === 'wire' && under !== brush.from) {
    const result = wireTo(grid, brush.from, cursor);
    const lays = 'made' in result && (!under || under.tile === 'floor');
    return showing(lays ? [result.made[1]!] : [], result);
  }
  return { ghost: [] };
}

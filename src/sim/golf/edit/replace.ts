import { LIMITS, type Tile } from '#sim/golf/course/course.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { footprintOf, inReach } from './footprint.ts';
import type { Grid } from './grid.ts';
import { type Edit, holdsCup, kindOf, type Refusal, withTiles, wordsOf } from './tiles.ts';

function faultOf(tile: Tile): string | undefined {
  if (!inReach(tile.at)) return 'That is past the edge of the world';
  if (tile.surface === 'water' && (tile.tile === 'tee' || holdsCup(tile))) {
    return `A ${wordsOf(tile)} cannot be under water`;
  }
  return kindOf(tile).fault?.(footprintOf(tile).placed.options)?.message;
}

/**
 * The one way by which tiles enter a hole, so that no edit makes an overlap or passes a limit. Plain floor gives
 * way to a piece that is laid on it, and anything else refuses.
 */
export function replace(grid: Grid, removed: readonly Tile[], added: readonly Tile[]): Edit | Refusal {
  const gone = new Set(removed);
  for (const tile of added) {
    const fault = faultOf(tile);
    if (fault) return { refused: fault };
    for (const other of grid.within(footprintOf(tile))) {
      if (gone.has(other)) continue;
      const under = other.at[1] <= footprintOf(tile).placed.bounds.max.y / LEVEL_HEIGHT;
      if (other.tile !== 'floor' || !under) {
        return { refused: under ? `The ${wordsOf(other)} is in the way` : 'There is no room above' };
      }
      gone.add(other);
    }
  }
  const hole = withTiles(grid.hole, [...gone], added);
  if (hole.tiles.length > LIMITS.tiles) return { refused: `A hole has at most ${LIMITS.tiles} tiles` };
  return { hole, made: added };
}

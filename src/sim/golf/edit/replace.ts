import { LIMITS, type Tile } from '#sim/golf/course/course.ts';
import { tileFaults } from '#sim/golf/course/layout.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { footprintOf, inBounds } from './footprint.ts';
import type { TileGrid } from './grid.ts';
import { holeLoad } from './load.ts';
import { type EditRefusal, type EditRefusalReason, type HoleEdit, withTiles } from './tiles.ts';

function checkTile(tile: Tile): EditRefusalReason | undefined {
  if (!inBounds(tile.at)) return { code: 'out-of-bounds' };
  const { placed } = footprintOf(tile);
  const [found] = tileFaults(placed);
  if (found?.fault.code === 'under-water') return { code: 'under-water', kind: placed.kind };
  return found && { code: 'invalid', tile, fault: found.fault };
}

/**
 * Every edit adds its tiles through this function, so that none makes an overlap or passes a limit. Plain floor
 * is removed from under a new piece, and any other tile in the way refuses the edit.
 */
export function replace(
  grid: TileGrid,
  removed: readonly Tile[],
  added: readonly Tile[],
): HoleEdit | EditRefusal {
  const gone = new Set(removed);
  for (const tile of added) {
    const refused = checkTile(tile);
    if (refused) return { refused };
    for (const other of grid.within(footprintOf(tile))) {
      if (gone.has(other)) continue;
      const under = other.at[1] <= footprintOf(tile).placed.bounds.max.y / LEVEL_HEIGHT;
      if (other.tile !== 'floor' || !under) {
        return {
          refused: under
            ? { code: 'blocked', kind: footprintOf(other).placed.kind }
            : { code: 'no-headroom' },
        };
      }
      gone.add(other);
    }
  }
  const hole = withTiles(grid.hole, [...gone], added);
  if (hole.tiles.length > LIMITS.tiles) return { refused: { code: 'too-many-tiles', limit: LIMITS.tiles } };
  // A hole that is already past this limit can still be rearranged and cut down.
  if (holeLoad(hole) > Math.max(1, holeLoad(grid.hole))) return { refused: { code: 'too-heavy' } };
  return { hole, made: added };
}

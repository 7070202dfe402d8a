import type { Tile } from '#sim/golf/course/course.ts';
import type { Grid } from './grid.ts';
import { place, type Spot } from './place.ts';
import type { Edit, Refusal } from './tiles.ts';
import { connect, socketOf, usualMate } from './wires.ts';

/** How many tiles along the lane a mate is put from its piece, where there is room. */
const USUAL_GAP = 2;

/** Wires a piece to what is at a spot. On bare floor, or on nothing, it lays the usual mate there first. */
export function wireTo(grid: Grid, tile: Tile, spot: Spot): Edit | Refusal {
  const target = grid.at(spot.cell);
  if (target && target.tile !== 'floor') return connect(grid.hole, tile, target);
  const { result } = place(grid, { at: spot.cell, tile: usualMate(tile)! }, spot);
  return 'hole' in result ? connect(result.hole, tile, result.made[0]!) : result;
}

/** Bare floor for a piece's mate: toward the tee for a switch or a way in, and beyond for the others. */
export function spotForMate(grid: Grid, tile: Tile): Spot | undefined {
  const { role } = socketOf(tile)!;
  const way = role === 'listens' || role === 'exits' ? -1 : 1;
  const along = (other: Tile): number => way * (grid.arrivalAt(other).order - grid.arrivalAt(tile).order);
  const [floor] = grid
    .island(tile)
    .filter((other) => other.tile === 'floor' && other.surface !== 'water' && along(other) > 0)
    .sort((a, b) => Math.abs(along(a) - USUAL_GAP) - Math.abs(along(b) - USUAL_GAP));
  return floor && { cell: floor.at };
}

// Wiring that lays a piece's partner as well.
import type { Tile } from '#sim/golf/course/course.ts';
import type { TileGrid } from './grid.ts';
import { type PlacementTarget, place } from './place.ts';
import type { EditRefusal, TileEdit } from './tiles.ts';
import { connect, defaultPartner, socketOf } from './wires.ts';

/** How many tiles along the lane a partner is put from its piece, where there is room. */
const PARTNER_DISTANCE = 2;

/** Wires a piece to the tile at the target. On plain floor or empty ground, it lays the default partner first. */
export function wireTo(grid: TileGrid, tile: Tile, target: PlacementTarget): TileEdit | EditRefusal {
  const under = grid.at(target.cell);
  if (under && under.tile !== 'floor') return connect(grid.hole, tile, under);
  const { result } = place(grid, { at: target.cell, tile: defaultPartner(tile)! }, target);
  return 'hole' in result ? connect(result.hole, tile, result.made[0]!) : result;
}

/** Plain floor for a piece's partner: toward the tee for a switch, a key or a pipe, and onward for the rest. */
export function findPartnerCell(grid: TileGrid, tile: Tile): PlacementTarget | undefined {
  const { role } = socketOf(tile)!;
  const way = role === 'listens' || role === 'exits' ? -1 : 1;
  const along = (other: Tile): number => way * (grid.arrivalAt(other).order - grid.arrivalAt(tile).order);
  const [floor] = grid
    .island(tile)
    .filter((other) => other.tile === 'floor' && other.surface !== 'water' && along(other) > 0)
    .sort((a, b) => Math.abs(along(a) - PARTNER_DISTANCE) - Math.abs(along(b) - PARTNER_DISTANCE));
  return floor && { cell: floor.at };
}

// Wiring that lays a piece's partner as well.
import type { Hole, Piece, Tile } from '#sim/golf/course/course.ts';
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import type { TileGrid } from './grid.ts';
import { type PlacementTarget, place } from './place.ts';
import type { FloorSpot } from './shapes/floors.ts';
import { layPieceAt, positionOf, roomySpots } from './shapes/pieces.ts';
import { type EditRefusal, type HoleEdit, holdsCup, type Placeable, placeablesOf } from './tiles.ts';
import { connect, defaultPartner, socketOf } from './wires.ts';

/** How many tiles along the lane a partner is put from its piece, where there is room. */
const PARTNER_DISTANCE = 2;
/** Off the grid, a partner keeps this many metres from other pieces. */
const PARTNER_ROOM = 0.45;

/** Wires a piece to the tile at the target. On plain floor or empty ground, it lays the default partner first. */
export function wireTo(grid: TileGrid, item: Placeable, target: PlacementTarget): HoleEdit | EditRefusal {
  const under = grid.at(target.cell);
  if (under && under.tile !== 'floor') return connect(grid.hole, item, under);
  const { result } = place(grid, { at: target.cell, tile: defaultPartner(item)! }, target);
  return 'hole' in result ? connect(result.hole, item, result.made[0]!) : result;
}

/** Lays the default partner off the grid. */
export function wireToSpot(hole: Hole, item: Placeable, spot: FloorSpot): HoleEdit | EditRefusal {
  const result = layPieceAt(hole, { tile: defaultPartner(item)! }, spot);
  return 'hole' in result ? connect(result.hole, item, result.hole.pieces!.at(-1)!) : result;
}

/** A switch, a key or a pipe belongs toward the tee, and the rest onward. */
function partnerComesFirst(item: Placeable): boolean {
  const { role } = socketOf(item)!;
  return role === 'listens' || role === 'exits';
}

/** Plain floor for a tile's partner. */
export function findPartnerCell(grid: TileGrid, tile: Tile): PlacementTarget | undefined {
  const way = partnerComesFirst(tile) ? -1 : 1;
  const along = (other: Tile): number => way * (grid.arrivalAt(other).order - grid.arrivalAt(tile).order);
  const [floor] = grid
    .island(tile)
    .filter((other) => other.tile === 'floor' && other.surface !== 'water' && along(other) > 0)
    .sort((a, b) => Math.abs(along(a) - PARTNER_DISTANCE) - Math.abs(along(b) - PARTNER_DISTANCE));
  return floor && { cell: floor.at };
}

/** Clear floor for a piece's partner, about halfway to the tee or the cup. */
export function findPartnerSpot(hole: Hole, piece: Piece): FloorSpot | undefined {
  const all = placeablesOf(hole);
  const end = all.find(partnerComesFirst(piece) ? ({ tile }) => tile === 'tee' : holdsCup) ?? piece;
  const farther = ({ at }: FloorSpot): number =>
    Math.max(planDistance(at, piece.position), planDistance(at, positionOf(end)));
  return roomySpots(hole)
    .filter(({ at }) =>
      all.every((other) => other.tile === 'floor' || planDistance(at, positionOf(other)) > PARTNER_ROOM),
    )
    .sort((a, b) => farther(a) - farther(b))[0];
}

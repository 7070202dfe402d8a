// Lays, changes and removes one piece, keeping it in line with the lane, at the lane's height, and wired.
import { COMPASS_SIDES, type CompassSide, turnSide } from '#sim/golf/course/compass.ts';
import type { Cell, Hole, Tile } from '#sim/golf/course/course.ts';
import { offsetBetween, opposite, type Port, portsOf, sameColumn } from './footprint.ts';
import { TileGrid } from './grid.ts';
import { replace } from './replace.ts';
import { withoutShapes } from './shapes/refs.ts';
import {
  type EditRefusal,
  floorUnder,
  type HoleEdit,
  holdsCup,
  isOnGrid,
  movedBy,
  type Placeable,
  placeablesOf,
  type TileChanges,
  withFields,
  withKind,
  withTiles,
} from './tiles.ts';
import { withSignal } from './wires.ts';

/** The cell that the player points at. */
export interface PlacementTarget {
  readonly cell: Cell;
  /** The level was chosen, and is not to follow the neighbours'. */
  readonly pinned?: boolean;
}

interface PlacementResult {
  /** As it would be laid, even if it cannot be. */
  readonly tile: Tile;
  readonly result: HoleEdit | EditRefusal;
}

/** The cell and side by which the lane comes to the target, if it does. */
export function entryAt(grid: TileGrid, { cell, pinned }: PlacementTarget): Port | undefined {
  const under = grid.at(cell);
  if (under) return grid.arrivalAt(under).port;
  const gap = (level: number): number => Math.abs(level - cell[1]);
  const [join] = COMPASS_SIDES.flatMap((side) => grid.facing(cell, side))
    .filter(({ port }) => !pinned || gap(port.cell[1]) === 0)
    .sort(
      (a, b) =>
        gap(a.port.cell[1]) - gap(b.port.cell[1]) ||
        grid.arrivalAt(b.tile).order - grid.arrivalAt(a.tile).order,
    );
  return join && { cell: [cell[0], join.port.cell[1], cell[2]], side: opposite(join.port.side) };
}

/** Moves a tile so that the lane meets it: a ramp that faces back down the lane thus descends. */
function alignedWith(tile: Tile, entry: Port | undefined): Tile {
  const aside = ({ cell }: Port): number => Math.abs(cell[0] - tile.at[0]) + Math.abs(cell[2] - tile.at[2]);
  const [port] = portsOf(tile)
    .filter(({ side }) => side === entry?.side)
    .sort((a, b) => aside(a) - aside(b));
  return port ? movedBy(tile, offsetBetween(port.cell, entry!.cell)) : tile;
}

function oriented(grid: TileGrid, piece: Tile, target: PlacementTarget, turns: number): Tile {
  const under = grid.at(target.cell);
  const entry = entryAt(grid, target);
  const at = entry?.cell ?? under?.at ?? target.cell;
  const facingTo = (facing: CompassSide): Tile => alignedWith(withFields(piece, { at, facing }), entry);
  let facing = entry ? opposite(entry.side) : (under?.facing ?? 'north');
  if (piece.tile === 'tee' && !under) facing = entry?.side ?? facing;
  // A corner has two ways to meet the lane, and the next tile says which is meant.
  const turned = turnSide(facing, 'east');
  const isCorner = portsOf(piece).length === 2 && portsOf(piece).every(({ side }) => side !== 'north');
  if (isCorner && grid.joins(facingTo(turned)).length > grid.joins(facingTo(facing)).length) facing = turned;
  return facingTo(turnSide(facing, COMPASS_SIDES[turns % 4]!));
}

/** Raises or lowers the rest of the lane to meet a piece that was put into its middle. */
function levelRestOfLane(before: TileGrid, edit: HoleEdit, tile: Tile): HoleEdit {
  const after = new TileGrid(edit.hole);
  for (const { cell, side } of portsOf(tile)) {
    const [join, ...others] = after.facing(cell, side);
    const rise = join ? cell[1] - join.port.cell[1] : 0;
    if (!join || rise === 0 || others.length > 0 || !before.hole.tiles.includes(join.tile)) continue;
    const wasJoined = before.joins(join.tile).some(({ port }) => sameColumn(port.cell, cell));
    const rest = wasJoined ? after.island(join.tile) : [];
    if (rest.includes(tile) || rest.some((other) => other.tile === 'tee')) continue;
    const moved = rest.map((other) => movedBy(other, [0, rise, 0]));
    const result = replace(after, rest, moved);
    const fits = 'hole' in result && result.hole.tiles.length === edit.hole.tiles.length;
    if (fits && rest.length > 0) return { ...edit, hole: result.hole };
  }
  return edit;
}

/** Keeps the lane whole where `tile` has taken the place of `old`, which may have been longer or steeper. */
function repairLane(before: TileGrid, result: HoleEdit | EditRefusal, old: Tile): HoleEdit | EditRefusal {
  if ('refused' in result) return result;
  const tile = result.made[0]!;
  const entry = before.arrivalAt(old).port;
  const exit = portsOf(tile).find(({ side }) => side !== entry?.side)?.cell ?? tile.at;
  const after = new TileGrid(result.hole);
  const gaps = before.joins(old).length > 1 ? floorUnder(old, exit[1]) : [];
  const floors = gaps.filter(({ at }) => !after.at(at) && !after.column(at).includes(tile));
  const filled = replace(after, [], floors);
  const edit = 'hole' in filled ? { ...result, hole: filled.hole } : result;
  return [tile, ...floors].reduce((sofar, laid) => levelRestOfLane(before, sofar, laid), edit);
}

/** Laying the tee, or the only cup, moves it. This is the hole without the old one, unless that is `kept`. */
export function withoutTwin(hole: Hole, { tile }: Placeable, kept?: Placeable): Hole {
  const [twin, ...others] = /^(tee|cup)$/.test(tile)
    ? placeablesOf(hole).filter((other) => other.tile === tile)
    : [];
  if (!twin || others.length > 0 || twin === kept) return hole;
  return isOnGrid(twin)
    ? withTiles(hole, [twin], [withKind(twin, 'floor')])
    : withoutShapes(hole, [{ list: 'pieces', index: hole.pieces!.indexOf(twin) }]);
}

/** `piece` is a tile whose place and facing are ignored, and `turns` the player's quarter turns to the right. */
export function place(grid: TileGrid, piece: Tile, target: PlacementTarget, turns = 0): PlacementResult {
  const under = grid.at(target.cell);
  const fields = { facing: undefined, surface: piece.surface ?? under?.surface, open: under?.open };
  const tile = oriented(grid, withSignal(grid.hole, withFields(piece, fields), under), target, turns);
  const isVital = under && (under.tile === 'tee' ? tile.tile !== 'tee' : holdsCup(under) && !holdsCup(tile));
  const vacated = withoutTwin(grid.hole, tile, under);
  const room = vacated === grid.hole ? grid : new TileGrid(vacated);
  const result = replace(room, under && !isVital ? [under] : [], [tile]);
  return { tile, result: under ? repairLane(grid, result, under) : result };
}

/** A piece in the middle of a lane leaves plain lane, and any other tile leaves nothing. */
export function removeTile(grid: TileGrid, tile: Tile): HoleEdit | EditRefusal {
  const leavesLane = !/^(floor|tee)$/.test(tile.tile) && !holdsCup(tile) && grid.joins(tile).length > 1;
  const result = leavesLane
    ? place(grid, { at: tile.at, tile: 'floor' }, { cell: tile.at }).result
    : replace(grid, [tile], []);
  return 'hole' in result ? { ...result, made: [] } : result;
}

/** Whether the lane goes up a tile, down it, or neither. */
export function slopeOf(grid: TileGrid, tile: Tile): 'up' | 'down' | undefined {
  const { port } = grid.arrivalAt(tile);
  if (!port || portsOf(tile).every(({ cell }) => cell[1] === port.cell[1])) return undefined;
  return port.cell[1] === tile.at[1] ? 'up' : 'down';
}

/** Turns a climb into a descent, or a descent into a climb. The lane beyond it moves to match. */
export function reverseSlope(grid: TileGrid, tile: Tile): HoleEdit | EditRefusal {
  return place(grid, tile, { cell: tile.at }, slopeOf(grid, tile) === 'up' ? 2 : 0).result;
}

/** Changes a piece's options. If that changes how far it climbs, the lane beyond it follows. */
export function changeOptions(grid: TileGrid, tile: Tile, fields: TileChanges): HoleEdit | EditRefusal {
  const changed = withFields(tile, fields);
  const reshaped = JSON.stringify(portsOf(changed)) !== JSON.stringify(portsOf(tile));
  const laid = reshaped ? alignedWith(changed, grid.arrivalAt(tile).port) : changed;
  const result = replace(grid, [tile], [laid]);
  return reshaped ? repairLane(grid, result, tile) : result;
}

/** The hole with its tee moved to the dry, plain floor nearest to a cell, for a trial from there. */
export function withTeeAt(grid: TileGrid, [x, level, z]: Cell): Hole {
  const distance = ({ at }: Tile): number =>
    Math.abs(at[0] - x) + Math.abs(at[1] - level) / 4 + Math.abs(at[2] - z);
  const { hole, tee } = grid;
  const [floor] = hole.tiles
    .filter(({ tile, surface }) => tile === 'tee' || (tile === 'floor' && surface !== 'water'))
    .sort((a, b) => distance(a) - distance(b));
  if (!floor || floor === tee) return hole;
  const { port } = grid.arrivalAt(floor);
  const moved = withFields(withKind(floor, 'tee'), { facing: port && opposite(port.side) });
  return withTiles(withoutTwin(hole, moved), [floor], [moved]);
}

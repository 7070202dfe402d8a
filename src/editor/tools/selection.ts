// What keys and buttons do to the selection, or to what is held.
import { turnSide } from '#sim/golf/course/compass.ts';
import { SURFACES, type Tile } from '#sim/golf/course/course.ts';
import { mirrored, move, turned } from '#sim/golf/edit/arrange.ts';
import { spotForMate, wireTo } from '#sim/golf/edit/mates.ts';
import { takeAway } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import type { Hand } from './hand.ts';

function rearrange(hand: Hand, change: (tiles: readonly Tile[]) => Tile[]): void {
  const brush = hand.brush.peek();
  const { grid, selection } = hand.desk;
  if (brush.type === 'stamp') hand.take({ ...brush, tiles: change(brush.tiles) });
  else if (selection.length > 0) hand.apply(replace(grid, selection, change(selection)));
}

export function turnSelection(hand: Hand): void {
  rearrange(hand, turned);
}

export function mirrorSelection(hand: Hand): void {
  rearrange(hand, mirrored);
}

export function raiseSelection(hand: Hand, by: number): void {
  const { grid, selection } = hand.desk;
  hand.apply(move(grid, selection, [0, by, 0]));
}

/** The selection, or else the tile under the cursor. */
function targetsOf({ desk, cursor }: Hand): readonly Tile[] {
  // A piece takes the height of the lane that it joins, which may not be the cursor's.
  const under = cursor.value && desk.grid[cursor.value.pinned ? 'at' : 'nearest'](cursor.value.cell);
  return desk.selection.length > 0 || !under ? desk.selection : [under];
}

export function removeTiles(hand: Hand, tiles = targetsOf(hand)): void {
  const { grid } = hand.desk;
  if (tiles.length > 0) hand.apply(tiles.length === 1 ? takeAway(grid, tiles[0]!) : replace(grid, tiles, []));
}

export function copySelection(hand: Hand): void {
  const tiles = targetsOf(hand);
  if (tiles.length > 0) hand.clipboard.value = tiles;
}

export function takeStamp(hand: Hand): void {
  const tiles = hand.clipboard.peek();
  if (tiles.length > 0) hand.take({ type: 'stamp', tiles });
}

/** The piece or paint in hand, the side that the cursor marks, or else the selection. */
export function turnHeld(hand: Hand): void {
  const [brush, cursor] = [hand.brush.peek(), hand.cursor.peek()];
  const justLaid =
    hand.desk.selection.length > 0 && (!cursor || hand.desk.selection[0] === hand.desk.grid.at(cursor.cell));
  if (brush.type === 'piece' && !justLaid) hand.brush.value = { ...brush, turns: (brush.turns + 1) % 4 };
  else if (brush.type === 'paint')
    hand.take({ ...brush, surface: SURFACES[(SURFACES.indexOf(brush.surface) + 1) % SURFACES.length]! });
  else if (brush.type === 'side' && cursor)
    hand.cursor.value = { ...cursor, side: turnSide(cursor.side, 'east') };
  else turnSelection(hand);
}

export function changeLevel(hand: Hand, by: number): void {
  if (hand.brush.peek().type === 'select' && hand.desk.selection.length > 0) raiseSelection(hand, by);
  else hand.pinLevel(by);
}

/** Finishes the wiring under way, with a mate laid along the lane. */
export function wireByItself(hand: Hand): void {
  const brush = hand.brush.peek();
  if (brush.type !== 'wire') return;
  const { grid } = hand.desk;
  const spot = spotForMate(grid, brush.from);
  if (hand.apply(spot ? wireTo(grid, brush.from, spot) : { refused: 'There is no bare lane for it' }))
    hand.take(brush.after);
}

/** One step back: from wiring or pasting, then the selection, then a fixed level, and last the brush. */
export function putDown(hand: Hand): void {
  const brush = hand.brush.peek();
  if (brush.type === 'wire') hand.take(brush.after);
  else if (brush.type !== 'stamp' && hand.desk.selection.length > 0) hand.desk.select([]);
  else if (brush.type !== 'stamp' && hand.pinned.peek()) hand.pinned.value = false;
  else hand.take({ type: 'select' });
}

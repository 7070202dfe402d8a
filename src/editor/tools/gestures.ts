// What a press, a drag and a release do with each brush.
import type { Cell, Tile } from '#sim/golf/course/course.ts';
import { move, paste, pivotOf } from '#sim/golf/edit/arrange.ts';
import { beside, boxAround, offsetBetween, sameColumn } from '#sim/golf/edit/footprint.ts';
import { Lane, stepsBetween, withSide } from '#sim/golf/edit/lane.ts';
import { wireTo } from '#sim/golf/edit/mates.ts';
import { place } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import { withFields } from '#sim/golf/edit/tiles.ts';
import { isLoose } from '#sim/golf/edit/wires.ts';
import type { Brush, Cursor } from './brush.ts';
import type { Hand } from './hand.ts';
import { removeTiles } from './selection.ts';

/** Its changes are grouped under the gesture itself, so that it is one step to undo and can be called off. */
export interface Gesture {
  /** If set, the pointer is followed on the plane of this level, whatever lies under it. */
  readonly level?: number;
  move?(cursor: Cursor): void;
  end?(cursor: Cursor): void;
}

function layPiece(hand: Hand, { piece, turns }: Brush & { type: 'piece' }, cursor: Cursor): void {
  const { desk } = hand;
  const under = desk.grid.at(cursor.cell);
  // Laying a piece on its like would only lose its options.
  if (under?.tile === piece.tile && turns === 0) {
    desk.select([under]);
    return;
  }
  const { result } = place(desk.grid, piece, cursor, turns);
  if (!hand.apply(result)) return;
  const tile = result.made[0]!;
  if (!cursor.pinned) hand.level.value = tile.at[1];
  if (isLoose(result.hole.tiles, tile)) hand.startWiring(tile);
}

function dragLane(hand: Hand, brush: Brush & { type: 'piece' }, start: Cursor): Gesture {
  const { desk } = hand;
  const { grid } = desk;
  const lane = new Lane(grid, start, brush.piece.surface);
  let dragged = false;
  const show = (): void => {
    if (lane.hole !== desk.hole) hand.click('move');
    if (lane.hole === grid.hole) desk.cancel(gesture);
    else desk.setHole(lane.hole, [], gesture);
    if (!start.pinned) hand.level.value = lane.end[1];
  };
  const gesture: Gesture = {
    get level() {
      return lane.end[1];
    },
    move: ({ cell }) => {
      dragged ||= !sameColumn(cell, start.cell);
      lane.drawTo(cell);
      show();
    },
    end: () => {
      const under = grid.at(start.cell);
      if (dragged || lane.hole !== grid.hole) return;
      // A plain click that laid nothing selects the tile that is there, or else learns what is in the way.
      if (under) desk.select([under]);
      else layPiece(hand, brush, start);
    },
  };
  show();
  return gesture;
}

/** Changes every tile that the pointer passes over, however fast it goes. */
function sweep(hand: Hand, start: Cursor, change: (tile: Tile) => readonly Tile[]): Gesture {
  const touched = new Set<string>();
  const touch = (cell: Cell, exact: boolean): void => {
    const { grid } = hand.desk;
    const tile = exact ? grid.at(cell) : grid.nearest(cell);
    if (!tile || touched.has(`${cell[0]} ${cell[2]}`)) return;
    touched.add(`${cell[0]} ${cell[2]}`);
    const made = change(tile);
    if (JSON.stringify(made) === JSON.stringify([tile])) return;
    if (hand.apply(replace(grid, [tile], made), gesture)) hand.click('move');
    hand.desk.select([]);
  };
  let last = start.cell;
  const gesture: Gesture = {
    move: ({ cell, pinned }) => {
      for (const side of stepsBetween(last, cell).slice(0, -1)) {
        last = beside(last, side);
        touch(last, pinned === true);
      }
      last = cell;
      touch(cell, true);
    },
  };
  touch(start.cell, true);
  return gesture;
}

/** A click on a piece may leave the lane under it. A drag takes everything. */
function dragEraser(hand: Hand, start: Cursor): Gesture {
  const under = hand.desk.grid.at(start.cell);
  const erasing = sweep(hand, start, () => []);
  const afterFirst = hand.desk.hole;
  erasing.end = () => {
    if (!under || hand.desk.hole !== afterFirst) return;
    hand.desk.cancel(erasing);
    removeTiles(hand, [under]);
  };
  return erasing;
}

function dragSelection(hand: Hand, tiles: readonly Tile[], start: Cursor): Gesture {
  const { desk } = hand;
  const { grid } = desk;
  let last = start.cell;
  desk.select(tiles);
  const gesture: Gesture = {
    level: start.cell[1],
    move: ({ cell }) => {
      if (sameColumn(cell, last)) return;
      last = cell;
      const [east, , south] = offsetBetween(start.cell, cell);
      if (sameColumn(cell, start.cell)) desk.cancel(gesture);
      else if (hand.apply(move(grid, tiles, [east, 0, south]), gesture)) hand.click('move');
    },
  };
  return gesture;
}

function dragBox(hand: Hand, start: Cursor, kept: readonly Tile[]): Gesture {
  const { desk } = hand;
  const under = desk.grid.at(start.cell);
  desk.select(
    under && kept.includes(under)
      ? kept.filter((tile) => tile !== under)
      : [...kept, ...(under ? [under] : [])],
  );
  const column = ([x, level, z]: Cell): { min: Cell; max: Cell } => ({
    min: [x, start.pinned ? level : -Infinity, z],
    max: [x, start.pinned ? level : Infinity, z],
  });
  let last = start.cell;
  return {
    level: start.cell[1],
    move: ({ cell }) => {
      if (sameColumn(cell, last)) return;
      last = cell;
      desk.select([
        ...new Set([...kept, ...desk.grid.within(boxAround([column(start.cell), column(cell)]))]),
      ]);
    },
  };
}

/** Where a stamp goes for a cursor: its middle tile under it, at its level. */
export function stampOffset(tiles: readonly Tile[], { cell }: Cursor): Cell {
  return offsetBetween(pivotOf(tiles), cell);
}

/** `adding` is Shift: the selection grows. */
export function beginGesture(hand: Hand, start: Cursor, adding: boolean): Gesture {
  const { desk } = hand;
  const brush = hand.brush.peek();
  const under = desk.grid.at(start.cell);
  switch (brush.type) {
    case 'piece':
      if (brush.piece.tile === 'floor') return dragLane(hand, brush, start);
      return { end: (cursor) => layPiece(hand, hand.brush.peek() as typeof brush, cursor) };
    case 'erase':
      return dragEraser(hand, start);
    case 'paint':
      return sweep(hand, start, (tile) => [withFields(tile, { surface: brush.surface })]);
    case 'side': {
      const open = !under?.open?.includes(start.side);
      return sweep(hand, start, (tile) => [withSide(tile, start.side, open)]);
    }
    case 'select': {
      const held = under && desk.selection.includes(under);
      if (!under || adding || (!held && under.tile === 'floor'))
        return dragBox(hand, start, adding ? desk.selection : []);
      return dragSelection(hand, held ? desk.selection : [under], start);
    }
    case 'pick':
      return { end: () => under && hand.take({ type: 'piece', piece: under, turns: 0 }) };
    case 'stamp':
      return {
        end: (cursor) => {
          const { tiles } = hand.brush.peek() as typeof brush;
          if (hand.apply(paste(desk.grid, tiles, stampOffset(tiles, cursor)))) hand.take({ type: 'select' });
        },
      };
    case 'wire':
      return { end: (cursor) => hand.apply(wireTo(desk.grid, brush.from, cursor)) && hand.take(brush.after) };
    case 'pan':
      return {};
  }
}

// What keys and buttons do to the selection or the brush.
import { turnSide } from '#sim/golf/course/compass.ts';
import { SURFACES, type Tile } from '#sim/golf/course/course.ts';
import { mirrorTiles, moveTiles, turnTiles } from '#sim/golf/edit/arrange.ts';
import { findPartnerCell, wireTo } from '#sim/golf/edit/auto-wire.ts';
import { removeTile } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import type { ToolState } from './tool-state.ts';

function rearrange(tools: ToolState, change: (tiles: readonly Tile[]) => Tile[]): void {
  const brush = tools.brush.peek();
  const { grid, selection } = tools.doc;
  if (brush.type === 'stamp') tools.setBrush({ ...brush, tiles: change(brush.tiles) });
  else if (selection.length > 0) tools.apply(replace(grid, selection, change(selection)));
}

export function turnSelection(tools: ToolState): void {
  rearrange(tools, turnTiles);
}

export function mirrorSelection(tools: ToolState): void {
  rearrange(tools, mirrorTiles);
}

export function raiseSelection(tools: ToolState, by: number): void {
  const { grid, selection } = tools.doc;
  tools.apply(moveTiles(grid, selection, [0, by, 0]));
}

/** The selection, or else the tile under the cursor. */
function targetsOf({ doc, cursor }: ToolState): readonly Tile[] {
  // A piece takes the height of the lane that it joins, which may not be the cursor's.
  const under = cursor.value && doc.grid[cursor.value.pinned ? 'at' : 'nearest'](cursor.value.cell);
  return doc.selection.length > 0 || !under ? doc.selection : [under];
}

export function removeTiles(tools: ToolState, tiles = targetsOf(tools)): void {
  const { grid } = tools.doc;
  if (tiles.length > 0)
    tools.apply(tiles.length === 1 ? removeTile(grid, tiles[0]!) : replace(grid, tiles, []));
}

/** Returns whether there was anything to copy. */
export function copySelection(tools: ToolState): boolean {
  const tiles = targetsOf(tools);
  if (tiles.length > 0) tools.clipboard.value = tiles;
  return tiles.length > 0;
}

export function startPaste(tools: ToolState): void {
  const tiles = tools.clipboard.peek();
  if (tiles.length > 0) tools.setBrush({ type: 'stamp', tiles });
}

/** Turns the brush's piece, or picks the next paint or the cursor's next side. Otherwise it turns the selection. */
export function turnBrushOrSelection(tools: ToolState): void {
  const [brush, cursor] = [tools.brush.peek(), tools.cursor.peek()];
  const justLaid =
    tools.doc.selection.length > 0 && (!cursor || tools.doc.selection[0] === tools.doc.grid.at(cursor.cell));
  if (brush.type === 'piece' && !justLaid) tools.brush.value = { ...brush, turns: (brush.turns + 1) % 4 };
  else if (brush.type === 'paint')
    tools.setBrush({ ...brush, surface: SURFACES[(SURFACES.indexOf(brush.surface) + 1) % SURFACES.length]! });
  else if (brush.type === 'side' && cursor)
    tools.cursor.value = { ...cursor, side: turnSide(cursor.side, 'east') };
  else turnSelection(tools);
}

export function changeLevel(tools: ToolState, by: number): void {
  if (tools.brush.peek().type === 'select' && tools.doc.selection.length > 0) raiseSelection(tools, by);
  else tools.pinLevel(by);
}

/** Finishes the wiring under way, with a partner laid along the lane. */
export function autoWire(tools: ToolState): void {
  const brush = tools.brush.peek();
  if (brush.type !== 'wire') return;
  const { grid } = tools.doc;
  const target = findPartnerCell(grid, brush.from);
  if (tools.apply(target ? wireTo(grid, brush.from, target) : { refused: { code: 'no-room-for-partner' } }))
    tools.setBrush(brush.after);
}

/** What Escape does. It cancels wiring or pasting first, then the selection, then a fixed level, and last the brush. */
export function putDown(tools: ToolState): void {
  const brush = tools.brush.peek();
  if (brush.type === 'wire') tools.setBrush(brush.after);
  else if (brush.type !== 'stamp' && tools.doc.selection.length > 0) tools.doc.select([]);
  else if (brush.type !== 'stamp' && tools.pinned.peek()) tools.pinned.value = false;
  else tools.setBrush({ type: 'select' });
}

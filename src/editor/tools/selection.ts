// What keys and buttons do to the selection or the brush.
import { wrap } from '#sim/core/scalar.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import { SURFACES, type Tile } from '#sim/golf/course/course.ts';
import {
  type Arrangement,
  carry,
  type HoleParts,
  mirroring,
  moveParts,
  rearranged,
  turning,
} from '#sim/golf/edit/arrange.ts';
import { findPartnerCell, findPartnerSpot, wireTo, wireToSpot } from '#sim/golf/edit/auto-wire.ts';
import { TileGrid } from '#sim/golf/edit/grid.ts';
import { removeTile } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { roundHeight, withTheirLoad } from '#sim/golf/edit/shapes/motion.ts';
import { knotSpot, shapeAlong } from '#sim/golf/edit/shapes/pick.ts';
import { canRemoveKnot, changeKnot, removeKnot } from '#sim/golf/edit/shapes/points.ts';
import {
  contentsOf,
  type EditedShape,
  everyShape,
  isGridOnly,
  withoutShapes,
} from '#sim/golf/edit/shapes/refs.ts';
import { SCULPT_MODES } from '#sim/golf/edit/shapes/sculpt.ts';
import { SKETCH_KINDS } from '#sim/golf/edit/shapes/sketch.ts';
import { isOnGrid } from '#sim/golf/edit/tiles.ts';
import { sightOf } from './brush.ts';
import { BRUSH_RADII, type ToolState } from './tool-state.ts';

function after<Item>(items: readonly Item[], item: Item, by = 1): Item {
  return items[wrap(items.indexOf(item) + by, items.length)]!;
}

function rearrange(
  tools: ToolState,
  arrange: (tiles: readonly Tile[], shapes: readonly EditedShape[]) => Arrangement,
): void {
  const brush = tools.brush.peek();
  const { grid, selection: tiles, shapes, selectedCount } = tools.doc;
  if (brush.type === 'stamp') {
    const { contents } = brush;
    tools.setBrush({
      ...brush,
      contents: rearranged(contents, arrange(contents.tiles, everyShape(contents))),
    });
  } else if (selectedCount > 0) {
    const change = arrange(tiles, shapes);
    tools.apply(
      carry(grid, { tiles, shapes }, change.motion, (moved) => replace(moved, tiles, change.tiles(tiles))),
    );
  }
}

export function turnSelection(tools: ToolState): void {
  rearrange(tools, (tiles, shapes) => turning(tiles, shapes, tools.turnStep));
}

export function mirrorSelection(tools: ToolState): void {
  rearrange(tools, mirroring);
}

/** Whether the selected point has a height of its own, as on a lane or a path. */
export function knotRises({ doc: { shape, knot } }: ToolState): boolean {
  return shape !== undefined && knot !== undefined && knotLineOf(shape).knots[knot]?.y !== undefined;
}

/** Tiles go by levels, and shapes by the snapping step. */
export function raiseSelection(tools: ToolState, by: number): void {
  const { grid, hole, selection: tiles, shapes, shape, knot } = tools.doc;
  const rise = by * tools.step;
  if (knotRises(tools))
    tools.apply(changeKnot(hole, shape!, knot!, { y: roundHeight(knotSpot(hole, shape!, knot!).y + rise) }));
  else if (tiles.length > 0) tools.apply(moveParts(grid, { tiles, shapes }, [0, by, 0]));
  else tools.apply(carry(grid, { tiles, shapes }, { offset: [0, rise, 0] }));
}

/** The selection, or else what is under the cursor. */
function targetsOf({ doc, cursor: { value: cursor }, reach }: ToolState): HoleParts {
  if (doc.selectedCount > 0 || !cursor) return { tiles: doc.selection, shapes: doc.shapes };
  const shape = shapeAlong(doc.hole, sightOf(cursor), reach.peek());
  // A piece takes the height of the lane that it joins, which may not be the cursor's.
  const under = doc.grid[cursor.pinned ? 'at' : 'nearest'](cursor.cell);
  return { tiles: under && !shape ? [under] : [], shapes: shape ? [shape] : [] };
}

/** What stands on a green or a lane goes with it. */
export function removeParts(tools: ToolState, { tiles, shapes } = targetsOf(tools), group?: unknown): void {
  const { doc } = tools;
  if (tiles.length + shapes.length === 0) return;
  const hole = withoutShapes(doc.hole, withTheirLoad(doc.hole, shapes));
  const grid = hole === doc.hole ? doc.grid : new TileGrid(hole);
  tools.apply(tiles.length === 1 ? removeTile(grid, tiles[0]!) : replace(grid, tiles, []), group);
}

/** What Delete does. It takes the last point drawn first, then the selected point, and last whole things. */
export function removeSelection(tools: ToolState): void {
  const { hole, shape, knot } = tools.doc;
  if (tools.points.peek().length > 0) tools.points.value = tools.points.peek().slice(0, -1);
  else if (!shape || knot === undefined) removeParts(tools);
  else
    tools.apply(
      canRemoveKnot(shape, knot) ? removeKnot(hole, shape, knot) : { refused: { code: 'needs-point' } },
    );
}

/** Returns whether there was anything to copy. */
export function copySelection(tools: ToolState): boolean {
  const { tiles, shapes } = targetsOf(tools);
  const contents = contentsOf(tiles, withTheirLoad(tools.doc.hole, shapes, tiles));
  const isEmpty = tiles.length === 0 && isGridOnly(contents);
  if (!isEmpty) tools.clipboard.value = contents;
  return !isEmpty;
}

export function startPaste(tools: ToolState): void {
  const contents = tools.clipboard.peek();
  if (contents) tools.setBrush({ type: 'stamp', contents });
}

/** Turns the brush's piece, or picks the brush's next mode or the cursor's next side. Otherwise it turns the selection. */
export function turnBrushOrSelection(tools: ToolState): void {
  const [brush, cursor, { doc }] = [tools.brush.peek(), tools.cursor.peek(), tools];
  const isUnderCursor = (): boolean =>
    doc.shape
      ? doc.shape.value === shapeAlong(doc.hole, sightOf(cursor!), tools.reach.peek())?.value
      : doc.selection[0] === doc.grid.at(cursor!.cell);
  const justLaid = doc.selectedCount > 0 && (!cursor || isUnderCursor());
  if (brush.type === 'piece' && !justLaid) tools.brush.value = { ...brush, turns: (brush.turns + 1) % 4 };
  else if (brush.type === 'prop' && !justLaid)
    tools.brush.value = { ...brush, heading: (brush.heading + 45) % 360 };
  else if (brush.type === 'paint') tools.setBrush({ ...brush, surface: after(SURFACES, brush.surface) });
  else if (brush.type === 'draw') tools.setBrush({ ...brush, list: after(SKETCH_KINDS, brush.list) });
  else if (brush.type === 'sculpt') tools.setBrush({ ...brush, mode: after(SCULPT_MODES, brush.mode) });
  else if (brush.type === 'side' && cursor)
    tools.cursor.value = { ...cursor, side: turnSide(cursor.side, 'east') };
  else turnSelection(tools);
}

/** Whether the brush in hand has a radius. */
export function hasRadius({
  brush: {
    value: { type },
  },
  doc: { hole },
}: ToolState): boolean {
  return type === 'sculpt' || (type === 'paint' && Boolean(hole.greens?.length || hole.lanes?.length));
}

export function resizeBrush({ radius }: ToolState, by: number): void {
  radius.value = after<number>(BRUSH_RADII, radius.peek(), by);
}

export function changeLevel(tools: ToolState, by: number): void {
  if (tools.brush.peek().type === 'select' && tools.doc.selectedCount > 0) raiseSelection(tools, by);
  else tools.pinLevel(by);
}

/** Finishes the wiring under way, with a partner laid along the lane. */
export function autoWire(tools: ToolState): void {
  const brush = tools.brush.peek();
  if (brush.type !== 'wire') return;
  const [{ grid, hole }, { from }] = [tools.doc, brush];
  const [cell, spot] = isOnGrid(from)
    ? [findPartnerCell(grid, from)]
    : [undefined, findPartnerSpot(hole, from)];
  const result = cell ? wireTo(grid, from, cell) : spot && wireToSpot(hole, from, spot);
  if (tools.apply(result ?? { refused: { code: 'no-room-for-partner' } })) tools.setBrush(brush.after);
}

/** What Escape does. It cancels wiring, pasting or drawing first, then the selection, then a fixed level, and last the brush. */
export function putDown(tools: ToolState): void {
  const brush = tools.brush.peek();
  if (brush.type === 'wire') tools.setBrush(brush.after);
  else if (tools.points.peek().length > 0) tools.points.value = [];
  else if (tools.doc.knot !== undefined) tools.doc.select([], tools.doc.shapes);
  else if (brush.type !== 'stamp' && tools.doc.selectedCount > 0) tools.doc.select([]);
  else if (brush.type !== 'stamp' && tools.pinned.peek()) tools.pinned.value = false;
  else tools.setBrush({ type: 'select' });
}

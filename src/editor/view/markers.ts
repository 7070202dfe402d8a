// Draws the editor's flat markers over the hole: the cursor, the selection, issues, wires and coins.

import type { GridCursor } from '#editor/tools/brush.ts';
import type { Preview } from '#editor/tools/preview.ts';
import type { ToolState } from '#editor/tools/tool-state.ts';
import { signalColour } from '#golf/view/course/palette.ts';
import { addScaled, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { directionOf, turnSide } from '#sim/golf/course/compass.ts';
import type { Coin, Hole, Tile } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import { isWarning } from '#sim/golf/edit/issues.ts';
import { placeablesOf, settingsOf } from '#sim/golf/edit/tiles.ts';
import { canWire, linkOf, partnersOf } from '#sim/golf/edit/wires.ts';
import { MARK, type Marks } from './marks.ts';
import { drawFreeCursor, drawShapeMarkers, footOf } from './shape-markers.ts';

const { white: WHITE, gold: GOLD, red: RED, ink: INK, blue: BLUE } = MARK;
/** More wires than this would hide the hole. */
const MAX_WIRES = 48;
const UNDIRECTED = /^(floor|cup|post|bumper|mound|volcano|bowl|funnel|plate|key|magnet|turntable|spinner)$/;

/** A tile's outline on its floor, which for a ramp slopes. */
function cornersOf(tile: Tile, inset = 0.03): Vec3[] {
  const { bounds, position, facing } = footprintOf(tile).placed;
  const { min, max } = bounds;
  const ahead = directionOf(facing);
  return [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([east, south]) => {
    const isAhead = ahead.x * (east! - 0.5) + ahead.z * (south! - 0.5) > 0;
    const [x, z] = [east ? max.x - inset : min.x + inset, south ? max.z - inset : min.z + inset];
    return vec3(x, isAhead ? max.y : position.y, z);
  });
}

function highlight(marks: Marks, tile: Tile, colour: number, opacity: number, width = 0.045): void {
  marks.fill(cornersOf(tile), colour, opacity);
  marks.outline(cornersOf(tile), width, colour);
}

function cross(marks: Marks, tile: Tile): void {
  const [a, b, c, d] = cornersOf(tile, 0.28) as [Vec3, Vec3, Vec3, Vec3];
  for (const [width, colour] of [
    [0.15, WHITE],
    [0.1, RED],
  ] as const) {
    marks.line(a, c, width, colour);
    marks.line(b, d, width, colour);
  }
}

function arrow(marks: Marks, tile: Tile, colour: number): void {
  const { facing, bounds, position } = footprintOf(tile).placed;
  const [ahead, right] = [directionOf(facing), directionOf(turnSide(facing, 'east'))];
  const edge = ahead.x + ahead.z > 0 ? bounds.max : bounds.min;
  const base = vec3(ahead.x ? edge.x : position.x, bounds.max.y, ahead.z ? edge.z : position.z);
  const point = (along: number, aside: number): Vec3 =>
    addScaled(vec3(), addScaled(vec3(), base, ahead, along), right, aside);
  marks.fill([point(0.08, -0.17), point(0.3, 0), point(0.08, 0.17)], colour);
}

function drawWires(marks: Marks, hole: Hole): void {
  const wired = placeablesOf(hole).filter(linkOf);
  let left = MAX_WIRES;
  for (const [index, item] of wired.entries()) {
    for (const partner of left > 0 ? partnersOf(wired.slice(index + 1), item).slice(0, left) : []) {
      marks.arc(footOf(hole, item), footOf(hole, partner), signalColour(settingsOf(item)));
      left--;
    }
  }
}

/** Much larger than a real coin, to be seen from above. One that gives time is drawn as a clock. */
function drawCoin(marks: Marks, { at, gives }: Coin): void {
  const { x, y, z } = centreOf(at);
  const point = (radius: number, turns: number): Vec3 =>
    vec3(x + radius * Math.sin(2 * Math.PI * turns), y + 0.05, z - radius * Math.cos(2 * Math.PI * turns));
  const disc = (radius: number, colour: number): void =>
    marks.fill(
      Array.from({ length: 14 }, (_, corner) => point(radius, corner / 14)),
      colour,
    );
  disc(0.14, INK);
  disc(0.12, gives === 'time' ? BLUE : GOLD);
  disc(gives === 'time' ? 0.085 : 0.06, gives === 'time' ? WHITE : 0xfff1a8);
  if (gives === 'time')
    for (const turns of [0, 0.25]) marks.line(point(0, 0), point(0.055, turns), 0.02, INK);
}

function drawCursor(marks: Marks, tools: ToolState, cursor: GridCursor, { ghost, refused }: Preview): void {
  const brush = tools.brush.value;
  const under = tools.doc.grid.at(cursor.cell);
  const tiles = ghost.length > 0 ? ghost : [under ?? { at: cursor.cell, tile: 'floor' }];
  const colour = refused || (brush.type === 'erase' && under) ? RED : WHITE;
  for (const tile of tiles)
    highlight(marks, tile, colour, colour === RED ? 0.3 : ghost.length > 0 ? 0 : 0.12);
  if (refused) cross(marks, tiles[0]!);
  else if (ghost.length === 1 && !UNDIRECTED.test(ghost[0]!.tile)) arrow(marks, ghost[0]!, WHITE);
  if (brush.type === 'side' && under) {
    const first = ['north', 'east', 'south', 'west'].indexOf(cursor.side);
    marks.line(cornersOf(under)[first]!, cornersOf(under)[(first + 1) % 4]!, 0.14, GOLD);
  }
  if (brush.type === 'wire' && under !== brush.from) {
    const end = vec3(cursor.cell[0], tiles[0]!.at[1] * LEVEL_HEIGHT, cursor.cell[2]);
    marks.arc(footOf(tools.doc.hole, brush.from), end, refused ? RED : WHITE);
  }
}

export function drawMarkers(marks: Marks, tools: ToolState, preview: Preview): void {
  const { hole, selection, issues } = tools.doc;
  const [brush, cursor] = [tools.brush.value, tools.cursor.value];
  for (const coin of hole.coins ?? []) drawCoin(marks, coin);
  for (const issue of issues) {
    const { tile } = issue;
    if (tile && !selection.includes(tile)) highlight(marks, tile, isWarning(issue) ? GOLD : RED, 0.1, 0.03);
  }
  for (const tile of selection) highlight(marks, tile, GOLD, selection.length > 1 ? 0.2 : 0);
  if (selection.length === 1 && !UNDIRECTED.test(selection[0]!.tile)) arrow(marks, selection[0]!, GOLD);
  if (brush.type === 'wire')
    for (const tile of hole.tiles) if (canWire(brush.from, tile)) highlight(marks, tile, BLUE, 0.25);
  drawWires(marks, hole);
  drawShapeMarkers(marks, tools, preview);
  if (cursor && brush.type !== 'pan' && !drawFreeCursor(marks, tools, cursor, preview))
    drawCursor(marks, tools, cursor, preview);
}

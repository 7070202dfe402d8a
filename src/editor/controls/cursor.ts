// Moves the cursor for the keys and a gamepad.
import type { Editor } from '#editor/editor.ts';
import { cursorOn, sightOf } from '#editor/tools/brush.ts';
import { vec3 } from '#sim/core/vec3.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import { directionOf, turnSide } from '#sim/golf/course/compass.ts';
import { type Cell, LIMITS } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { stepFrom } from '#sim/golf/course/shapes/curve.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { inBounds, neighbourCell } from '#sim/golf/edit/footprint.ts';
import { spotAlong } from '#sim/golf/edit/shapes/floors.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { positionOf } from '#sim/golf/edit/shapes/pieces.ts';
import { snapPoint } from '#sim/golf/edit/shapes/plan.ts';
import { isGridOnly } from '#sim/golf/edit/shapes/refs.ts';
import { isPieceOnly, placeablesOf } from '#sim/golf/edit/tiles.ts';

/** Off the grid the cursor takes the longest of these steps that cannot pass over a handle. */
const FINE_STEPS = [1, 0.5, 0.25, 0.1, 0.05];

/** How far the keys move the cursor, in metres, or nothing where it keeps to the cells. */
function fineStepOf({ tools, gestures }: Editor): number | undefined {
  const [brush, { hole }] = [tools.brush.peek(), tools.doc];
  const isLane = brush.type === 'piece' && brush.piece.tile === 'floor';
  const isFree =
    brush.type === 'piece'
      ? isPieceOnly(brush.piece) || !tools.snaps.peek()
      : /^(draw|sculpt|coin|prop)$/.test(brush.type);
  if (isLane || (!isFree && isGridOnly(hole))) return undefined;
  return gestures.gesture.peek()?.step ?? FINE_STEPS.find((step) => step <= 1.4 * tools.reach.peek()) ?? 0.05;
}

function stepFinely({ tools, doc, camera, gestures }: Editor, step: number, side?: CompassSide): void {
  const [now, pinned, level] = [tools.cursor.peek(), tools.pinned.peek(), tools.level.peek()];
  const home = doc.shapes[0]
    ? knotLineOf(doc.shapes[0]).knots[doc.knot ?? 0]!.at
    : positionOf(
        doc.selection[0] ??
          placeablesOf(doc.hole).find(({ tile }) => tile === 'tee') ?? { tile: 'tee', position: [0, 0] },
      );
  const from = now ? spotAlong(doc.hole, sightOf(now)).at : home;
  const { x, z } = now && side ? directionOf(side) : vec3();
  // A drag keeps its offset from what it holds, and anything else keeps to the steps' own grid.
  const at = snapPoint(stepFrom(from, [x, z], step), gestures.gesture.peek()?.step || !now ? 0.001 : step);
  const cursor = cursorOn(at, level, pinned);
  const tile = pinned ? undefined : doc.grid.nearest(cursor.cell);
  const y = level * LEVEL_HEIGHT;
  if (Math.max(...at.map(Math.abs)) > LIMITS.reach) return;
  gestures.point({
    ...cursorOn(at, tile?.at[1] ?? level, pinned),
    sight: { at, y, near: pinned ? y : undefined },
  });
  camera.keepInView(vec3(at[0], y, at[1]));
}

/** The first step only brings the cursor out, on the selection or the tee. */
export function stepCursor(editor: Editor, onScreen?: CompassSide): void {
  const [{ tools, doc, camera, gestures }, fine] = [editor, fineStepOf(editor)];
  if (fine) {
    stepFinely(editor, fine, onScreen && turnSide(camera.up, onScreen));
    return;
  }
  const [now, pinned] = [tools.cursor.peek(), tools.pinned.peek()];
  const side = onScreen ? turnSide(camera.up, onScreen) : (now?.side ?? camera.up);
  const home = (doc.selection[0] ?? doc.grid.tee)?.at ?? [0, 0, 0];
  const [x, level, z] = now && onScreen ? neighbourCell(now.cell, side) : (now?.cell ?? home);
  const column: Cell = [x, now || pinned ? tools.level.peek() : level, z];
  const tile = pinned ? undefined : doc.grid.nearest(column);
  const cell: Cell = [x, tile?.at[1] ?? column[1], z];
  if (!inBounds(cell)) return;
  gestures.point({ cell, pinned, side });
  camera.keepInView(centreOf(cell));
}

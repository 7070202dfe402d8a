import { freeFormArt } from '#golf/view/course/art.ts';
import { frameMatrix } from '#platform/model/transform.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import { type CourseContext, isDraped } from './tile-context.ts';

/** Draws what lies or stands on the floor at a tile or piece. */
export function drawOnFloor(
  course: CourseContext,
  tile: PlacedTile,
  draw: (course: CourseContext) => void,
): void {
  if (isDraped(tile)) freeFormArt().drawDraped(course, frameMatrix(tile), draw);
  else draw(course);
}

// Keeps the points of a line that is not finished, so that a reload does not lose them.
import * as v from 'valibot';
import type { VisitStore } from '#platform/storage/visit.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import { PIECE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { SKETCH_KINDS } from '#sim/golf/edit/shapes/sketch.ts';
import type { Brush } from './brush.ts';
import type { ToolState } from './tool-state.ts';

const keptSchema = v.object({
  course: v.string(),
  hole: v.number(),
  brush: v.variant('type', [
    v.object({ type: v.literal('draw'), list: v.picklist(SKETCH_KINDS) }),
    v.object({
      type: v.literal('piece'),
      piece: v.looseObject({
        at: v.tuple([v.number(), v.number(), v.number()]),
        tile: v.picklist(PIECE_NAMES),
      }),
      turns: v.number(),
    }),
  ]),
  points: v.pipe(
    v.array(v.object({ at: v.tuple([v.number(), v.number()]), y: v.number() })),
    v.maxLength(LIMITS.points),
  ),
});

/** Takes up the line that this tab left in the open hole, and keeps it from then on. Returns how to stop. */
export function keepLine(tools: ToolState, store: Pick<VisitStore, 'read' | 'write'>): () => void {
  const { doc } = tools;
  const kept = store.read();
  if (v.is(keptSchema, kept) && kept.course === doc.id && kept.hole === doc.index) {
    tools.setBrush(kept.brush as Brush);
    tools.points.value = kept.points;
  }
  return tools.points.subscribe((points) =>
    store.write(
      points.length > 0 ? { course: doc.id, hole: doc.index, brush: tools.brush.peek(), points } : undefined,
    ),
  );
}

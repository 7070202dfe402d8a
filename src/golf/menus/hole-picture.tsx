import type { VNode } from 'preact';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { useDeferredCanvas } from '#ui/deferred-canvas.ts';
import { sketchHole } from './sketch.ts';

/** A hole in miniature under its world's sky, drawn from its own geometry, so any hole has a picture. */
export function HolePicture({ hole, world }: { readonly hole: Hole; readonly world: CourseWorld }): VNode {
  const canvas = useDeferredCanvas((pen) => sketchHole(pen, compileHole(hole), world), [hole, world]);
  return (
    <span class="hole-picture" data-world={world}>
      <canvas ref={canvas} width={440} height={300} />
    </span>
  );
}

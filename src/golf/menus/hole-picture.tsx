import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CourseWorld, Hole } from '#sim/golf/course/course.ts';
import { loadShapeCompiler } from '#sim/golf/course/shape-compiler.ts';
import { useDeferredCanvas } from '#ui/deferred-canvas.ts';
import { sketchHole } from './sketch.ts';

/** A hole in miniature under its world's sky, drawn from its own geometry, so any hole has a picture. */
export function HolePicture({ hole, world }: { readonly hole: Hole; readonly world: CourseWorld }): VNode {
  const [drawable, setDrawable] = useState<Hole>();
  // If the download fails, the picture stays empty, and opening the hole reports it.
  useEffect(
    () =>
      void loadShapeCompiler([hole]).then(
        () => setDrawable(hole),
        () => {},
      ),
    [hole],
  );
  const canvas = useDeferredCanvas(
    (pen) => drawable && sketchHole(pen, compileHole(drawable), world),
    [drawable, world],
  );
  return (
    <span class="hole-picture" data-world={world}>
      <canvas ref={canvas} width={440} height={300} />
    </span>
  );
}

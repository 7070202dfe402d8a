import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { compileHole } from '../../../sim/golf/course/compile.ts';
import type { Hole, World } from '../../../sim/golf/course/course.ts';
import { sketchHole } from './sketch.ts';

/** A hole in miniature under its world's sky, drawn from its own geometry, so any hole has a picture. */
export function HolePicture({ hole, world }: { readonly hole: Hole; readonly world: World }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    // One task each, so that a grid of them fills in and never holds up the page.
    const task = setTimeout(() =>
      sketchHole(canvas.current!.getContext('2d', { willReadFrequently: true })!, compileHole(hole), world),
    );
    return () => clearTimeout(task);
  }, [hole, world]);
  return (
    <span class="hole-picture" data-world={world}>
      <canvas ref={canvas} width={440} height={300} />
    </span>
  );
}

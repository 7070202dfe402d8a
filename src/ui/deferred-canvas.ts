import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A canvas that is drawn in a task of its own, so that a grid of them fills in and never holds up the page. */
export function useDeferredCanvas(
  draw: (context: CanvasRenderingContext2D) => void,
  inputs: readonly unknown[],
): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const task = setTimeout(() => {
      // Preact cleans an effect up only after the next paint, so the task can outlive the canvas.
      const context = canvas.current?.getContext('2d', { willReadFrequently: true });
      if (context) draw(context);
    });
    return () => clearTimeout(task);
  }, inputs);
  return canvas;
}

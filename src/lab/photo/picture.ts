// Draws the stage at a size of one's choice, for a photo or the frames of a clip.
import type { Stage } from '#platform/render/stage.ts';

export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

/** The largest size of the window's shape that fits a frame, turned to suit it. Its sides are even, as video needs. */
export function fitPicture(
  window: PictureSize,
  long: number,
  short: number,
  maxScale = Infinity,
): PictureSize {
  const { width, height } = window;
  const scale = Math.min(long / Math.max(width, height), short / Math.min(width, height), maxScale);
  const even = (side: number): number => 2 * Math.max(1, Math.round((side * scale) / 2));
  return { width: even(width), height: even(height) };
}

export function createPicture({ width, height }: PictureSize): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

/**
 * Renders a frame that covers the picture, and copies it there at once, before the browser takes it away.
 * The stage keeps that resolution until its next `resize`.
 */
export function drawPicture(stage: Stage, picture: HTMLCanvasElement, seconds: number): void {
  const { renderer, size } = stage;
  const canvas = renderer.domElement;
  // The cameras have the window's shape, which may have changed since the picture was made.
  const scale = Math.max(picture.width / size.x, picture.height / size.y);
  const [width, height] = [Math.round(size.x * scale), Math.round(size.y * scale)];
  if (canvas.width !== width || canvas.height !== height) renderer.setDrawingBufferSize(width, height, 1);
  stage.render(seconds);
  const [left, top] = [(picture.width - width) >> 1, (picture.height - height) >> 1];
  picture.getContext('2d', { alpha: false })!.drawImage(canvas, left, top);
}

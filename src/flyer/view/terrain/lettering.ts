// Turns text into flat shapes, so that a sign can be written in any script with no texture and no shader of its own.

import { i18n } from '#i18n/i18n.ts';
import type { Pair } from '#platform/model/transform.ts';

export interface Lettering {
  /** Four-cornered, anticlockwise, in ems about the middle of the line. */
  readonly shapes: readonly (readonly Pair[])[];
  readonly width: number;
}

/** The left and right ends of one stroke within a row of pixels. */
type Run = readonly [left: number, right: number];

/** Runs in one row after another, whose ends lie on two straight lines. */
interface Stroke {
  readonly top: number;
  readonly runs: Run[];
}

/** In pixels: the size of the font, the height of the picture, and how far an edge may stray from its line. */
const EM = 44;
const ROWS = 64;
const TOLERANCE = 0.55;
const MAX_WIDTH = 1024;
const BLANK: Lettering = { shapes: [], width: 0 };

const traced = new Map<string, Lettering>();

function signFont(): string {
  return `600 ${EM}px ${getComputedStyle(document.documentElement).getPropertyValue('--font') || 'sans-serif'}`;
}

/** `ink` gives a pixel's cover, from 0 to 1, which places the ends between pixels. */
function runsIn(width: number, ink: (x: number) => number): Run[] {
  const runs: Run[] = [];
  let left = 0;
  for (let x = 1; x < width; x++) {
    const [before, here] = [ink(x - 1), ink(x)];
    if (before >= 0.5 === here >= 0.5) continue;
    const edge = x - 0.5 + (0.5 - before) / (here - before);
    if (here >= 0.5) left = edge;
    else runs.push([left, edge]);
  }
  return runs;
}

function continues({ runs }: Stroke, next: Run): boolean {
  const first = runs[0]!;
  return ([0, 1] as const).every(
    (end) =>
      Math.abs(next[end] - runs.at(-1)![end]) < 2 &&
      runs.every(
        (run, row) =>
          Math.abs(first[end] + ((next[end] - first[end]) * row) / runs.length - run[end]) < TOLERANCE,
      ),
  );
}

/** The shapes that cover the ink of a picture, in pixels from its top left. */
export function traceInk(width: number, height: number, ink: (x: number, y: number) => number): Pair[][] {
  const strokes: Stroke[] = [];
  let open: Stroke[] = [];
  for (let y = 0; y < height; y++)
    open = runsIn(width, (x) => ink(x, y)).map((run) => {
      const stroke = open.find((each) => each.top + each.runs.length === y && continues(each, run));
      if (stroke) stroke.runs.push(run);
      else strokes.push({ top: y, runs: [run] });
      return stroke ?? strokes.at(-1)!;
    });
  return strokes.map(({ top, runs }) => {
    const [first, last, bottom] = [runs[0]!, runs.at(-1)!, top + runs.length];
    return [
      [last[0], bottom],
      [last[1], bottom],
      [first[1], top],
      [first[0], top],
    ];
  });
}

function trace(text: string): Lettering {
  const pen = new OffscreenCanvas(MAX_WIDTH, ROWS).getContext('2d', { willReadFrequently: true })!;
  Object.assign(pen, { font: signFont(), textAlign: 'center', textBaseline: 'middle' });
  const width = Math.min(MAX_WIDTH, Math.ceil(pen.measureText(text).width) + 8);
  pen.fillText(text, width / 2, ROWS / 2, width - 8);
  const { data } = pen.getImageData(0, 0, width, ROWS);
  const shapes = traceInk(width, ROWS, (x, y) => data[4 * (y * width + x) + 3]! / 255).map((corners) =>
    corners.map(([x, y]): Pair => [(x - width / 2) / EM, (ROWS / 2 - y) / EM]),
  );
  return { shapes, width: width / EM };
}

/** It is blank where there is no canvas to draw on. */
export function letteringOf(text: string): Lettering {
  if (typeof OffscreenCanvas === 'undefined') return BLANK;
  // Two languages may write the same characters in different fonts.
  const key = `${i18n.locale} ${text}`;
  if (!traced.has(key)) traced.set(key, trace(text));
  return traced.get(key)!;
}

/** Traces some texts ahead of need, once their font is here or has failed. In flight it would drop a frame. */
export async function prepareLettering(texts: readonly string[]): Promise<void> {
  if (typeof OffscreenCanvas === 'undefined') return;
  await Promise.allSettled([document.fonts.load(signFont(), texts.join(''))]);
  for (const text of texts) letteringOf(text);
}

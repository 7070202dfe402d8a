// Reads the lines of an SVG file, in metres. The page's x is east and its y is south.

import { SVGLoader } from 'three/addons/loaders/SVGLoader.js';
import type { Path, ShapePath } from 'three/webgpu';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { planDistance, planDot, towards } from '#sim/golf/course/shapes/curve.ts';
import { boxOf } from '#sim/golf/course/shapes/region.ts';
import type { DrawnLine } from '#sim/golf/edit/shapes/drawing.ts';
import { resample, trackLength } from '#sim/golf/edit/shapes/fit.ts';
import { boxSpan } from '#sim/golf/edit/shapes/plan.ts';

const INCH = 0.0254;
const METRES_IN: Readonly<Record<string, number>> = {
  mm: 0.001,
  cm: 0.01,
  in: INCH,
  pt: INCH / 72,
  pc: INCH / 6,
  px: INCH / 96,
};
/** A line is sampled about this often across the drawing. */
const SAMPLES_ACROSS = 400;
const CURVE_DIVISIONS = 24;
/** The cosine of the least turn between two segments that is a corner. */
const CORNER_COSINE = 0.95;
const MOST_SEGMENTS = 20_000;
const MOST_LINES = 200;
const MOST_SAMPLES = 40_000;

export type SvgFault = 'not-svg' | 'no-lines' | 'too-detailed';

interface Paint {
  readonly fill?: string;
  readonly fillRule?: string;
  readonly stroke?: string;
  readonly visibility?: string;
  readonly opacity?: number;
}

/** Metres in a unit of the page. A page that is measured in pixels has no real size, so it comes out tiny. */
function scaleOf(page: Element): number {
  const [, width, unit = 'px'] =
    /^\s*([\d.e+-]+)\s*(mm|cm|in|pt|pc|px)?\s*$/.exec(page.getAttribute('width') ?? '') ?? [];
  const across = Number(
    page
      .getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)[2],
  );
  return width && across > 0 ? (Number(width) * METRES_IN[unit]!) / across : METRES_IN.px!;
}

/** Figma saves a frame's background as a first rectangle that fills the page. */
function isBackdrop({ userData }: ShapePath, page: Element): boolean {
  const node = userData!.node as Element;
  const [, , ...size] =
    page
      .getAttribute('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const fills = (side: string, axis: number): boolean =>
    ['100%', size[axis], page.getAttribute(side)].includes(node.getAttribute(side));
  return node.nodeName === 'rect' && ['width', 'height'].every(fills);
}

function isSeen({ fill, stroke = 'none', visibility, opacity }: Paint): boolean {
  return visibility !== 'hidden' && opacity !== 0 && (fill !== 'none' || stroke !== 'none');
}

/** The points of each of its segments that has any length. */
function segmentsOf({ curves }: Path): PlanPoint[][] {
  return curves
    .map((curve) =>
      curve.getPoints(
        curve.type === 'LineCurve'
          ? 1
          : curve.type === 'EllipseCurve'
            ? 4 * CURVE_DIVISIONS
            : CURVE_DIVISIONS,
      ),
    )
    .map((points) => points.map(({ x, y }): PlanPoint => [x, y]))
    .filter((points) => trackLength(points) > 0);
}

/** Joins segments into evenly sampled runs from corner to corner. */
function samplesAlong(
  given: readonly PlanPoint[][],
  closes: boolean,
  spacing: number,
): Omit<DrawnLine, 'path'> {
  const [start, end] = [given[0]![0]!, given.at(-1)!.at(-1)!];
  const gap = planDistance(start, end);
  const closed = closes || gap < spacing;
  const segments = closed && gap > spacing / 10 ? [...given, [end, start]] : given;
  const turns = (before: PlanPoint[], after: PlanPoint[]): boolean =>
    planDot(towards(before.at(-2)!, before.at(-1)!), towards(after[0]!, after[1]!)) < CORNER_COSINE;
  const runs: PlanPoint[][] = [];
  for (const [index, segment] of segments.entries()) {
    if (index === 0 || turns(segments[index - 1]!, segment)) runs.push([]);
    runs.at(-1)!.push(...segment);
  }
  const [points, corners]: [PlanPoint[], number[]] = [[], []];
  for (const [index, run] of runs.entries()) {
    if (index > 0 || (closed && turns(segments.at(-1)!, segments[0]!))) corners.push(points.length);
    points.push(...resample(run, spacing).slice(0, -1));
  }
  return { points: closed ? points : [...points, end], closed, corners };
}

function linesOf(paths: readonly ShapePath[], scale: number): DrawnLine[] | SvgFault {
  const subPaths = paths.flatMap(({ subPaths, userData }, path) =>
    subPaths.map((line) => ({ line, path, paint: userData!.style as Paint })),
  );
  if (
    subPaths.length > MOST_LINES ||
    subPaths.reduce((sum, { line }) => sum + line.curves.length, 0) > MOST_SEGMENTS
  )
    return 'too-detailed';
  const found = subPaths
    .map((each) => ({ ...each, segments: segmentsOf(each.line) }))
    .filter(({ segments }) => segments.length > 0);
  if (found.length === 0) return 'no-lines';
  const spacing = boxSpan(boxOf(found.flatMap(({ segments }) => segments.flat()))) / SAMPLES_ACROSS;
  const length = found.reduce((sum, { segments }) => sum + trackLength(segments.flat()), 0);
  if (!(length / spacing < MOST_SAMPLES)) return 'too-detailed';
  return found.map(({ line, path, paint: { fill, fillRule, stroke = 'none' }, segments }) => {
    // A fill closes an open path, unless the path is there for its stroke.
    const isFilled = fill !== 'none' && stroke === 'none';
    const { points, ...rest } = samplesAlong(segments, line.autoClose || isFilled, spacing);
    const metres = points.map(([x, y]): PlanPoint => [x * scale, y * scale]);
    return {
      ...rest,
      points: metres,
      path,
      fill: fill === 'none' ? undefined : fill,
      evenOdd: fillRule === 'evenodd',
    };
  });
}

/** Nothing, if a path's data is malformed. */
function pathsIn(text: string): ShapePath[] | undefined {
  try {
    return new SVGLoader().parse(text).paths;
  } catch {
    return undefined;
  }
}

/** Whether it has too many elements once its clones are expanded, as clones of clones soon do. */
function isHuge(page: Document): boolean {
  const waiting: Element[] = [page.documentElement];
  for (const element of waiting) {
    const link =
      element.localName === 'use' && (element.getAttribute('href') ?? element.getAttribute('xlink:href'));
    const original = link && page.getElementById(link.slice(1));
    if (waiting.length + element.childElementCount > MOST_SEGMENTS) return true;
    waiting.push(...(original ? [original] : element.children));
  }
  return false;
}

export function readSvg(text: string): DrawnLine[] | SvgFault {
  const file = new DOMParser().parseFromString(text, 'image/svg+xml');
  const page = file.documentElement;
  if (page.localName !== 'svg' || file.querySelector('parsererror')) return 'not-svg';
  if (isHuge(file)) return 'too-detailed';
  const paths = pathsIn(text);
  if (!paths) return 'not-svg';
  const seen = paths.filter(({ userData }) => isSeen(userData!.style as Paint));
  const drawn = seen.filter((path) => !isBackdrop(path, page));
  return linesOf(drawn.length > 0 ? drawn : seen, scaleOf(page));
}

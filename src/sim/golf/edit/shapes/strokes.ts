// Turns the wobbly track of a finger or a mouse into a clean line. `tolerance` is how far that may be from the track.

import { roundTo, wrap } from '#sim/core/scalar.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { planDistance, planDot, towards } from '#sim/golf/course/shapes/curve.ts';
import { circleAround } from '#sim/golf/course/shapes/pieces.ts';
import { unionOf } from '#sim/golf/course/shapes/polygons.ts';
import { areaOf, boxOf, type Contour } from '#sim/golf/course/shapes/region.ts';
import { fitLine, fitSmooth, relaxed, resample, type Samples, trackLength } from './fit.ts';
import type { KnotLine } from './knots.ts';
import { boxMiddle, lineFacets, linePoints, snapPoint } from './plan.ts';

const MOST_SAMPLES = 400;
/** A corner is looked for over this many samples each way. */
const CORNER_SAMPLES = 5;
/** The cosine of the least turn that is a corner. */
const CORNER_COSINE = 0.4;
/** A loop's ends are looked for within this share of the stroke. */
const END_SHARE = 0.2;
/** A circle's radius may vary by this share. */
const ROUNDNESS = 0.07;
const DISC_SIDES = 16;
/** A lane's inner rail keeps this radius at a bend. */
const INNER_RADIUS = 0.1;

function samplesOf(stroke: readonly PlanPoint[], closed: boolean, tolerance: number): Samples {
  const path = closed ? [...stroke, stroke[0]!] : stroke;
  const even = resample(path, Math.max(0.6 * tolerance, trackLength(path) / MOST_SAMPLES));
  return { points: closed ? even.slice(0, -1) : even, closed, corners: [] };
}

/** A corner turns as much over a few samples as over twice as many, which a tight bend does not. */
function withCorners(samples: Samples): Samples {
  const { points, closed } = relaxed(samples, 1);
  const cosineAt = (index: number, span: number): number => {
    if (!closed && (index < span || index + span >= points.length)) return 1;
    const at = (step: number): PlanPoint => points[wrap(index + step, points.length)]!;
    return planDot(towards(at(-span), at(0)), towards(at(0), at(span)));
  };
  const cosines = points.map((_, index) => cosineAt(index, CORNER_SAMPLES));
  const isSharpest = (index: number): boolean => {
    for (let step = 1; step <= CORNER_SAMPLES; step++) {
      const [before, after] = [-step, step].map((by) => cosines[wrap(index + by, points.length)]!);
      if (before! <= cosines[index]! || after! < cosines[index]!) return false;
    }
    return true;
  };
  const corners = [...points.keys()].filter(
    (index) =>
      cosines[index]! < CORNER_COSINE &&
      cosines[index]! - cosineAt(index, 2 * CORNER_SAMPLES) < 0.3 &&
      isSharpest(index),
  );
  return { ...samples, corners };
}

/** The outlines of all that the rings cover, the largest first. */
function coveredBy(rings: readonly Contour[]): Contour[] {
  return unionOf(rings).sort((a, b) => Math.abs(areaOf(b)) - Math.abs(areaOf(a)));
}

/** The circle that a ring was meant to be, if it is near enough to one. Four points make it exactly. */
function circleLike(points: readonly PlanPoint[]): KnotLine | undefined {
  const middle = boxMiddle(boxOf(points));
  const radii = points.map((point) => planDistance(point, middle));
  const mean = radii.reduce((sum, radius) => sum + radius, 0) / radii.length;
  if (radii.some((radius) => Math.abs(radius - mean) > ROUNDNESS * mean)) return undefined;
  const around = circleAround(snapPoint(middle, 0.05), Math.max(0.05, roundTo(mean, 20)), 4);
  return { knots: around.map((at) => ({ at: snapPoint(at) })), closed: true, smooth: true };
}

/** Nothing, if the rings cover too little to be meant as an outline. */
function outlineAround(rings: readonly (readonly PlanPoint[])[], tolerance: number): KnotLine | undefined {
  const [ring = []] = coveredBy(rings);
  if (Math.abs(areaOf(ring)) <= (trackLength(ring) * tolerance) / 2) return undefined;
  const samples = relaxed(withCorners(samplesOf(ring, true, tolerance)), 3);
  let line = circleLike(samples.points) ?? fitLine(samples, tolerance);
  // A loose fit may cross itself at a narrow neck.
  for (let closer = 2; closer <= 8 && coveredBy([linePoints(line)]).length > 1; closer *= 2)
    line = fitLine(samples, tolerance / closer);
  return line;
}

/** A loop is cut where its end comes nearest to its start, since a hand seldom stops just there. */
function withoutTails(points: readonly PlanPoint[]): PlanPoint[] {
  const tail = Math.floor(points.length * END_SHARE);
  let [from, to] = [0, points.length - 1];
  for (let first = 0; first < tail; first++) {
    for (let last = points.length - tail; last < points.length; last++) {
      if (planDistance(points[first]!, points[last]!) < planDistance(points[from]!, points[to]!))
        [from, to] = [first, last];
    }
  }
  return points.slice(from, to + 1);
}

export function outlineFromStroke(stroke: readonly PlanPoint[], tolerance: number): KnotLine | undefined {
  return outlineAround([withoutTails(samplesOf(stroke, false, tolerance).points)], tolerance);
}

/** All that a round brush covers, and whatever that surrounds. */
export function outlineFromBrush(stroke: readonly PlanPoint[], radius: number): KnotLine | undefined {
  const track = resample(stroke, Math.max(radius / 3, trackLength(stroke) / MOST_SAMPLES));
  const discs = track.map((at) => circleAround(at, radius, DISC_SIDES));
  return outlineAround(discs, radius / 5);
}

/** A wall or a path. It is closed if the stroke comes back to its start. */
export function lineFromStroke(stroke: readonly PlanPoint[], tolerance: number): KnotLine {
  const closed = planDistance(stroke[0]!, stroke.at(-1)!) < Math.min(3 * tolerance, trackLength(stroke) / 8);
  const samples = samplesOf(stroke, closed, tolerance);
  const line = fitLine(relaxed(withCorners(samples), 3), tolerance);
  // Neither can be smooth in one place and sharp in another.
  return line.knots.some(({ sharp }) => sharp) ? fitSmooth(relaxed(samples, 3), tolerance) : line;
}

function tightestBend(line: KnotLine): number {
  return lineFacets(line).reduce(
    (least, { from, to, tangents }) =>
      tangents ? Math.min(least, planDistance(from, to) / planDistance(...tangents)) : least,
    Infinity,
  );
}

/** Eases the bends that are too tight for a lane of this width. */
export function laneFromStroke(stroke: readonly PlanPoint[], tolerance: number, width: number): KnotLine {
  let samples = relaxed(samplesOf(stroke, false, tolerance), 4);
  let line = fitSmooth(samples, tolerance);
  for (let passes = 8; passes <= 1024 && tightestBend(line) < width / 2 + INNER_RADIUS; passes *= 2) {
    samples = samplesOf(relaxed(samples, passes).points, false, tolerance);
    line = fitSmooth(samples, tolerance);
  }
  return line;
}

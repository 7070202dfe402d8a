// Shapes as seen from above: their curves, sizes and insides.

import { clamp, roundTo } from '#sim/core/scalar.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { between, type Facet, facetsOf, planDistance } from '#sim/golf/course/shapes/curve.ts';
import { boxesMeet, boxOf, type PlanBox, Region } from '#sim/golf/course/shapes/region.ts';
import { type KnotLine, knotLineOf } from './knots.ts';
import type { EditedShape } from './refs.ts';

/** Straight stretches are cut to this length, so that they can follow a floor's height. */
const LONGEST_FACET = 0.3;

/** A point of a line, and how far it is from the point that was asked about. */
export interface FacetPoint {
  readonly at: PlanPoint;
  readonly facet: Facet;
  /** How far it is from its facet's knot to the next, 0 to 1. */
  readonly share: number;
  readonly distance: number;
}

const facets = new WeakMap<KnotLine, Facet[]>();
const regions = new WeakMap<KnotLine, Region>();
const boxes = new WeakMap<object, PlanBox>();

/** To the nearest multiple of `step` metres. */
export function snapPoint([x, z]: PlanPoint, step = 0.01): PlanPoint {
  return [roundTo(x, 1 / step), roundTo(z, 1 / step)];
}

export function lineFacets(line: KnotLine): Facet[] {
  if (!facets.has(line)) {
    const { knots, closed, smooth } = line;
    const corners = [...knots.keys()].filter((index) => knots[index]!.sharp);
    const points = knots.map(({ at }) => at);
    facets.set(line, facetsOf(points, { closed, smooth, corners, longest: LONGEST_FACET }));
  }
  return facets.get(line)!;
}

/** The corners of its facets. A closed line ends where it began. */
export function linePoints(line: KnotLine): PlanPoint[] {
  return [line.knots[0]!.at, ...lineFacets(line).map(({ to }) => to)];
}

export function nearestOnFacet(facet: Facet, point: PlanPoint): FacetPoint {
  const { from, to, shares } = facet;
  const [east, south] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * east + (point[1] - from[1]) * south) / (east * east + south * south);
  const part = clamp(along || 0, 0, 1);
  const at = between(from, to, part);
  return { at, facet, share: shares[0] + (shares[1] - shares[0]) * part, distance: planDistance(at, point) };
}

/** Nothing, if there are no facets. */
export function nearestOnFacets(stretch: readonly Facet[], point: PlanPoint): FacetPoint | undefined {
  let best: FacetPoint | undefined;
  for (const facet of stretch) {
    const found = nearestOnFacet(facet, point);
    if (!best || found.distance < best.distance) best = found;
  }
  return best;
}

export function isInside(shape: EditedShape, point: PlanPoint): boolean {
  const line = knotLineOf(shape);
  if (!regions.has(line)) regions.set(line, new Region(lineFacets(line)));
  return regions.get(line)!.contains(...point);
}

export function shapeBox(shape: EditedShape): PlanBox {
  if (!boxes.has(shape.value)) {
    const line = knotLineOf(shape);
    const widest = Math.max(...line.knots.map(({ width = 0 }) => width));
    boxes.set(shape.value, boxOf(linePoints(line), widest / 2));
  }
  return boxes.get(shape.value)!;
}

/** Its north-west and south-east corners. */
export function boxCorners([west, north, east, south]: PlanBox): [min: PlanPoint, max: PlanPoint] {
  return [
    [west, north],
    [east, south],
  ];
}

export function boxOfShapes(shapes: readonly EditedShape[]): PlanBox {
  return boxOf(shapes.map(shapeBox).flatMap(boxCorners));
}

export function boxMiddle(box: PlanBox): PlanPoint {
  return between(...boxCorners(box), 0.5);
}

export function boxSpan([west, north, east, south]: PlanBox): number {
  return Math.max(east - west, south - north);
}

export function boxHolds(box: PlanBox, point: PlanPoint, margin = 0): boolean {
  return boxesMeet(box, boxOf([point], margin));
}

// Lines and areas seen from above, indexed for point queries.
import { clamp } from '#sim/core/scalar.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { between, leftOf, planDistance, stepFrom, towards } from './curve.ts';

const BAND = 0.125;
const CROWDED = 16;
const SQUARES_PER_ROW = 1 << 15;

export interface Segment {
  readonly from: PlanPoint;
  readonly to: PlanPoint;
}

/** A closed line, with its area on its left. */
export type Contour = readonly PlanPoint[];
export type PlanBox = readonly [west: number, north: number, east: number, south: number];

export function segmentsOf(rings: readonly Contour[]): Segment[] {
  return rings.flatMap((ring) => ring.map((from, i) => ({ from, to: ring[(i + 1) % ring.length]! })));
}

/** Cuts segments into equal parts, none longer than `longest`. */
export function divided(segments: readonly Segment[], longest: number): Segment[] {
  const parts: Segment[] = [];
  for (const { from, to } of segments) {
    const count = Math.ceil(planDistance(from, to) / longest) || 1;
    for (let i = 0; i < count; i++)
      parts.push({ from: between(from, to, i / count), to: between(from, to, (i + 1) / count) });
  }
  return parts;
}

/** The point that far to the left of a segment's middle. */
export function offsetFrom({ from, to }: Segment, metres: number): PlanPoint {
  return stepFrom(between(from, to, 0.5), leftOf(towards(from, to)), metres);
}

/** How far along a segment its nearest point is, from 0 to 1. */
export function shareAlong({ from, to }: Segment, x: number, z: number): number {
  const dx = to[0] - from[0];
  const dz = to[1] - from[1];
  return clamp(((x - from[0]) * dx + (z - from[1]) * dz) / (dx * dx + dz * dz || 1), 0, 1);
}

function distanceTo(segment: Segment, x: number, z: number): number {
  const { from, to } = segment;
  const share = shareAlong(segment, x, z);
  const east = x - from[0] - share * (to[0] - from[0]);
  const south = z - from[1] - share * (to[1] - from[1]);
  return Math.sqrt(east * east + south * south);
}

/** Twice the area of the triangle from a segment to a point: positive if the point is on its left. */
export function leftArea({ from, to }: Segment, point: PlanPoint): number {
  return (to[1] - from[1]) * (point[0] - from[0]) - (to[0] - from[0]) * (point[1] - from[1]);
}

/** Where two segments pass through each other. Touching is not crossing. */
export function crossing(a: Segment, b: Segment): PlanPoint | undefined {
  const start = leftArea(b, a.from);
  const end = leftArea(b, a.to);
  if (start * end > -1e-20 || leftArea(a, b.from) * leftArea(a, b.to) > -1e-20) return undefined;
  return between(a.from, a.to, start / (start - end));
}

/** Negative for a hole. */
export function areaOf(ring: Contour): number {
  return (
    ring.reduce((sum, from, i) => sum + leftArea({ from, to: ring[(i + 1) % ring.length]! }, ring[0]!), 0) / 2
  );
}

export function lengthOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, { from, to }) => sum + planDistance(from, to), 0);
}

export function boxOf(points: Iterable<PlanPoint>, margin = 0): PlanBox {
  let [west, north, east, south] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, z] of points) {
    west = Math.min(west, x);
    north = Math.min(north, z);
    east = Math.max(east, x);
    south = Math.max(south, z);
  }
  return [west - margin, north - margin, east + margin, south + margin];
}

export function boxesMeet(a: PlanBox, b: PlanBox): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** Finds the nearest of many segments, within a fixed reach. Only the first query near a point allocates. */
export class SegmentFinder<Item extends Segment = Segment> {
  /** Of the latest find: how far along the segment, how far away, and the unit step from there to the point. */
  share = 0;
  distance = 0;
  awayX = 0;
  awayZ = 0;
  readonly #grid: PlanGrid<Item>;
  readonly #reach: number;
  /** For each small square of a crowded cell, the segments that can be nearest to a point in it. */
  readonly #shortlists = new Map<number, Item[]>();
  readonly #square: number;

  constructor(segments: readonly Item[], reach: number) {
    this.#reach = reach;
    const cell = Math.max(BAND, reach / 2);
    this.#square = cell / 4;
    this.#grid = new PlanGrid(cell);
    for (const segment of segments) this.#grid.addLine(segment, ...segment.from, ...segment.to, reach);
  }

  nearest(x: number, z: number): Item | undefined {
    const all = this.#grid.at(x, z);
    const near = all.length > CROWDED ? this.#shortlist(all, x, z) : all;
    let best: Item | undefined;
    let least = this.#reach * this.#reach;
    for (let i = 0; i < near.length; i++) {
      const { from, to } = near[i]!;
      const share = shareAlong(near[i]!, x, z);
      const east = x - from[0] - share * (to[0] - from[0]);
      const south = z - from[1] - share * (to[1] - from[1]);
      if (east * east + south * south >= least) continue;
      best = near[i];
      least = east * east + south * south;
      this.share = share;
      this.awayX = east;
      this.awayZ = south;
    }
    this.distance = Math.sqrt(least);
    this.awayX /= this.distance || 1;
    this.awayZ /= this.distance || 1;
    return best;
  }

  #shortlist(all: readonly Item[], x: number, z: number): Item[] {
    const column = Math.floor(x / this.#square);
    const row = Math.floor(z / this.#square);
    let list = this.#shortlists.get(column * SQUARES_PER_ROW + row);
    if (!list) {
      const [east, south] = [(column + 0.5) * this.#square, (row + 0.5) * this.#square];
      const gaps = all.map((segment) => distanceTo(segment, east, south));
      const farthest = Math.min(this.#reach, ...gaps) + Math.SQRT2 * this.#square;
      list = all.filter((_, i) => gaps[i]! <= farthest);
      this.#shortlists.set(column * SQUARES_PER_ROW + row, list);
    }
    return list;
  }
}

/** The area inside some closed lines, by the even-odd rule. */
export class Region {
  readonly edges: readonly Segment[];
  /** A millimetre larger all round, so that regions which touch have boxes that meet. */
  readonly box: PlanBox;
  readonly #bands: Segment[][] = [];

  constructor(edges: readonly Segment[]) {
    this.edges = edges;
    this.box = boxOf(
      edges.map(({ from }) => from),
      0.001,
    );
    for (const edge of edges) {
      const [first, last] = [this.#band(edge.from[1]), this.#band(edge.to[1])];
      for (let band = Math.min(first, last); band <= Math.max(first, last); band++) {
        this.#bands[band] ??= [];
        this.#bands[band]!.push(edge);
      }
    }
  }

  contains(east: number, south: number): boolean {
    // Off the round numbers that people choose, a point on a seam is in exactly one of its two regions.
    const x = east + 1.3e-8;
    const z = south + 0.7e-8;
    const band = x >= this.box[0] && x <= this.box[2] && z >= this.box[1] && this.#bands[this.#band(z)];
    if (!band) return false;
    let isInside = false;
    for (let i = 0; i < band.length; i++) {
      const { from, to } = band[i]!;
      if (from[1] > z === to[1] > z) continue;
      if (x < from[0] + ((z - from[1]) / (to[1] - from[1])) * (to[0] - from[0])) isInside = !isInside;
    }
    return isInside;
  }

  #band(z: number): number {
    return Math.floor((z - this.box[1]) / BAND);
  }
}

export function regionOf(rings: readonly Contour[]): Region {
  return new Region(segmentsOf(rings));
}

// Union, difference and intersection. Clipper works in whole numbers, so every engine gets the same result.
import { ClipType, FillRule, type Path64 } from 'clipper2-ts/dist/Core.js';
import { Clipper64, type PolyPath64, PolyTree64 } from 'clipper2-ts/dist/Engine.js';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { areaOf, type Contour, lengthOf, segmentsOf } from './region.ts';

const UNITS_PER_METRE = 1e5;
/** Rounding leaves slivers between edges that should coincide. A ring thinner than this is one. */
const THINNEST = 1e-4;

/** Clipper's y points north, so that an outer ring, which has a positive area there, runs anticlockwise from above. */
function toPath(ring: Contour): Path64 {
  return ring.map(([x, z]) => ({ x: Math.round(x * UNITS_PER_METRE), y: Math.round(-z * UNITS_PER_METRE) }));
}

function toRing(path: Path64): Contour {
  return path.map(({ x, y }): PlanPoint => [x / UNITS_PER_METRE + 0, 0 - y / UNITS_PER_METRE]);
}

function isSubstantial(ring: Contour): boolean {
  return 2 * Math.abs(areaOf(ring)) > THINNEST * lengthOf(segmentsOf([ring]));
}

function clipperOf(subject: readonly Contour[], clip: readonly Contour[]): Clipper64 {
  const clipper = new Clipper64();
  clipper.preserveCollinear = false;
  // Clipper fails on an empty path, which an unfinished hole may have.
  const pathsOf = (rings: readonly Contour[]): Path64[] =>
    rings.filter(({ length }) => length > 2).map(toPath);
  clipper.addSubject(pathsOf(subject));
  clipper.addClip(pathsOf(clip));
  return clipper;
}

function combine(type: ClipType, subject: readonly Contour[], clip: readonly Contour[]): Contour[] {
  const paths: Path64[] = [];
  clipperOf(subject, clip).execute(type, FillRule.NonZero, paths);
  return paths.map(toRing).filter(isSubstantial);
}

/** Of one ring, this gives the area that it winds round, whichever way it runs. */
export function unionOf(rings: readonly Contour[]): Contour[] {
  return combine(ClipType.Union, rings, []);
}

export function differenceOf(rings: readonly Contour[], taken: readonly Contour[]): Contour[] {
  return taken.length === 0 ? [...rings] : combine(ClipType.Difference, rings, taken);
}

export function intersectionOf(a: readonly Contour[], b: readonly Contour[]): Contour[] {
  return combine(ClipType.Intersection, a, b);
}

/** The separate parts of an intersection, each with its holes. */
export function overlapsOf(a: readonly Contour[], b: readonly Contour[]): Contour[][] {
  const tree = new PolyTree64();
  clipperOf(a, b).execute(ClipType.Intersection, FillRule.NonZero, tree);
  const childrenOf = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, index) => node.child(index));
  const partsIn = (parent: PolyPath64): Contour[][] =>
    childrenOf(parent).flatMap((outer) => [
      [outer, ...childrenOf(outer)].map(({ poly }) => toRing(poly!)),
      ...childrenOf(outer).flatMap(partsIn),
    ]);
  return partsIn(tree).filter(([outer]) => isSubstantial(outer!));
}

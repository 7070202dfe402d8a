// Which floors a line of sight meets. It asks each shape by itself, so it says which shape a floor belongs to, and
// answers during a drag without compiling the hole.
import { lerp } from '#sim/core/scalar.ts';
import type { Hole, PlanPoint, Tile } from '#sim/golf/course/course.ts';
import { heightAt } from '#sim/golf/course/floor-query.ts';
import { type Facet, stepFrom } from '#sim/golf/course/shapes/curve.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import { greenHeight } from './green-height.ts';
import { type Knot, knotLineOf } from './knots.ts';
import { boxHolds, type FacetPoint, isInside, lineFacets, nearestOnFacet, shapeBox } from './plan.ts';
import { type EditedShape, listedShapes } from './refs.ts';

/** A sight settles on a sloping floor within this many steps. */
const SETTLING_STEPS = 4;

export interface FloorSpot {
  readonly at: PlanPoint;
  readonly y: number;
}

/** The line from the eye through the pointer. It passes through its spot. */
export interface PointerRay extends FloorSpot {
  /** How far it moves over the ground in a metre of height. Unset, it is straight down. */
  readonly lean?: PlanPoint;
  /** Of several floors it means the one nearest this height. Unset, it means the highest. */
  readonly near?: number;
}

export interface FloorHit extends FloorSpot {
  readonly shape?: EditedShape<'greens' | 'lanes'>;
  readonly tile?: Tile;
}

export function sightAt({ at, y, lean }: PointerRay, height: number): PlanPoint {
  return lean ? stepFrom(at, lean, height - y) : at;
}

/** A lane's or a path's `y`, `width` or `bank` between two knots. */
export function valueAlong(
  knots: readonly Knot[],
  { facet, share }: Pick<FacetPoint, 'facet' | 'share'>,
  field: 'y' | 'width' | 'bank',
): number {
  const [from, to] = [knots[facet.edge]![field], knots[(facet.edge + 1) % knots.length]![field]];
  return lerp(from ?? to ?? 0, to ?? from ?? 0, share);
}

function greenHits(shape: EditedShape<'greens'>, sight: PointerRay): FloorHit[] {
  let y = greenHeight(shape.value, shape.value.outline[0]!);
  for (let step = 0; step < SETTLING_STEPS; step++) y = greenHeight(shape.value, sightAt(sight, y));
  const at = sightAt(sight, y);
  if (!isInside(shape, at)) return [];
  const islands = listedShapes({ tiles: [], greens: [shape.value] }, 'islands');
  return islands.some((island) => isInside(island, at)) ? [] : [{ at, y, shape }];
}

/** A lane that winds over itself is met once for each run of facets that the sight passes near. */
function laneHits(shape: EditedShape<'lanes'>, sight: PointerRay): FloorHit[] {
  const line = knotLineOf(shape);
  const { knots } = line;
  if (!knots.some(({ y }) => boxHolds(shapeBox(shape), sightAt(sight, y!)))) return [];
  const facets = lineFacets(line);
  const isPastEnd = (facet: Facet, share: number): boolean =>
    (facet === facets[0] && share === 0) || (facet === facets.at(-1) && share === 1);
  const hits: FloorHit[] = [];
  let nearest = Infinity;
  for (const facet of facets) {
    const point = nearestOnFacet(
      facet,
      sightAt(sight, valueAlong(knots, { facet, share: facet.shares[0] }, 'y')),
    );
    if (point.distance > valueAlong(knots, point, 'width') / 2) nearest = Infinity;
    else if (point.distance < nearest) {
      if (nearest < Infinity && hits.at(-1)) hits.pop();
      nearest = point.distance;
      const y = valueAlong(knots, point, 'y');
      hits.push({
        at: sightAt(sight, y),
        y,
        shape: isPastEnd(facet, point.share) && nearest > 0.02 ? undefined : shape,
      });
    }
  }
  return hits.filter((hit) => hit.shape);
}

function tileHits(tile: Tile, sight: PointerRay): FloorHit[] {
  const { placed } = footprintOf(tile);
  const { min, max } = placed.bounds;
  const at = sightAt(sight, (placed.position.y + max.y) / 2);
  if (at[0] < min.x || at[0] >= max.x || at[1] < min.z || at[1] >= max.z) return [];
  const y = heightAt({ tiles: [placed] }, ...at);
  return y === undefined ? [] : [{ at, y, tile }];
}

/** The highest first. */
export function floorsInSight(hole: Hole, sight: PointerRay): FloorHit[] {
  return [
    ...listedShapes(hole, 'greens')
      .reverse()
      .flatMap((green) => greenHits(green, sight)),
    ...listedShapes(hole, 'lanes').flatMap((lane) => laneHits(lane, sight)),
    ...hole.tiles.flatMap((tile) => tileHits(tile, sight)),
  ].sort((a, b) => b.y - a.y);
}

export function floorInSight(hole: Hole, sight: PointerRay): FloorHit | undefined {
  const { near } = sight;
  const hits = floorsInSight(hole, sight);
  return near === undefined ? hits[0] : hits.sort((a, b) => Math.abs(a.y - near) - Math.abs(b.y - near))[0];
}

/** The floor that a sight meets, or else its own spot. */
export function spotAlong(hole: Hole, sight: PointerRay): FloorHit {
  return floorInSight(hole, sight) ?? { at: sight.at, y: sight.y };
}

/** Where something with this `y` stands: on the floor nearest that height, or without one on the lowest. */
export function standingHeight(hole: Hole, at: PlanPoint, y?: number): number {
  return (
    (y === undefined ? floorsInSight(hole, { at, y: 0 }).at(-1) : floorInSight(hole, { at, y, near: y }))
      ?.y ??
    y ??
    0
  );
}

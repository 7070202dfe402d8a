// What the pointer is on: a shape, one of its handles, or a stretch of its rail. `reach` is a pointer's radius.

import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import type { Hole, PlanPoint } from '#sim/golf/course/course.ts';
import { between, planDistance, stepFrom } from '#sim/golf/course/shapes/curve.ts';
import { lengthOf } from '#sim/golf/course/shapes/region.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import {
  type FloorSpot,
  floorInSight,
  type PointerRay,
  sightAt,
  standingHeight,
  valueAlong,
} from './floors.ts';
import { greenHeight } from './green-height.ts';
import { knotLineOf } from './knots.ts';
import {
  boxHolds,
  boxMiddle,
  type FacetPoint,
  isInside,
  lineFacets,
  nearestOnFacet,
  nearestOnFacets,
  shapeBox,
} from './plan.ts';
import { type EditedShape, listedShapes } from './refs.ts';

/** How near a small thing must be pointed at, however fine the pointer. */
const RADII = { coins: 0.14, pieces: 0.22, scenery: 0.35, walls: 0.08 } as const;
/** It is also tried this far over its foot, where its body is. */
const BODY_HEIGHTS = { coins: [0], pieces: [0, 0.15], scenery: [0, 0.4, 0.8], walls: [0.05] } as const;

export interface Handle extends FloorSpot {
  /** A `knot` is dragged, a `gap` adds a knot after the one at `index`, and `turn` turns the whole shape. */
  readonly type: 'knot' | 'gap' | 'turn';
  readonly index: number;
}

/** The height of a shape at a point of its line. `along` says where that is on a lane or a path. */
export function shapeHeight(
  hole: Hole,
  shape: EditedShape,
  at: PlanPoint,
  along?: Pick<FacetPoint, 'facet' | 'share'>,
): number {
  const { list, value } = shape;
  if (list === 'greens') return greenHeight(value, at);
  if (list === 'islands' || list === 'terraces') return greenHeight(hole.greens![shape.green!]!, at);
  if (list === 'coins') return value.at[1] * LEVEL_HEIGHT;
  if (list === 'scenery') return value.y ?? floorInSight(hole, { at, y: 0 })?.y ?? 0;
  if (along && (list === 'lanes' || list === 'pieces'))
    return valueAlong(knotLineOf(shape).knots, along, 'y');
  return list === 'lanes' ? value.points[0]![1] : standingHeight(hole, at, value.y);
}

export function knotSpot(hole: Hole, shape: EditedShape, index: number): FloorSpot {
  const { at, y } = knotLineOf(shape).knots[index]!;
  return { at, y: y ?? shapeHeight(hole, shape, at) };
}

/** The point halfway along each edge, with the edge's length. */
export function edgeMiddles(
  hole: Hole,
  shape: EditedShape,
): (FloorSpot & { edge: number; length: number })[] {
  const facets = lineFacets(knotLineOf(shape));
  return [...new Set(facets.map(({ edge }) => edge))].map((edge) => {
    const stretch = facets.filter((facet) => facet.edge === edge);
    const facet = stretch.find(({ shares }) => shares[1] >= 0.5)!;
    const at = stretch.length === 1 ? between(facet.from, facet.to, 0.5) : facet.to;
    return {
      at,
      y: shapeHeight(hole, shape, at, { facet, share: 0.5 }),
      edge,
      length: lengthOf(stretch),
    };
  });
}

/** A piece or a prop turns about its foot, and anything else about its middle. */
export function pivotOfShape(shape: EditedShape): PlanPoint {
  return 'position' in shape.value ? shape.value.position : boxMiddle(shapeBox(shape));
}

function turnHandle(hole: Hole, shape: EditedShape, reach: number): Handle {
  const { value } = shape;
  const [pivot, { y }] = [pivotOfShape(shape), knotSpot(hole, shape, 0)];
  const heading = 'position' in value ? (value.heading ?? 0) * DEGREE : 0;
  const arm = 'position' in value ? Math.max(0.5, 2.5 * reach) : pivot[1] - shapeBox(shape)[1] + 2.5 * reach;
  return { type: 'turn', index: 0, at: stepFrom(pivot, [sin(heading), -cos(heading)], arm), y };
}

export function handlesOf(hole: Hole, shape: EditedShape, reach: number): Handle[] {
  const { knots } = knotLineOf(shape);
  const isTurned = shape.list !== 'coins' && !(shape.list === 'pieces' && shape.value.tile === 'cup');
  return [
    ...(knots.length > 1 ? knots : []).map(
      (_, index): Handle => ({ type: 'knot', index, ...knotSpot(hole, shape, index) }),
    ),
    ...edgeMiddles(hole, shape)
      .filter(({ length }) => length > 3.5 * reach)
      .map(({ at, y, edge }): Handle => ({ type: 'gap', index: edge, at, y })),
    ...(isTurned ? [turnHandle(hole, shape, reach)] : []),
  ];
}

/** The one with the least score, if that is within 1. */
function nearestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  let [best, least] = [undefined as Item | undefined, 1];
  for (const item of items) {
    const own = score(item);
    if (own <= least) [best, least] = [item, own];
  }
  return best;
}

export function handleAlong(
  hole: Hole,
  shape: EditedShape,
  sight: PointerRay,
  reach: number,
): Handle | undefined {
  return nearestOf(handlesOf(hole, shape, reach), ({ at, y }) => planDistance(at, sightAt(sight, y)) / reach);
}

/** The nearest point of a shape's line. */
export function linePointAlong(hole: Hole, shape: EditedShape, sight: PointerRay): FacetPoint | undefined {
  const facets = lineFacets(knotLineOf(shape));
  if (shape.list === 'lanes') {
    const seen = facets.map((facet) =>
      nearestOnFacet(
        facet,
        sightAt(sight, shapeHeight(hole, shape, facet.from, { facet, share: facet.shares[0] })),
      ),
    );
    return seen.sort((a, b) => a.distance - b.distance)[0];
  }
  const first = nearestOnFacets(facets, sightAt(sight, knotSpot(hole, shape, 0).y));
  return first && nearestOnFacets(facets, sightAt(sight, shapeHeight(hole, shape, first.at, first)));
}

/** A piece, a coin, a prop or a wall. */
export function thingAlong(hole: Hole, sight: PointerRay, reach: number): EditedShape | undefined {
  const things = (['scenery', 'walls', 'pieces', 'coins'] as const).flatMap((list) =>
    listedShapes(hole, list),
  );
  // Heights are dear to find, so they are found only for what the sight passes near.
  const slack = 1.5 + 2 * planDistance(sight.lean ?? [0, 0], [0, 0]);
  const seen = floorInSight(hole, sight)?.at ?? sight.at;
  return nearestOf(things, (thing) => {
    const radius = Math.max(reach, RADII[thing.list]);
    if (!boxHolds(shapeBox(thing), seen, radius + slack)) return Infinity;
    const onLine = linePointAlong(hole, thing, sight)?.distance ?? Infinity;
    const { at, y } = knotSpot(hole, thing, 0);
    const onBody = BODY_HEIGHTS[thing.list].map((up) => planDistance(at, sightAt(sight, y + up)));
    return Math.min(onLine / Math.max(reach, RADII.walls), ...onBody.map((distance) => distance / radius));
  });
}

/** A patch, a terrace, an island or a floor. */
export function areaAlong(hole: Hole, sight: PointerRay, reach: number): EditedShape | undefined {
  const floor = floorInSight(hole, sight);
  const holds = (shape: EditedShape): boolean =>
    isInside(shape, floor?.at ?? sightAt(sight, knotSpot(hole, shape, 0).y));
  const inner = (['islands', 'terraces', 'patches'] as const)
    .flatMap((list) => listedShapes(hole, list))
    .findLast(holds);
  if (inner || floor) return inner ?? floor!.shape;
  return nearestOf(
    listedShapes(hole, 'greens'),
    (green) => (linePointAlong(hole, green, sight)?.distance ?? 0) / reach,
  );
}

export function shapeAlong(hole: Hole, sight: PointerRay, reach: number): EditedShape | undefined {
  return thingAlong(hole, sight, reach) ?? areaAlong(hole, sight, reach);
}

// The rails of greens, islands and lanes, which are taken off and put back an edge at a time.
import { type Hole, LANE_EDGES, type LaneEdge } from '#sim/golf/course/course.ts';
import { leftOf, planDistance, planDot, stepFrom, towards } from '#sim/golf/course/shapes/curve.ts';
import { type FloorSpot, type PointerRay, sightAt, valueAlong } from './floors.ts';
import { knotLineOf, withKnots } from './knots.ts';
import { linePointAlong, shapeHeight } from './pick.ts';
import { lineFacets } from './plan.ts';
import { type EditedShape, listedShapes, reshaped } from './refs.ts';

/** A rail is chosen from this far away, in metres. */
const RAIL_REACH = 0.6;

export interface ShapeEdge {
  readonly shape: EditedShape;
  /** An outline's edges are numbered. An island's open and close together. */
  readonly edge: number | LaneEdge;
}

/** Both ends of each facet, moved `side` half-widths to the left. */
function sideOf(hole: Hole, shape: EditedShape, side: number, edge?: number): FloorSpot[] {
  const line = knotLineOf(shape);
  const facets = lineFacets(line).filter((facet) => edge === undefined || facet.edge === edge);
  return facets.flatMap((facet, index) =>
    (index === 0 || !facet.tangents ? ([0, 1] as const) : ([1] as const)).map((end) => {
      const [along, middle] = [{ facet, share: facet.shares[end] }, end ? facet.to : facet.from];
      const left = leftOf(facet.tangents?.[end] ?? towards(facet.from, facet.to));
      const at = stepFrom(middle, left, (side * valueAlong(line.knots, along, 'width')) / 2);
      return { at, y: shapeHeight(hole, shape, middle, along) };
    }),
  );
}

/** A shape's own line, at its height. */
export function traceShape(hole: Hole, shape: EditedShape): FloorSpot[] {
  return sideOf(hole, shape, 0);
}

export function traceEdge(hole: Hole, { shape, edge }: ShapeEdge): FloorSpot[] {
  if (typeof edge === 'number') return sideOf(hole, shape, 0, shape.list === 'islands' ? undefined : edge);
  if (edge === 'left' || edge === 'right') return sideOf(hole, shape, edge === 'left' ? 1 : -1);
  return [1, -1].flatMap((side) => sideOf(hole, shape, side).at(edge === 'start' ? 0 : -1) ?? []);
}

export function edgeAlong(hole: Hole, sight: PointerRay): ShapeEdge | undefined {
  const shapes = (['greens', 'islands', 'lanes'] as const).flatMap((list) => listedShapes(hole, list));
  const edges = shapes.flatMap((shape): (ShapeEdge & { distance: number })[] => {
    const point = linePointAlong(hole, shape, sight);
    if (!point) return [];
    const { facet, distance } = point;
    if (shape.list !== 'lanes') return [{ shape, edge: facet.edge, distance }];
    const { knots } = knotLineOf(shape);
    const seen = sightAt(sight, valueAlong(knots, point, 'y'));
    const isLeft = planDot(leftOf(towards(facet.from, facet.to)), towards(point.at, seen)) > 0;
    return [
      {
        shape,
        edge: isLeft ? 'left' : 'right',
        distance: Math.abs(distance - valueAlong(knots, point, 'width') / 2),
      },
      { shape, edge: 'start', distance: planDistance(knots[0]!.at, sightAt(sight, knots[0]!.y!)) },
      { shape, edge: 'end', distance: planDistance(knots.at(-1)!.at, sightAt(sight, knots.at(-1)!.y!)) },
    ];
  });
  const [nearest] = edges.sort((a, b) => a.distance - b.distance);
  return nearest && nearest.distance <= RAIL_REACH ? { shape: nearest.shape, edge: nearest.edge } : undefined;
}

export function isEdgeOpen({ shape, edge }: ShapeEdge): boolean {
  return Boolean(
    typeof edge === 'number'
      ? knotLineOf(shape).knots[edge]!.open
      : shape.list === 'lanes' && shape.value.open?.includes(edge),
  );
}

export function withEdgeOpen({ shape, edge }: ShapeEdge, open: boolean): EditedShape {
  if (shape.list === 'lanes') {
    const edges = LANE_EDGES.filter((other) => (other === edge ? open : shape.value.open?.includes(other)));
    return reshaped(shape, { open: edges });
  }
  const { knots } = knotLineOf(shape);
  return withKnots(
    shape,
    knots.map((knot, index) => (index === edge || shape.list === 'islands' ? { ...knot, open } : knot)),
  );
}

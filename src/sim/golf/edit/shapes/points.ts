// Edits to one point of a shape.
import { roundTo } from '#sim/core/scalar.ts';
import type { Hole, PlanPoint } from '#sim/golf/course/course.ts';
import { type EditRefusal, type HoleEdit, tileKindOf } from '#sim/golf/edit/tiles.ts';
import { editShapes } from './check.ts';
import { floorInSight } from './floors.ts';
import { type Knot, knotLineOf, withKnots, withSmooth } from './knots.ts';
import { roundHeight } from './motion.ts';
import { edgeMiddles, knotSpot } from './pick.ts';
import { snapPoint } from './plan.ts';
import type { EditedShape } from './refs.ts';

/** A lane's end takes the height of a floor that is within this of its own, so that the two join. */
const JOIN_HEIGHT = 0.3;

function editKnots(
  hole: Hole,
  shape: EditedShape,
  knots: readonly Knot[],
  knot?: number,
): HoleEdit | EditRefusal {
  const result = editShapes(hole, [withKnots(shape, knots)]);
  return 'hole' in result ? { ...result, knot } : result;
}

export function changeKnot(
  hole: Hole,
  shape: EditedShape,
  index: number,
  fields: Partial<Knot>,
): HoleEdit | EditRefusal {
  const { knots } = knotLineOf(shape);
  return editKnots(hole, shape, knots.with(index, { ...knots[index]!, ...fields }), index);
}

/** A path's point keeps to the floor, and so does a lane's end. */
export function moveKnot(
  hole: Hole,
  shape: EditedShape,
  index: number,
  at: PlanPoint,
): HoleEdit | EditRefusal {
  const { knots } = knotLineOf(shape);
  const { y } = knots[index]!;
  const isLane = shape.list === 'lanes';
  if (y === undefined || (isLane && index % (knots.length - 1) !== 0))
    return changeKnot(hole, shape, index, { at });
  const others = isLane ? { ...hole, lanes: hole.lanes!.toSpliced(shape.index, 1) } : hole;
  const floor =
    shape.list === 'pieces' && tileKindOf(shape.value).path === 'air'
      ? undefined
      : floorInSight(others, { at, y, near: y });
  return changeKnot(hole, shape, index, {
    at,
    y: floor && Math.abs(floor.y - y) < JOIN_HEIGHT ? roundHeight(floor.y) : y,
  });
}

/** Halves the edge that starts at the knot `edge`. */
export function withEdgeHalved(hole: Hole, shape: EditedShape, edge: number): EditedShape {
  const { knots } = knotLineOf(shape);
  const { at, y } =
    edgeMiddles(hole, shape).find((middle) => middle.edge === edge) ?? knotSpot(hole, shape, edge);
  const [before, after] = [knots[edge]!, knots[(edge + 1) % knots.length]!];
  const mean = (field: 'width' | 'bank'): number | undefined =>
    before[field] === undefined ? undefined : roundTo((before[field] + after[field]!) / 2, 1000);
  const knot = {
    ...before,
    at: snapPoint(at),
    y: (before.y ?? after.y) === undefined ? undefined : roundHeight(y),
    width: mean('width'),
    bank: mean('bank'),
    sharp: false,
  };
  return withKnots(shape, knots.toSpliced(edge + 1, 0, knot));
}

export function insertKnot(hole: Hole, shape: EditedShape, edge: number): HoleEdit | EditRefusal {
  return editKnots(hole, shape, knotLineOf(withEdgeHalved(hole, shape, edge)).knots, edge + 1);
}

export function canRemoveKnot(shape: EditedShape, index: number): boolean {
  const { knots, closed } = knotLineOf(shape);
  return knots.length > (closed ? 3 : 2) && !(shape.list === 'pieces' && index === 0);
}

export function removeKnot(hole: Hole, shape: EditedShape, index: number): HoleEdit | EditRefusal {
  return editKnots(hole, shape, knotLineOf(shape).knots.toSpliced(index, 1));
}

export function isKnotSharp(shape: EditedShape, index: number): boolean {
  const { knots, smooth } = knotLineOf(shape);
  return !smooth || knots[index]!.sharp === true;
}

/** Makes one point of an outline a corner, or smooth. The others stay as they are. */
export function setKnotSharp(
  hole: Hole,
  shape: EditedShape,
  index: number,
  sharp: boolean,
): HoleEdit | EditRefusal {
  const knots = knotLineOf(shape).knots.map((knot, other) => ({
    ...knot,
    sharp: other === index ? sharp : isKnotSharp(shape, other),
  }));
  const smooth = knots.some((knot) => !knot.sharp);
  return editKnots(
    hole,
    withSmooth(shape, smooth),
    knots.map((knot) => ({ ...knot, sharp: smooth && knot.sharp })),
    index,
  );
}

// Moves, turns, mirrors and scales whole shapes.

import { clamp, roundTo, wrap } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import {
  type Green,
  type Hole,
  LANE_EDGES,
  LIMITS,
  type PlanPoint,
  type SpacePoint,
  type Tile,
} from '#sim/golf/course/course.ts';
import { planDot } from '#sim/golf/course/shapes/curve.ts';
import { boxesMeet } from '#sim/golf/course/shapes/region.ts';
import { LEVEL_HEIGHT } from '#sim/golf/dimensions.ts';
import { mirroredOptions, withFields } from '#sim/golf/edit/tiles.ts';
import { floorInSight } from './floors.ts';
import { knotLineOf, withKnots } from './knots.ts';
import { knotSpot } from './pick.ts';
import { shapeBox, snapPoint } from './plan.ts';
import {
  type EditedShape,
  everyShape,
  listedShapes,
  reshaped,
  type ShapeRef,
  sameShape,
  shapeAt,
  withShapes,
} from './refs.ts';

const MILLIMETRE = 0.001;
const MIRRORED_EDGES = { left: 'right', right: 'left', start: 'start', end: 'end' } as const;

/** Its parts apply in this order. */
export interface ShapeMotion {
  readonly pivot?: PlanPoint;
  /** Swaps east and west. */
  readonly mirrors?: boolean;
  readonly scale?: number;
  /** In degrees, clockwise. */
  readonly turn?: number;
  readonly offset?: SpacePoint;
}

export function roundHeight(metres: number): number {
  return roundTo(metres, 1 / MILLIMETRE);
}

function turned([x, z]: PlanPoint, { mirrors, turn = 0 }: ShapeMotion): PlanPoint {
  const [east, sine, cosine] = [mirrors ? -x : x, sin(turn * DEGREE), cos(turn * DEGREE)];
  return [east * cosine - z * sine, east * sine + z * cosine];
}

function movePoint([x, z]: PlanPoint, motion: ShapeMotion): PlanPoint {
  const { pivot = [0, 0], scale = 1, offset = [0, 0, 0] } = motion;
  const [east, south] = turned([x - pivot[0], z - pivot[1]], motion);
  return snapPoint([pivot[0] + east * scale + offset[0], pivot[1] + south * scale + offset[2]], MILLIMETRE);
}

/** A slope keeps its steepness, and the height that it has at the pivot. */
function greenFields(green: Green, motion: ShapeMotion): Partial<Green> {
  const { pivot = [0, 0], scale = 1, offset = [0, 0, 0] } = motion;
  const slope = green.slope && snapPoint(turned(green.slope, motion), MILLIMETRE / 10);
  const tilt = slope ? planDot(green.slope!, pivot) - planDot(slope, movePoint(pivot, motion)) : 0;
  const inner = (list: 'islands' | 'terraces'): never[] =>
    listedShapes({ tiles: [], greens: [green] }, list).map(
      (part) => moveShape(part, { ...motion, offset: [offset[0], 0, offset[2]] }).value as never,
    );
  return {
    y: roundHeight((green.y ?? 0) + tilt + offset[1]) || undefined,
    slope,
    hills: green.hills?.map(({ at, radius, height }) => ({
      at: movePoint(at, motion),
      radius: Math.max(LIMITS.smallestHill, roundHeight(radius * scale)),
      height: roundHeight(height * scale),
    })),
    islands: inner('islands'),
    terraces: inner('terraces'),
  };
}

export function moveShape(original: EditedShape, motion: ShapeMotion): EditedShape {
  const { mirrors, turn = 0, offset: [, rise] = [0, 0, 0] } = motion;
  const raised = (y: number | undefined): number | undefined => (y === undefined ? y : roundHeight(y + rise));
  const headed = (heading = 0): number => wrap(roundTo((mirrors ? -heading : heading) + turn, 10), 360);
  const shape = withKnots(
    original,
    knotLineOf(original).knots.map((knot) => ({
      ...knot,
      at: movePoint(knot.at, motion),
      y: raised(knot.y),
      bank: mirrors && knot.bank ? -knot.bank : knot.bank,
    })),
  );
  switch (shape.list) {
    case 'greens':
      return reshaped(shape, greenFields(shape.value, motion));
    case 'terraces':
      return reshaped(shape, { height: roundHeight(shape.value.height + rise) });
    case 'lanes': {
      const open = LANE_EDGES.filter((edge) =>
        shape.value.open?.includes(mirrors ? MIRRORED_EDGES[edge] : edge),
      );
      return reshaped(shape, { open });
    }
    case 'pieces': {
      const { value } = shape;
      const fields = {
        ...(mirrors && mirroredOptions(value)),
        heading: roundTo(headed(value.heading), 10),
        y: raised(value.y),
      };
      return { ...shape, value: withFields(value, fields) };
    }
    case 'scenery':
      return reshaped(shape, {
        heading: roundTo(headed(shape.value.heading), 10) || undefined,
        y: raised(shape.value.y),
      });
    case 'coins': {
      const [x, level, z] = shape.value.at;
      return reshaped(shape, {
        at: [x, clamp(roundHeight(level + rise / LEVEL_HEIGHT), LIMITS.lowestLevel, LIMITS.highestLevel), z],
      });
    }
    case 'patches':
    case 'walls':
      return reshaped(shape, { y: raised(shape.value.y) });
    case 'islands':
      return shape;
  }
}

/** These shapes, and all that stands or lies on their floors and on these tiles. */
export function withTheirLoad(
  hole: Hole,
  refs: readonly ShapeRef[],
  tiles: readonly Tile[] = [],
): EditedShape[] {
  const isChosen = (ref: ShapeRef | undefined): boolean => refs.some((other) => ref && sameShape(other, ref));
  const chosen = refs
    .filter(({ green }) => green === undefined || !isChosen({ list: 'greens', index: green }))
    .map((ref) => shapeAt(hole, ref));
  const floors = chosen.filter(({ list }) => list === 'greens' || list === 'lanes');
  const isCarried = (shape: EditedShape): boolean => {
    if (shape.list === 'greens' || shape.list === 'lanes' || isChosen(shape)) return false;
    if (tiles.length === 0 && !floors.some((floor) => boxesMeet(shapeBox(floor), shapeBox(shape))))
      return false;
    const under = knotLineOf(shape).knots.flatMap((_, index) => {
      const spot = knotSpot(hole, shape, index);
      return floorInSight(hole, { ...spot, near: spot.y }) ?? [];
    });
    return (
      under.length > 0 &&
      under.every(({ shape: floor, tile }) => (tile ? tiles.includes(tile) : isChosen(floor)))
    );
  };
  return [...chosen, ...everyShape(hole).filter(isCarried)];
}

export function withMotion(hole: Hole, shapes: readonly EditedShape[], motion: ShapeMotion): Hole {
  return withShapes(
    hole,
    shapes.map((shape) => moveShape(shape, motion)),
  );
}

// Every shape as a list of knots: its points, each with all that the format keeps by a point's index. Adding,
// moving and removing a point are then the same for an outline, a lane, a wall and a path.
import {
  type Lane,
  type Outline,
  type Piece,
  type PlanPoint,
  SHAPE_DEFAULTS,
  type SpacePoint,
} from '#sim/golf/course/course.ts';
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import { type EditedShape, reshaped } from './refs.ts';

export interface Knot {
  readonly at: PlanPoint;
  /** On a lane or a path. */
  readonly y?: number;
  readonly width?: number;
  readonly bank?: number;
  readonly sharp?: boolean;
  /** These two are about the stretch from here to the next knot. */
  readonly open?: boolean;
  readonly roofed?: boolean;
}

export interface KnotLine {
  readonly knots: readonly Knot[];
  readonly closed: boolean;
  readonly smooth: boolean;
}

const lines = new WeakMap<object, KnotLine>();

function outlineLine(
  { outline, smooth = false, corners }: Outline,
  open?: readonly number[] | boolean,
): KnotLine {
  const knots = outline.map((at, index) => ({
    at,
    sharp: corners?.includes(index),
    open: typeof open === 'object' ? open.includes(index) : open,
  }));
  return { knots, closed: true, smooth };
}

function laneLine({
  points,
  smooth = true,
  width = SHAPE_DEFAULTS.laneWidth,
  bank = 0,
  tunnels,
}: Lane): KnotLine {
  const knots = points.map(
    ([x, y, z], index): Knot => ({
      at: [x, z],
      y,
      width: typeof width === 'number' ? width : width[index],
      bank: typeof bank === 'number' ? bank : bank[index],
      roofed: tunnels?.some(([from, to]) => index >= from && index < to),
    }),
  );
  return { knots, closed: false, smooth };
}

function pieceLine({ position, path = [], run, sharp }: Piece): KnotLine {
  const knots = [{ at: position }, ...path.map(([x, y, z]): Knot => ({ at: [x, z], y }))];
  return { knots, closed: run === 'circuit', smooth: !sharp };
}

function readLine({ list, value }: EditedShape): KnotLine {
  switch (list) {
    case 'greens':
    case 'islands':
      return outlineLine(value, value.open);
    case 'terraces':
    case 'patches':
      return outlineLine(value);
    case 'lanes':
      return laneLine(value);
    case 'walls': {
      const { points, smooth = false } = value;
      const closed = points.length > 3 && planDistance(points[0]!, points.at(-1)!) === 0;
      return { knots: (closed ? points.slice(0, -1) : points).map((at) => ({ at })), closed, smooth };
    }
    case 'pieces':
      return pieceLine(value);
    case 'scenery':
      return { knots: [{ at: value.position }], closed: false, smooth: false };
    case 'coins':
      return { knots: [{ at: [value.at[0], value.at[2]] }], closed: false, smooth: false };
  }
}

/** A prop, a coin or a piece without a path has one knot. */
export function knotLineOf(shape: EditedShape): KnotLine {
  if (!lines.has(shape.value)) lines.set(shape.value, readLine(shape));
  return lines.get(shape.value)!;
}

function indicesWith(knots: readonly Knot[], flag: 'sharp' | 'open' | 'roofed'): number[] {
  return [...knots.keys()].filter((index) => knots[index]![flag]);
}

/** One number if all are alike, and nothing if that is the default. */
function oneOrEach(values: number[], usual: number): number | number[] | undefined {
  if (values.some((value) => value !== values[0])) return values;
  return values[0] === usual ? undefined : values[0];
}

function spacePoints(knots: readonly Knot[]): SpacePoint[] {
  return knots.map(({ at: [x, z], y = 0 }) => [x, y, z]);
}

function laneFields(knots: readonly Knot[]): Partial<Lane> {
  const tunnels: [number, number][] = [];
  for (const index of indicesWith(knots.slice(0, -1), 'roofed')) {
    if (tunnels.at(-1)?.[1] === index) tunnels.at(-1)![1]++;
    else tunnels.push([index, index + 1]);
  }
  const { laneWidth } = SHAPE_DEFAULTS;
  return {
    points: spacePoints(knots),
    width: oneOrEach(
      knots.map(({ width = laneWidth }) => width),
      laneWidth,
    ),
    bank: oneOrEach(
      knots.map(({ bank = 0 }) => bank),
      0,
    ),
    tunnels,
  };
}

export function withKnots(shape: EditedShape, knots: readonly Knot[]): EditedShape {
  const points = knots.map(({ at }) => at);
  const outline = { outline: points, corners: indicesWith(knots, 'sharp') };
  switch (shape.list) {
    case 'greens': {
      const open = indicesWith(knots, 'open');
      return reshaped(shape, { ...outline, open: open.length === knots.length || open });
    }
    case 'islands':
      return reshaped(shape, { ...outline, open: knots[0]!.open || undefined });
    case 'terraces':
    case 'patches':
      return reshaped(shape, outline);
    case 'lanes':
      return reshaped(shape, laneFields(knots));
    case 'walls':
      return reshaped(shape, { points: knotLineOf(shape).closed ? [...points, points[0]!] : points });
    case 'pieces':
      return reshaped(shape, { position: points[0]!, path: spacePoints(knots.slice(1)) });
    case 'scenery':
      return reshaped(shape, { position: points[0]! });
    case 'coins':
      return reshaped(shape, { at: [points[0]![0], shape.value.at[1], points[0]![1]] });
  }
}

/** Makes a whole line smooth, or sharp at every point. */
export function withSmooth(shape: EditedShape, smooth: boolean): EditedShape {
  if (shape.list === 'lanes') return reshaped(shape, { smooth: smooth ? undefined : false });
  if (shape.list === 'pieces') return reshaped(shape, { sharp: smooth ? undefined : true });
  return reshaped(shape, { smooth: smooth || undefined, corners: undefined });
}

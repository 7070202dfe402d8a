// What can be set on each kind of shape, and on one of its points.

import type { MessageDescriptor } from '@lingui/core';
import { roundTo } from '#sim/core/scalar.ts';
import { turnBetween } from '#sim/core/trig.ts';
import {
  type FloorSurface,
  LANE_EDGES,
  LIMITS,
  type PlanPoint,
  SHAPE_DEFAULTS,
} from '#sim/golf/course/course.ts';
import { planDot } from '#sim/golf/course/shapes/curve.ts';
import { lengthOf } from '#sim/golf/course/shapes/region.ts';
import { RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { carry } from '#sim/golf/edit/arrange.ts';
import type { TileGrid } from '#sim/golf/edit/grid.ts';
import { editShapes } from '#sim/golf/edit/shapes/check.ts';
import { type Knot, knotLineOf, withKnots, withSmooth } from '#sim/golf/edit/shapes/knots.ts';
import { roundHeight, type ShapeMotion } from '#sim/golf/edit/shapes/motion.ts';
import { knotSpot, pivotOfShape } from '#sim/golf/edit/shapes/pick.ts';
import { boxMiddle, boxOfShapes, boxSpan, lineFacets } from '#sim/golf/edit/shapes/plan.ts';
import { changeKnot, moveKnot } from '#sim/golf/edit/shapes/points.ts';
import { type EditedShape, reshaped } from '#sim/golf/edit/shapes/refs.ts';
import type { EditRefusal, HoleEdit } from '#sim/golf/edit/tiles.ts';

type Edit<Value> = (to: Value) => HoleEdit | EditRefusal;

interface FieldOf<Type, Value> {
  readonly type: Type;
  readonly label: MessageDescriptor;
  readonly value: Value;
  readonly edit: Edit<Value>;
}

export interface MeasureField extends FieldOf<'measure', number> {
  readonly unit: 'm' | '°' | '%' | '×';
  /** Its slider's. A number that is typed may go further, as far as a file may. */
  readonly range?: readonly [min: number, max: number, step: number];
}

type ShapeField = MeasureField | FieldOf<'flag', boolean> | FieldOf<'surface', FloorSurface>;

const MEASURES = {
  east: { label: /*i18n*/ { id: 'field.east', message: 'East', comment: 'How far east it is.' }, unit: 'm' },
  south: { label: /*i18n*/ { id: 'field.south', message: 'South' }, unit: 'm' },
  heading: { label: /*i18n*/ { id: 'field.heading', message: 'Heading' }, unit: '°', range: [0, 355, 5] },
  size: { label: /*i18n*/ { id: 'field.size', message: 'Size' }, unit: 'm', range: [0.3, 15, 0.05] },
  length: { label: /*i18n*/ { id: 'field.length', message: 'Length' }, unit: 'm', range: [0.3, 25, 0.05] },
  scale: { label: /*i18n*/ { id: 'field.size', message: 'Size' }, unit: '×', range: [0.2, 4, 0.05] },
  height: { label: /*i18n*/ { id: 'field.height', message: 'Height' }, unit: 'm', range: [-1, 3, 0.05] },
  step: { label: /*i18n*/ { id: 'field.height', message: 'Height' }, unit: 'm', range: [-0.5, 0.5, 0.01] },
  wall: {
    label: /*i18n*/ { id: 'field.height', message: 'Height' },
    unit: 'm',
    range: [LIMITS.lowestWall, 1, 0.01],
  },
  blend: {
    label: /*i18n*/ {
      id: 'field.blend',
      message: 'Ramp',
      comment: 'The width of the slope up to a terrace.',
    },
    unit: 'm',
    range: [LIMITS.narrowestBlend, LIMITS.widestBlend, 0.05],
  },
  width: { label: /*i18n*/ { id: 'field.width', message: 'Width' }, unit: 'm', range: [0.2, 3, 0.05] },
  bank: {
    label: /*i18n*/ { id: 'field.bank', message: 'Bank', comment: 'How far a lane leans.' },
    unit: '°',
    range: [-LIMITS.bank, LIMITS.bank, 1],
  },
  tiltEast: {
    label: /*i18n*/ { id: 'field.tiltEast', message: 'Rise east' },
    unit: '%',
    range: [-10, 10, 0.5],
  },
  tiltSouth: {
    label: /*i18n*/ { id: 'field.tiltSouth', message: 'Rise south' },
    unit: '%',
    range: [-10, 10, 0.5],
  },
} as const satisfies Record<string, Pick<MeasureField, 'label' | 'unit' | 'range'>>;

const FLAGS = {
  smooth: /*i18n*/ {
    id: 'field.smooth',
    message: 'Curved',
    comment: 'The line is smooth, and not straight between its points.',
  },
  rails: /*i18n*/ { id: 'Rails' },
  tunnel: /*i18n*/ { id: 'field.tunnel', message: 'Tunnel' },
  nextRail: /*i18n*/ { id: 'Rail to the next point' },
  nextTunnel: /*i18n*/ { id: 'Tunnel to the next point' },
} as const;

function measure(name: keyof typeof MEASURES, value: number, edit: Edit<number>): ShapeField {
  return { type: 'measure', ...MEASURES[name], value, edit: (to) => edit(roundHeight(to)) };
}

function flag(name: keyof typeof FLAGS, value: boolean | undefined, edit: Edit<boolean>): ShapeField {
  return { type: 'flag', label: FLAGS[name], value: value === true, edit };
}

function placeFields([x, z]: PlanPoint, edit: Edit<PlanPoint>): ShapeField[] {
  return [measure('east', x, (to) => edit([to, z])), measure('south', z, (to) => edit([x, to]))];
}

function knotFields({ hole }: TileGrid, shape: EditedShape, index: number): ShapeField[] {
  const { knots } = knotLineOf(shape);
  const { at, y, width, bank, open, roofed } = knots[index]!;
  const set = (fields: Partial<Knot>): HoleEdit | EditRefusal => changeKnot(hole, shape, index, fields);
  return [
    y !== undefined && measure('height', y, (to) => set({ y: to })),
    width !== undefined && measure('width', width, (to) => set({ width: to })),
    bank !== undefined && measure('bank', bank, (to) => set({ bank: to })),
    shape.list === 'lanes' &&
      index < knots.length - 1 &&
      flag('nextTunnel', roofed, (to) => set({ roofed: to })),
    shape.list === 'greens' && flag('nextRail', !open, (to) => set({ open: !to })),
    ...placeFields(at, (to) => moveKnot(hole, shape, index, to)),
  ].filter((field) => field !== false);
}

/** A green tilts about its middle. */
function tilted(green: EditedShape<'greens'>, axis: 0 | 1, percent: number): EditedShape {
  const { y = 0, slope: old = [0, 0] } = green.value;
  const slope = old.with(axis, roundTo(percent / 100, 1e4)) as unknown as PlanPoint;
  const middle = pivotOfShape(green);
  return reshaped(green, {
    slope: slope.some((rise) => rise !== 0) ? slope : undefined,
    y: roundHeight(y + planDot(old, middle) - planDot(slope, middle)) || undefined,
  });
}

/** A lone line has a length, and anything else the longer side of its box. */
export function sizeField(grid: TileGrid, shapes: readonly EditedShape[]): ShapeField {
  const [box, first] = [boxOfShapes(shapes), shapes[0]!];
  const isLine = shapes.length === 1 && !('outline' in first.value);
  const span = isLine ? lengthOf(lineFacets(knotLineOf(first))) : boxSpan(box);
  return measure(isLine ? 'length' : 'size', span, (to) =>
    to > 0 && span > 0
      ? carry(grid, { tiles: [], shapes }, { pivot: boxMiddle(box), scale: to / span })
      : { refused: { code: 'too-short' } },
  );
}

export function fieldsOf(grid: TileGrid, shape: EditedShape, knot: number | undefined): ShapeField[] {
  if (knot !== undefined) return knotFields(grid, shape, knot);
  const { hole } = grid;
  const [line, pivot] = [knotLineOf(shape), pivotOfShape(shape)];
  const put = (changed: EditedShape): HoleEdit | EditRefusal => editShapes(hole, [changed]);
  const move = (motion: ShapeMotion): HoleEdit | EditRefusal =>
    carry(grid, { tiles: [], shapes: [shape] }, { pivot, ...motion });
  const setAll = (fields: Partial<Knot>): HoleEdit | EditRefusal =>
    put(
      withKnots(
        shape,
        line.knots.map((each) => ({ ...each, ...fields })),
      ),
    );
  const size = sizeField(grid, [shape]);
  const height = (y: number): ShapeField => measure('height', y, (to) => move({ offset: [0, to - y, 0] }));
  const smooth = flag('smooth', line.smooth, (to) => put(withSmooth(shape, to)));
  const rails = flag(
    'rails',
    line.knots.some(({ open }) => !open),
    (to) => setAll({ open: !to }),
  );
  const place = placeFields(pivot, ([x, z]) => move({ offset: [x - pivot[0], 0, z - pivot[1]] }));
  const heading = (now = 0): ShapeField =>
    measure('heading', now, (to) => move({ turn: turnBetween(now, to) }));
  const surface = (floor: EditedShape<'greens' | 'lanes' | 'patches'>): ShapeField => ({
    type: 'surface',
    label: /*i18n*/ { id: 'field.surface', message: 'Surface' },
    value: floor.value.surface ?? 'green',
    edit: (to) =>
      put(reshaped(floor, { surface: to === 'green' && floor.list !== 'patches' ? undefined : to })),
  });
  switch (shape.list) {
    case 'greens': {
      const { y = 0, slope = [0, 0] } = shape.value;
      const tilts = ([0, 1] as const).map((axis) =>
        measure(axis ? 'tiltSouth' : 'tiltEast', 100 * slope[axis], (to) => put(tilted(shape, axis, to))),
      );
      return [size, height(y + planDot(slope, pivot)), ...tilts, smooth, rails, surface(shape)];
    }
    case 'lanes': {
      const { width, bank, y } = line.knots[0]!;
      return [
        measure('width', width!, (to) => setAll({ width: to })),
        size,
        height(y!),
        measure('bank', bank!, (to) => setAll({ bank: to })),
        flag(
          'tunnel',
          line.knots.slice(0, -1).every(({ roofed }) => roofed),
          (to) => setAll({ roofed: to }),
        ),
        smooth,
        flag('rails', shape.value.open?.length !== LANE_EDGES.length, (to) =>
          put(reshaped(shape, { open: to ? [] : LANE_EDGES })),
        ),
        surface(shape),
      ];
    }
    case 'islands':
      return [size, smooth, rails];
    case 'terraces':
      return [
        measure('step', shape.value.height, (to) => put(reshaped(shape, { height: to }))),
        measure('blend', shape.value.blend ?? SHAPE_DEFAULTS.terraceBlend, (to) =>
          put(reshaped(shape, { blend: to })),
        ),
        size,
        smooth,
      ];
    case 'patches':
      return [surface(shape), size, smooth];
    case 'walls':
      return [
        size,
        measure('wall', shape.value.height ?? RAIL_HEIGHT, (to) => put(reshaped(shape, { height: to }))),
        smooth,
      ];
    case 'pieces':
      return shape.value.tile === 'cup' ? place : [heading(shape.value.heading), ...place];
    case 'scenery':
      return [
        measure('scale', shape.value.scale ?? 1, (to) =>
          put(reshaped(shape, { scale: to === 1 ? undefined : to })),
        ),
        heading(shape.value.heading),
        measure('height', knotSpot(hole, shape, 0).y, (to) => put(reshaped(shape, { y: to || undefined }))),
        ...place,
      ];
    case 'coins':
      return place;
  }
}

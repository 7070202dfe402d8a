// The fields of greens, lanes, patches, walls and pieces.
import * as v from 'valibot';
import { isRecord } from '#sim/files/format.ts';
import { expected, fields, integerIn, listOf, numberIn, oneOf } from '#sim/files/schema.ts';
import { LANE_EDGES, LIMITS, type ShapeList, SURFACES } from '#sim/golf/course/course.ts';
import {
  heightSchema,
  optionEntries,
  pointWithin,
  STANDING_ENTRIES,
  tidyFields,
} from '#sim/golf/course/schema.ts';
import { PIECE_NAMES, TILE_KINDS } from '#sim/golf/course/tiles/table.ts';

const planPoint = pointWithin(LIMITS.reach, LIMITS.reach);
const spacePoint = pointWithin(LIMITS.reach, LIMITS.height, LIMITS.reach);
const flag = v.boolean(expected('boolean'));
const pointIndex = integerIn(0, LIMITS.points - 1);
const surface = oneOf(SURFACES);
const rise = numberIn(-LIMITS.relief, LIMITS.relief);

/** Too few points are reported later, with their place. */
function perPoint(item: v.GenericSchema): v.GenericSchema {
  return listOf(item, 0, LIMITS.points);
}

function oneOrList(one: v.GenericSchema, item: v.GenericSchema = one): v.GenericSchema {
  const list = perPoint(item);
  return v.optional(v.lazy((given) => (Array.isArray(given) ? list : one)));
}

function optionalObjects(entries: v.ObjectEntries, max: number): v.GenericSchema {
  return v.optional(listOf(tidyFields(entries), 0, max));
}

const outlineEntries = {
  outline: perPoint(planPoint),
  smooth: v.optional(flag),
  corners: v.optional(perPoint(pointIndex)),
};

const SCHEMAS: Readonly<Record<Exclude<ShapeList, 'pieces'>, v.GenericSchema>> = {
  greens: fields({
    ...outlineEntries,
    y: heightSchema,
    slope: v.optional(pointWithin(LIMITS.slope, LIMITS.slope)),
    hills: optionalObjects(
      { at: planPoint, radius: numberIn(LIMITS.smallestHill, LIMITS.largestHill), height: rise },
      LIMITS.hills,
    ),
    terraces: optionalObjects(
      {
        ...outlineEntries,
        height: rise,
        blend: v.optional(numberIn(LIMITS.narrowestBlend, LIMITS.widestBlend)),
      },
      LIMITS.terraces,
    ),
    surface: v.optional(surface),
    islands: optionalObjects({ ...outlineEntries, open: v.optional(flag) }, LIMITS.shapes),
    open: oneOrList(flag, pointIndex),
  }),
  lanes: fields({
    points: perPoint(spacePoint),
    smooth: v.optional(flag),
    width: oneOrList(numberIn(LIMITS.narrowestLane, LIMITS.widestLane)),
    bank: oneOrList(numberIn(-LIMITS.bank, LIMITS.bank)),
    surface: v.optional(surface),
    open: v.optional(listOf(oneOf(LANE_EDGES), 0, 2 * LANE_EDGES.length)),
    tunnels: v.optional(
      listOf(
        v.pipe(
          v.custom<unknown[]>((ends) => Array.isArray(ends) && ends.length === 2, expected('stretch')),
          v.array(pointIndex),
        ),
        0,
        LIMITS.shapes,
      ),
    ),
  }),
  patches: fields({ ...outlineEntries, surface, y: heightSchema }),
  walls: fields({
    points: perPoint(planPoint),
    smooth: v.optional(flag),
    height: v.optional(numberIn(LIMITS.lowestWall, LIMITS.highestWall)),
    y: heightSchema,
  }),
};

const pieceEntries = { tile: oneOf(PIECE_NAMES), ...STANDING_ENTRIES };

const pathEntries: v.ObjectEntries = { path: perPoint(spacePoint) };

const pieceSchemas: ReadonlyMap<unknown, v.GenericSchema> = new Map(
  PIECE_NAMES.map((kind): [string, v.GenericSchema] => [
    kind,
    fields({
      ...pieceEntries,
      ...(TILE_KINDS[kind].path ? pathEntries : {}),
      ...optionEntries(kind),
    }),
  ]),
);

/** The schema for a tidied item of one of a hole's lists. */
export function shapeSchema(list: ShapeList, item: unknown): v.GenericSchema {
  if (list !== 'pieces') return SCHEMAS[list];
  return (isRecord(item) && pieceSchemas.get(item.tile)) || fields(pieceEntries);
}

import * as v from 'valibot';
import { isRecord } from '#sim/files/format.ts';
import { presetPart } from '#sim/files/preset.ts';
import { expected, failsWith, fields, integerIn, listOf, numberIn, oneOf } from '#sim/files/schema.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { COMPASS_SIDES } from './compass.ts';
import { COURSE_FORMAT, COURSE_VERSION, COURSE_WORLDS, LIMITS, SURFACES } from './course.ts';
import { tidy } from './tidy.ts';
import type { TileOption } from './tiles/kind.ts';
import { PIECE_NAMES, TILE_KINDS, TILE_NAMES, type TileName } from './tiles/table.ts';

const name = v.pipe(
  v.string(expected('text')),
  v.check(
    (text) => text.length <= 2 * LIMITS.nameLength && [...text].length <= LIMITS.nameLength,
    failsWith({ code: 'text-too-long', limit: LIMITS.nameLength }),
  ),
);

function cell(whole: boolean): v.GenericSchema<number[]> {
  const axis = (
    index: number,
    name: 'x' | 'level' | 'z',
    min: number,
    max: number,
  ): v.GenericValidation<number[]> =>
    v.check(
      (at) => at[index]! >= min && at[index]! <= max,
      failsWith(({ input }) => ({
        code: 'cell-out-of-range',
        axis: name,
        value: (input as number[])[index]!,
        min,
        max,
      })),
    );
  const isNumber = whole ? Number.isInteger : Number.isFinite;
  return v.pipe(
    v.custom<number[]>(
      (at) => Array.isArray(at) && at.length === 3 && at.every((part) => isNumber(part)),
      expected(whole ? 'cell' : 'point'),
    ),
    axis(0, 'x', -LIMITS.reach, LIMITS.reach),
    whole
      ? axis(1, 'level', LIMITS.lowestLevel, LIMITS.highestLevel)
      : axis(1, 'level', -LIMITS.coinLevel, LIMITS.coinLevel),
    axis(2, 'z', -LIMITS.reach, LIMITS.reach),
  );
}

function optionSchema(option: TileOption): v.GenericSchema {
  if (option.type === 'word') return oneOf(option.words);
  if (option.type === 'flag') return v.boolean(expected('boolean'));
  return (option.type === 'integer' ? integerIn : numberIn)(option.min, option.max);
}

const tileEntries = {
  at: cell(true),
  tile: oneOf(TILE_NAMES),
  facing: v.optional(oneOf(COMPASS_SIDES)),
  open: v.optional(listOf(oneOf(COMPASS_SIDES), 0, 8)),
  surface: v.optional(oneOf(SURFACES)),
};

export function optionEntries(kind: TileName): v.ObjectEntries {
  const options = Object.entries(TILE_KINDS[kind].options);
  return Object.fromEntries(options.map(([key, option]) => [key, v.optional(optionSchema(option))]));
}

export const tileSchemas: ReadonlyMap<unknown, v.GenericSchema> = new Map(
  // A kind that is only a piece passes here, so that the layout's check can say where it belongs.
  PIECE_NAMES.map((kind) => [
    kind,
    fields({ ...tileEntries, tile: v.literal(kind), ...optionEntries(kind) }),
  ]),
);

/** For a tile of no known kind: it always fails, and says why. */
export const unknownTileSchema: v.GenericSchema = fields(tileEntries);

export const coinSchema = fields({ at: cell(false), gives: v.optional(oneOf(['score', 'time'])) });

/** An object that is tidied before it is checked. */
export function tidyFields(entries: v.ObjectEntries): v.GenericSchema {
  return v.pipe(v.unknown(), v.transform(tidy), fields(entries));
}

/** A point with one number for each limit, which holds either way from 0. */
export function pointWithin(...limits: number[]): v.GenericSchema<number[]> {
  const strayOf = (point: number[]): number =>
    point.findIndex((part, axis) => Math.abs(part) > limits[axis]!);
  return v.pipe(
    v.custom<number[]>(
      (point) => Array.isArray(point) && point.length === limits.length && point.every(Number.isFinite),
      expected(limits.length === 2 ? 'plan-point' : 'space-point'),
    ),
    v.check(
      (point) => strayOf(point) < 0,
      failsWith(({ input }) => {
        const axis = strayOf(input as number[]);
        return {
          code: 'number-out-of-range',
          found: (input as number[])[axis],
          min: -limits[axis]!,
          max: limits[axis]!,
        };
      }),
    ),
  );
}

export const heightSchema = v.optional(numberIn(-LIMITS.height, LIMITS.height));

/** Where a piece or a prop stands. */
export const STANDING_ENTRIES: v.ObjectEntries = {
  position: pointWithin(LIMITS.reach, LIMITS.reach),
  heading: v.optional(numberIn(-LIMITS.heading, LIMITS.heading)),
  y: heightSchema,
};

export const scenerySchema = tidyFields({
  prop: name,
  ...STANDING_ENTRIES,
  scale: v.optional(numberIn(LIMITS.smallestProp, LIMITS.largestProp)),
});

export const tuningSchema = v.optional(
  v.pipe(v.custom<unknown>(isRecord, expected('object')), presetPart(GOLF_TUNING)),
);

function optionalList(max: number): v.OptionalSchema<v.GenericSchema<unknown, unknown[]>, undefined> {
  return v.optional(listOf(v.unknown(), 0, max));
}

// The items of lists are checked one by one, so that a bad file is refused at its first few faults.
const holeEntries = {
  name,
  par: integerIn(1, LIMITS.par),
  stimp: v.optional(numberIn(LIMITS.slowestStimp, LIMITS.fastestStimp)),
  tuning: tuningSchema,
  limit: v.optional(integerIn(1, LIMITS.par)),
  tiles: listOf(v.unknown(), 1, LIMITS.tiles),
  greens: optionalList(LIMITS.shapes),
  lanes: optionalList(LIMITS.shapes),
  patches: optionalList(LIMITS.shapes),
  walls: optionalList(LIMITS.shapes),
  pieces: optionalList(LIMITS.pieces),
  coins: optionalList(LIMITS.pickups),
  scenery: optionalList(LIMITS.scenery),
};

export const holeSchema = fields(holeEntries);

/** For a hole that may have no tiles: one with shapes, or an unfinished one. */
export const freeHoleSchema = fields({ ...holeEntries, tiles: optionalList(LIMITS.tiles) });

export const holesSchema = listOf(v.unknown(), 1, LIMITS.holes);

export const courseSchema = fields({
  $schema: v.optional(v.string(expected('text'))),
  format: v.literal(COURSE_FORMAT),
  version: v.picklist([1, COURSE_VERSION]),
  name,
  world: v.optional(oneOf(COURSE_WORLDS)),
  tuning: tuningSchema,
  holes: holesSchema,
});

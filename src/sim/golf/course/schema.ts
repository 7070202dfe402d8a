import * as v from 'valibot';
import { isRecord } from '#sim/files/format.ts';
import { presetPart } from '#sim/files/preset.ts';
import { expected, failsWith, fields, integerIn, listOf, numberIn, oneOf } from '#sim/files/schema.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';
import { COMPASS_SIDES } from './compass.ts';
import { COURSE_FORMAT, COURSE_VERSION, COURSE_WORLDS, LIMITS, SURFACES } from './course.ts';
import type { TileOption } from './tiles/kind.ts';
import { TILE_KINDS, TILE_NAMES, type TileName } from './tiles/table.ts';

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
    axis(1, 'level', LIMITS.lowestLevel, LIMITS.highestLevel),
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

function tileSchemaOf(kind: TileName): v.GenericSchema {
  const options = Object.entries(TILE_KINDS[kind].options);
  const entries = options.map(([key, option]) => [key, v.optional(optionSchema(option))]);
  return fields({ ...tileEntries, ...Object.fromEntries(entries) });
}

export const tileSchemas: ReadonlyMap<unknown, v.GenericSchema> = new Map(
  TILE_NAMES.map((kind) => [kind, tileSchemaOf(kind)]),
);

/** For a tile of no known kind: it always fails, and says why. */
export const unknownTileSchema: v.GenericSchema = fields(tileEntries);

export const coinSchema = fields({ at: cell(false), gives: v.optional(oneOf(['score', 'time'])) });

export const tuningSchema = v.optional(
  v.pipe(v.custom<unknown>(isRecord, expected('object')), presetPart(GOLF_TUNING)),
);

// The items of lists are checked one by one, so that a bad file is refused at its first few faults.
export const holeSchema = fields({
  name,
  par: integerIn(1, LIMITS.par),
  stimp: v.optional(numberIn(LIMITS.slowestStimp, LIMITS.fastestStimp)),
  tuning: tuningSchema,
  tiles: listOf(v.unknown(), 1, LIMITS.tiles),
  coins: v.optional(listOf(v.unknown(), 0, LIMITS.pickups)),
});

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

// Writes the JSON Schema of the course file from the tile table and its English text. `npm run generate` runs it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { TILE_TEXT } from '#golf/text/tile-text.ts';
import { optionDescription } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import { COURSE_FORMAT, COURSE_VERSION, COURSE_WORLDS, LIMITS, SURFACES } from '#sim/golf/course/course.ts';
import type { TileOption } from '#sim/golf/course/tiles/kind.ts';
import { TILE_KINDS, TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';

export const SCHEMA_FILE = new URL('../schema/course.schema.json', import.meta.url);

function range(type: string, minimum: number, maximum: number, description: string): object {
  return { description, type, minimum, maximum };
}

function closed(required: readonly string[], properties: object): object {
  return { type: 'object', required, properties, additionalProperties: false };
}

function list(definition: string, minItems: number, maxItems: number, description: string): object {
  return { description, type: 'array', minItems, maxItems, items: { $ref: `#/definitions/${definition}` } };
}

function cell(type: string, description: string): object {
  const { reach, lowestLevel, highestLevel } = LIMITS;
  const items = [
    range(type, -reach, reach, 'Metres east'),
    range(type, lowestLevel, highestLevel, 'Levels of 0.25 m up'),
    range(type, -reach, reach, 'Metres south'),
  ];
  return { description, type: 'array', items, minItems: 3, maxItems: 3 };
}

function optionSchema(option: TileOption, about: string): object {
  const { value } = option;
  if (option.type === 'word') return { description: about, enum: option.words, default: value };
  if (option.type === 'flag') return { description: about, type: 'boolean', default: value };
  const description = option.unit ? `${about} (${option.unit})` : about;
  return { ...range(option.type, option.min, option.max, description), default: value };
}

const TILE_FIELDS = {
  at: cell('integer', 'The cell: [x, level, z]'),
  tile: { description: 'The kind of tile', enum: TILE_NAMES },
  facing: { enum: COMPASS_SIDES, default: 'north' },
  open: { description: 'Sides that get no rail', type: 'array', maxItems: 8, items: { enum: COMPASS_SIDES } },
  surface: { enum: SURFACES, default: 'green' },
};

/** It uses `if` and `then`, and not `oneOf`, so that a text editor offers and checks only this kind's options. */
function kindSchema(name: TileName): object {
  const { options } = TILE_KINDS[name];
  const about = i18n._(TILE_TEXT[name].description);
  const properties = Object.fromEntries([
    ...Object.keys(TILE_FIELDS).map((key) => [key, key === 'tile' ? { description: about } : true]),
    ...Object.entries(options).map(([key, option]) => [
      key,
      optionSchema(option, optionDescription(name, key)),
    ]),
  ]);
  const matches = { required: ['tile'], properties: { tile: { const: name } } };
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
  return { if: matches, then: { properties, additionalProperties: false } };
}

function tuningSchema(): object {
  const dials = Object.entries(GOLF_RULES.table).map(([key, { label, value, min, max, unit }]) => [
    key,
    { ...range(unit === 'switch' ? 'integer' : 'number', min, max, i18n._(label)), default: value },
  ]);
  const description = "The physics that it is meant for. A hole's values go over its course's.";
  return { description, ...closed([], Object.fromEntries(dials)) };
}

export function courseJsonSchema(): object {
  const name = { type: 'string', maxLength: LIMITS.nameLength };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Birdie course',
    description: 'The fields of a course file. `birdie check` also checks how its tiles fit together.',
    ...closed(['format', 'version', 'name', 'holes'], {
      $schema: { type: 'string' },
      format: { const: COURSE_FORMAT },
      version: { description: 'Version 2 adds `tuning`', enum: [1, COURSE_VERSION] },
      name,
      world: { enum: COURSE_WORLDS, default: 'meadow' },
      tuning: { $ref: '#/definitions/tuning' },
      holes: list('hole', 1, LIMITS.holes, 'In the order of play'),
    }),
    definitions: {
      hole: closed(['name', 'par', 'tiles'], {
        name,
        par: range('integer', 1, LIMITS.par, 'Strokes'),
        stimp: range(
          'number',
          LIMITS.slowestStimp,
          LIMITS.fastestStimp,
          'Green speed in feet; 6.5 by default',
        ),
        tuning: { $ref: '#/definitions/tuning' },
        tiles: list('tile', 1, LIMITS.tiles, 'One tee and at least one cup among them'),
        coins: list('coin', 0, LIMITS.pickups, 'For a coin dash'),
      }),
      tuning: tuningSchema(),
      coin: closed(['at'], {
        at: cell('number', 'On the floor at [x, level, z], which may have fractions'),
        gives: { enum: ['score', 'time'], default: 'score' },
      }),
      tile: {
        type: 'object',
        required: ['at', 'tile'],
        properties: TILE_FIELDS,
        allOf: TILE_NAMES.map(kindSchema),
      },
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(courseJsonSchema())}\n`);

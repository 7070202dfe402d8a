// Writes the JSON Schema of the course file from the tile table and its English text. `npm run generate` runs it.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { GOLF_RULES } from '#golf/play/tunables.ts';
import { TILE_TEXT } from '#golf/text/tile-text.ts';
import { optionDescription } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { COMPASS_SIDES } from '#sim/golf/course/compass.ts';
import {
  COURSE_FORMAT,
  COURSE_VERSION,
  COURSE_WORLDS,
  LIMITS,
  SHAPE_LISTS,
  SURFACES,
} from '#sim/golf/course/course.ts';
import type { TileOption } from '#sim/golf/course/tiles/kind.ts';
import { PIECE_NAMES, TILE_KINDS, TILE_NAMES, type TileName } from '#sim/golf/course/tiles/table.ts';
import { closed, list, range, ref, tuple } from './schema-parts.ts';
import { SHAPE_DEFINITIONS, STANDING_FIELDS } from './shape-definitions.ts';

export const SCHEMA_FILE = new URL('../schema/course.schema.json', import.meta.url);

function cell(type: string, description: string): object {
  const { reach, coinLevel } = LIMITS;
  const [lowestLevel, highestLevel] =
    type === 'integer' ? [LIMITS.lowestLevel, LIMITS.highestLevel] : [-coinLevel, coinLevel];
  const items = [
    range(type, -reach, reach, 'Metres east'),
    range(type, lowestLevel, highestLevel, 'Levels of 0.25 m up'),
    range(type, -reach, reach, 'Metres south'),
  ];
  return tuple(description, items);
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

const PIECE_FIELDS = { tile: { description: 'The kind of piece', enum: PIECE_NAMES }, ...STANDING_FIELDS };

/** It uses `if` and `then`, and not `oneOf`, so that a text editor offers and checks only this kind's options. */
function kindSchema(name: TileName, common: object): object {
  const { options, path } = TILE_KINDS[name];
  const about = i18n._(TILE_TEXT[name].description);
  const properties = Object.fromEntries([
    ...Object.keys(common).map((key) => [key, key === 'tile' ? { description: about } : true]),
    ...(path
      ? [['path', list('spacePoint', 1, LIMITS.points, 'The way that it goes from its position')]]
      : []),
    ...Object.entries(options).map(([key, option]) => [
      key,
      optionSchema(option, optionDescription(name, key)),
    ]),
  ]);
  const matches = { required: ['tile'], properties: { tile: { const: name } } };
  const rules = { ...(path && { required: ['path'] }), properties, additionalProperties: false };
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
  return { if: matches, then: rules };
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
    description:
      'The fields of a course file. `birdie check` also checks how its tiles and shapes fit together.',
    ...closed(['format', 'version', 'name', 'holes'], {
      $schema: { type: 'string' },
      format: { const: COURSE_FORMAT },
      version: { description: 'Version 2 adds shapes, scenery and `tuning`', enum: [1, COURSE_VERSION] },
      name,
      world: { enum: COURSE_WORLDS, default: 'meadow' },
      tuning: ref('tuning'),
      holes: list('hole', 1, LIMITS.holes, 'In the order of play'),
    }),
    definitions: {
      hole: {
        anyOf: ['tiles', ...SHAPE_LISTS].map((field) => ({ required: [field] })),
        ...closed(['name', 'par'], {
          name,
          par: range('integer', 1, LIMITS.par, 'Strokes'),
          stimp: range(
            'number',
            LIMITS.slowestStimp,
            LIMITS.fastestStimp,
            'Green speed in feet; 6.5 by default',
          ),
          tuning: ref('tuning'),
          limit: range('integer', 1, LIMITS.par, 'The most strokes that a player may take'),
          tiles: list('tile', 0, LIMITS.tiles, 'With the pieces, one tee and at least one cup'),
          greens: list('green', 0, LIMITS.shapes, 'Floors of any outline'),
          lanes: list('lane', 0, LIMITS.shapes, 'Floors along a line'),
          patches: list('patch', 0, LIMITS.shapes, 'Other surfaces on the floors'),
          walls: list('wall', 0, LIMITS.shapes, 'Rails along any line'),
          pieces: list('piece', 0, LIMITS.pieces, 'Kinds of tile at any place and angle'),
          coins: list('coin', 0, LIMITS.pickups, 'For a coin dash'),
          scenery: list('prop', 0, LIMITS.scenery, 'Props, which are only drawn'),
        }),
      },
      tuning: tuningSchema(),
      coin: closed(['at'], {
        at: cell('number', 'On the floor at [x, level, z], which may have fractions'),
        gives: { enum: ['score', 'time'], default: 'score' },
      }),
      tile: {
        type: 'object',
        required: ['at', 'tile'],
        properties: TILE_FIELDS,
        allOf: TILE_NAMES.map((kind) => kindSchema(kind, TILE_FIELDS)),
      },
      piece: {
        type: 'object',
        required: ['tile', 'position'],
        properties: PIECE_FIELDS,
        allOf: PIECE_NAMES.map((kind) => kindSchema(kind, PIECE_FIELDS)),
      },
      ...SHAPE_DEFINITIONS,
    },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(courseJsonSchema())}\n`);

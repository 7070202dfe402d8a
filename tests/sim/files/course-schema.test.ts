import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { coinSchema, courseSchema, holeSchema, tileSchemas } from '#sim/golf/course/schema.ts';
import { shapeSchema } from '#sim/golf/course/shapes/schema.ts';
import { PIECE_NAMES, TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { courseJsonSchema, SCHEMA_FILE } from '../../../scripts/course-schema.ts';

const shipped = JSON.parse(readFileSync(SCHEMA_FILE, 'utf8'));

test('the shipped schema is current (if not: npm run generate)', () => {
  expect(shipped).toEqual(courseJsonSchema());
  expect(manifest.files).toContain('schema');
});

test('it has the very fields that the reader takes', () => {
  const { hole, coin, tile, piece, green, lane, patch, wall } = shipped.definitions;
  const kinds = tile.allOf.map((rule) => [rule.then, tileSchemas.get(rule.if.properties.tile.const)]);
  expect([kinds.length, piece.allOf.length]).toEqual([TILE_NAMES.length, PIECE_NAMES.length]);
  for (const [{ properties }, { entries }] of [
    [shipped, courseSchema],
    [hole, holeSchema],
    [coin, coinSchema],
    ...kinds,
    ...Object.entries({ greens: green, lanes: lane, patches: patch, walls: wall }).map(([list, shape]) => [
      shape,
      shapeSchema(list),
    ]),
    ...piece.allOf.map((rule) => [rule.then, shapeSchema('pieces', { tile: rule.if.properties.tile.const })]),
  ])
    expect(Object.keys(properties)).toEqual(Object.keys(entries));
});

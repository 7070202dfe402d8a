import { expect, test } from 'vitest';
import { readPreset } from '#sim/files/preset.ts';
import { GOLF_TUNING } from '#sim/golf/tuning.ts';

const read = (fields, tables = { golf: GOLF_TUNING }) =>
  readPreset(JSON.stringify({ format: 'birdie-preset', version: 1, ...fields }), tables);

test('a preset forgives what a course does', () => {
  const text = JSON.stringify({
    $schema: 'any',
    ' Format': 'Birdie Preset',
    VERSION: '1',
    Name: 14,
    Golf: { gravity: ' 14', 'Green speed': '1.5', CCD: 'false', mass: null },
    flyer: { startSpeed: '36' },
    sortie: null,
    picture: { environment: { shadows: true }, cameras: null },
  });
  expect(readPreset(text, { golf: GOLF_TUNING })).toStrictEqual({
    name: '14',
    golf: { gravity: 14, greenSpeed: 1.5, ccd: 0 },
    flyer: { startSpeed: 36 },
    picture: { environment: { shadows: 1 } },
  });
});

test.each([
  [{ golf: { ccd: 0.5 } }, 'golf, ccd: expected a whole number from 0 to 1, found 0.5'],
  [{ golf: { gravity: true } }, 'golf, gravity: expected a number from 1 to 30, found true'],
  [{ golf: { gravity: '9,8' } }, 'golf, gravity: expected a number from 1 to 30, found "9,8"'],
  [{ golf: { gravity: 9, Gravity: 14 } }, 'gravity (given twice)'],
  [{ golf: { gravty: 9 } }, 'did you mean "gravity"?'],
  [{ Version: 1 }, 'version (given twice)'],
  [{ format: undefined }, 'this is not a Birdie file'],
])('%j is refused', (fields, words) => {
  expect(() => read(fields)).toThrow(words);
});

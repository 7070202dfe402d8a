import { expect, test } from 'vitest';
import { readBars } from '#platform/audio/music/notation.ts';
import { hzOf, noteOf, relativeMajor } from '#platform/audio/music/scale.ts';

test('reads notes, octaves, holds, rests and chords', () => {
  expect(readBars("1 - . 5, | x - - 3''", 4)).toEqual([
    [
      { step: 0, steps: 2, degree: 0 },
      { step: 3, steps: 1, degree: -3 },
    ],
    [
      { step: 0, steps: 3, degree: 'chord' },
      { step: 3, steps: 1, degree: 16 },
    ],
  ]);
});

test.each([
  ['1 2 3 4 | 1 2 3', 'The bar "1 2 3" has 3 steps, and needs 4.'],
  ['1 8 3 4', 'found "8"'],
  ['1 . - 4', 'found "-"'],
])('names the fault in %s', (text, message) => {
  expect(() => readBars(text, 4)).toThrow(message);
});

test.each([
  ['major', 60],
  ['dorian', 62],
  ['lydian', 65],
  ['minor', 69],
])('%s from note %i has only the white keys', (mode, tonic) => {
  const notes = [-7, -6, -5, -4, -3, -2, -1].map((degree) => noteOf({ tonic, mode }, degree));
  expect(notes[0]).toBe(tonic - 12);
  expect(new Set(notes.map((note) => note % 12))).toEqual(new Set([0, 2, 4, 5, 7, 9, 11]));
  expect(relativeMajor({ tonic, mode })).toEqual({ tonic: 60, mode: 'major' });
});

test('is in concert pitch', () => {
  expect(hzOf(60)).toBeCloseTo(261.63, 2);
});

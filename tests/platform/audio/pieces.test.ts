import { describe, expect, test } from 'vitest';
import { arrange } from '#platform/audio/music/arrange.ts';
import { readBars } from '#platform/audio/music/notation.ts';
import { noteOf } from '#platform/audio/music/scale.ts';
import { wrap } from '#sim/core/scalar.ts';
import { loadSoundscapes } from './soundscapes.ts';

const pieces = Object.entries(await loadSoundscapes()).map(([name, { piece }]) => [name, piece]);

test('each world has its own key and tempo', () => {
  expect(new Set(pieces.map(([, piece]) => piece.key.tonic % 12)).size).toBe(12);
  expect(new Set(pieces.map(([, piece]) => piece.beatsPerMinute)).size).toBe(12);
});

describe.each(pieces)('%s', (_, piece) => {
  const { length: count } = piece.form;
  const tenMinutes = Array.from({ length: Math.ceil(600 / arrange(piece, 0).seconds) }, (_, index) =>
    arrange(piece, index),
  );

  test('stays in key, in range and inside each section', () => {
    const scale = [0, 1, 2, 3, 4, 5, 6].map((degree) => noteOf(piece.key, degree) % 12);
    const strays = tenMinutes.flatMap(({ notes, seconds }) =>
      notes.filter(
        ({ pitch, at }) => !(scale.includes(pitch % 12) && pitch >= 33 && pitch <= 103 && at < seconds),
      ),
    );
    expect(strays).toEqual([]);
  });

  test('plays no section the same way twice in ten minutes', () => {
    const scores = tenMinutes.map(({ notes }) =>
      notes.map((note) => note.pitch + note.instrument.name).join(),
    );
    expect(new Set(scores).size).toBe(scores.length);
    expect(count * tenMinutes[0].seconds).toBeGreaterThan(180);
  });

  test('has consonant chords, and no long note of the tune a semitone above its chord', () => {
    for (const [name, { chords, melody }] of Object.entries(piece.sections)) {
      const bars = readBars(melody, piece.beatsInBar * piece.stepsInBeat);
      expect(chords.split(' ')).toHaveLength(bars.length);
      for (const [bar, chord] of chords.split(' ').entries()) {
        const triad = [-1, 1, 3].map((degree) => noteOf(piece.key, Number(chord) + degree));
        const grates = ({ steps, degree }) =>
          steps > 1 && triad.some((tone) => wrap(noteOf(piece.key, degree) - tone, 12) === 1);
        expect(triad[2] - triad[0], `${name}, bar ${bar + 1}`).toBe(7);
        expect(bars[bar].filter(grates), `${name}, bar ${bar + 1}`).toEqual([]);
      }
    }
  });

  test('uses every part and section', () => {
    const used = new Set(piece.form.flatMap((entry) => entry.split(' ')));
    expect(used).toEqual(new Set([...Object.keys(piece.parts), ...Object.keys(piece.sections)]));
  });
});

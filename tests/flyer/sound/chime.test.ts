import { expect, test } from 'vitest';
import { chimeNote } from '#flyer/sound/chime.ts';

const E_DORIAN = { tonic: 64, mode: 'dorian' };

test('a streak climbs the pentatonic scale of the music, then goes round its top', () => {
  const notes = Array.from({ length: 15 }, (_, ring) => chimeNote(E_DORIAN, ring + 1));
  expect(notes).toEqual([74, 76, 78, 81, 83, 86, 88, 90, 93, 95, 88, 90, 93, 95, 88]);
});

test('a ring outside any streak sounds the first note', () => {
  expect(chimeNote(E_DORIAN, 0)).toBe(74);
});

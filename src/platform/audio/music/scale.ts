import { wrap } from '#sim/core/scalar.ts';

const MAJOR_SCALE = [0, 2, 4, 5, 7, 9, 11];
/** Each mode is the major scale begun on another of its notes. */
const MODE_STARTS = { major: 0, dorian: 1, lydian: 3, minor: 5 };

export interface MusicalKey {
  /** A MIDI note number: 60 is middle C. */
  tonic: number;
  mode: keyof typeof MODE_STARTS;
}

function majorSemitones(degree: number): number {
  return 12 * Math.floor(degree / 7) + MAJOR_SCALE[wrap(degree, 7)]!;
}

/** The MIDI note of a degree of the key, where 0 is the tonic and 7 its octave. */
export function noteOf(key: MusicalKey, degree: number): number {
  const start = MODE_STARTS[key.mode];
  return key.tonic + majorSemitones(start + degree) - majorSemitones(start);
}

/** Moves a note by octaves into the octave that starts at `lowest`. */
export function foldAbove(note: number, lowest: number): number {
  return lowest + wrap(note - lowest, 12);
}

/** The major key with the same notes, so that a fanfare is cheerful and still fits the music. */
export function relativeMajor(key: MusicalKey): MusicalKey {
  return { tonic: foldAbove(noteOf(key, -MODE_STARTS[key.mode]), 60), mode: 'major' };
}

export function hzOf(note: number): number {
  return 440 * 2 ** ((note - 69) / 12);
}

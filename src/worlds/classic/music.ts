import type { Ambience } from '#platform/audio/ambience.ts';
import {
  accordion,
  bass,
  bell,
  flute,
  horn,
  kick,
  snare,
  whistle,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A waltz in B flat, as from the bandstand. */
const piece: MusicPiece = {
  key: { tonic: 70, mode: 'major' },
  beatsPerMinute: 132,
  beatsInBar: 3,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [horn, flute, accordion, horn, whistle], gain: 0.11 },
    second: { plays: 'harmony', instruments: [flute, bell], gain: 0.045, pan: 0.35 },
    horns: {
      plays: ['. . x . x .', '. . x - - . | . . x . x .'],
      instruments: [horn, accordion],
      lowest: 53,
      gain: 0.03,
      pan: -0.35,
    },
    tuba: {
      plays: ['1 - . . . . | 5 - . . . .', '1 - . . . . | 1 - . . 5 .'],
      instruments: [bass],
      lowest: 34,
      gain: 0.095,
    },
    drum: { plays: ['1 . . . . .'], instruments: [kick], gain: 0.05 },
    brushes: { plays: ['. . 1 . 1 .'], instruments: [snare], gain: 0.016, pan: 0.4 },
  },
  sections: {
    promenade: {
      chords: '1 1 4 1 2 5 1 5 1 3 4 2 1 5 1 1',
      melody: `
        5, - 1 - 3 - | 5 - - - 3 - | 4 - 6 - 4 - | 3 - - - - . | 2 - 4 - 6 - | 5 - - 4 2 - | 3 - 1 - 3 - | 2 - - - . . |
        5, - 1 - 3 - | 5 - - - 7 - | 1' - 6 - 4 - | 6 - - - 4 - | 3 - 5 - 3 - | 2 - - 3 2 - | 1 - - - - - | 1 - . . . .`,
    },
    roundabout: {
      chords: '5 5 1 1 5 5 1 1 4 4 1 6 2 5 1 1',
      melody: `
        2 3 4 - 2 - | 7, - 2 - 5 - | 3 4 5 - 3 - | 1 - - - . . | 2 3 4 - 5 - | 7 - 6 - 5 - | 5 - 3 - 1' - | 5 - - - . . |
        6 5 4 - 6 - | 1' - - - 6 - | 5 4 3 - 5 - | 6 - - - 3 - | 4 - 3 - 2 - | 5 - 7, - 2 - | 1 - 3 - 5 - | 1 - - - . .`,
    },
    shade: {
      chords: '6 6 3 3 4 1 2 5 6 6 4 1 2 2 5 5',
      melody: `
        3 - - - 1 - | 6, - - - - . | 7, - 3 - 5 - | 3 - - - - . | 4 - - - 6 - | 5 - - - 3 - | 4 - - 3 2 - | 2 - - - - . |
        3 - - - 6 - | 1' - - 7 6 - | 6 - - - 4 - | 3 - - - - . | 2 - 4 - 6 - | 4 - - - 2 - | 7, - 2 - 4 - | 5 - - - . .`,
    },
  },
  form: [
    'promenade tune horns tuba',
    'roundabout tune horns tuba brushes',
    'promenade tune second horns tuba drum',
    'shade tune tuba',
    'roundabout horns tuba brushes',
    'roundabout tune second horns tuba drum brushes',
    'shade tune second horns tuba',
    'promenade horns tuba',
    'promenade tune second horns tuba drum brushes',
    'shade horns tuba',
    'roundabout tune second tuba',
    'shade tune horns tuba brushes',
    'promenade tune tuba drum',
    'roundabout tune horns tuba drum',
  ],
};

/** A wood pigeon's five notes. */
const pigeon: SynthPatch = [0, 0.3, 0.85, 1.3, 1.55].map((delay, note) => ({
  hz: note === 1 ? 470 : 420,
  toHz: 390,
  gain: 0.018,
  delay,
  attack: 0.06,
  decay: note === 1 ? 0.45 : 0.22,
}));

const bicycleBell: SynthPatch = [0, 0.07, 0.3, 0.37].map((delay) => ({
  hz: 2790,
  gain: 0.006,
  delay,
  decay: 0.4,
}));

function sparrow(chirps: number): SynthPatch {
  return Array.from({ length: chirps }, (_, chirp) => ({
    hz: 4200,
    toHz: 3100,
    gain: 0.008,
    delay: 0.16 * chirp,
    decay: 0.07,
  }));
}

const ambience: Ambience = {
  beds: [
    // Leaves, and the fountain.
    { hz: 700, q: 0.6, gain: 0.025, pan: -0.4, swell: 0.6, swellSeconds: 8.1 },
    { hz: 2600, q: 0.9, gain: 0.008, pan: 0.5, swell: 0.15, swellSeconds: 1.7 },
  ],
  oneShots: [
    { patches: [sparrow(2), sparrow(3), sparrow(5)], every: [5, 13] },
    { patches: [pigeon], every: [18, 40] },
    { patches: [bicycleBell], every: [35, 75] },
  ],
};

export const CLASSIC_SOUNDSCAPE = soundscape(piece, ambience);

import type { Ambience } from '#platform/audio/ambience.ts';
import {
  bass,
  bell,
  flute,
  guitar,
  kick,
  marimba,
  pad,
  shaker,
  woodblock,
} from '#platform/audio/music/instruments.ts';
import type { Instrument, MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** The bow takes a moment to bite. */
const fiddle: Instrument = (hz, seconds) => [
  {
    wave: [1, 0.5, 0.42, 0.2, 0.16, 0.07, 0.04],
    hz,
    gain: 0.68,
    attack: 0.05,
    hold: seconds * 0.75,
    decay: 0.3,
    vibrato: { hz: 5.8, cents: 11 },
  },
];

/** A slow jig in F sharp minor, over a harp that rolls in threes. */
const piece: MusicPiece = {
  key: { tonic: 66, mode: 'minor' },
  beatsPerMinute: 90,
  beatsInBar: 4,
  stepsInBeat: 3,
  parts: {
    tune: { plays: 'melody', instruments: [flute, fiddle, marimba], gain: 0.13 },
    second: { plays: 'harmony', instruments: [fiddle, bell], gain: 0.045, pan: 0.35 },
    harp: {
      plays: ["1 5 1' 3' 1' 5 1 5 1' 5' 3' 1'", "1 . 5 1' . 3' 5' . 3' 1' . 5", "1 3 5 1' - - 3 5 1' 3' - -"],
      instruments: [guitar, guitar, marimba, guitar],
      lowest: 49,
      gain: 0.04,
      pan: -0.4,
    },
    mist: { plays: ['x - - - - - - - - - - -'], instruments: [pad], lowest: 54, gain: 0.026, pan: 0.25 },
    bass: {
      plays: ['1 - - - - 1 5 - - 1 - -', "1 - - 5 - - 1' - - 5 - 1"],
      instruments: [bass],
      lowest: 36,
      gain: 0.085,
    },
    drum: { plays: ['1 . . . . 1 1 . . . . .', '1 . . 1 . . 1 . . 1 . 1'], instruments: [kick], gain: 0.13 },
    twigs: {
      plays: ['. . 1 1 . . . . 1 1 . 1', '. 1 1 . . 1 . 1 1 . . 1'],
      instruments: [shaker, woodblock, shaker],
      lowest: 76,
      gain: 0.026,
      pan: 0.45,
    },
  },
  sections: {
    path: {
      chords: '1 7 3 4 6 3 7 1',
      melody: `
        1 - 3 5 - - 5 4 3 5 - - | 4 - 2 7, - - 2 3 4 2 - - | 3 - 5 7 - - 1' 7 5 7 - - | 6 - 5 4 - - - - - . . 5 |
        6 - 1' 3' - - 2' 1' 6 1' - - | 7 - 5 3 - - 5 4 3 5 - - | 4 - 5 7 - 4 2 - 3 2 - 7, | 1 - - - - - - - - . . .`,
    },
    boughs: {
      chords: '3 7 1 5 6 3 4 7',
      melody: `
        3' - - 3' 2' 1' 7 - 5 7 - 1' | 2' - - 2' 1' 7 4 - - . 5 7 | 1' - - 1' 7 5 3 - 5 1' - 3' | 2' - - 7 - - 5 - - . . 7 |
        1' - 3' 4' - 3' 1' - 6 1' - 3' | 5' - - 3' - - 7 - 1' 7 - 5 | 4 - 6 1' - 6 4' - 3' 1' - 6 | 7 - - 2' - - - - - . . .`,
    },
    brook: {
      chords: '6 7 3 1 6 7 1 1',
      melody: `
        3 6 1' 3' - 1' 6 - 1' 6 - 3 | 4 7 2' 4' - 2' 7 - - . . 4 | 5 7 3' 5' - 3' 2' 3' 2' 7 - 5 | 1' - - 5 - - - - - . . . |
        3 6 1' 3' - 1' 6 - 1' 3' - 4' | 2' - 4' 2' - 7 4 - 5 7 - 2' | 3' - 2' 1' - 7 5 - 4 5 - 7 | 1' - - - - - - - - . . .`,
    },
    glade: {
      chords: '6 3 4 1 6 3 7 7',
      melody: `
        1' - - - - - 6 - - 3 - - | 5 - - - - - - - - . . . | 4 - - 6 - - 1' - - - - 7 | 5 - - - - - - - - . . . |
        6 - - 1' - - 3' - - - - 2' | 3' - - - - - 7 - - 5 - - | 4 - - - - - 7 - - - - 1' | 2' - - - - - - - - . . .`,
    },
  },
  form: [
    'path tune harp mist bass drum',
    'path tune second harp bass drum twigs',
    'boughs tune harp mist bass drum twigs',
    'glade tune mist bass',
    'brook tune harp bass twigs',
    'brook tune second harp bass drum twigs',
    'glade harp mist',
    'path tune mist bass twigs',
    'boughs tune second harp bass drum twigs',
    'brook harp mist bass drum',
    'glade tune second harp bass',
  ],
};

/** A song of short slurred notes. */
function birdsong(notes: readonly number[], gap: number, slur: number): SynthPatch {
  return notes.map((hz, note) => ({
    hz,
    toHz: hz * slur,
    gain: 0.02,
    delay: note * gap,
    attack: 0.015,
    hold: gap * 0.35,
    decay: gap * 0.55,
  }));
}

const woodpecker: SynthPatch = Array.from({ length: 12 }, (_, knock) => ({
  hz: 880,
  toHz: 620,
  gain: 0.03 - 0.002 * knock,
  delay: knock * 0.058,
  decay: 0.035,
}));

const ambience: Ambience = {
  beds: [
    // The brook, and the wind in the leaves.
    { hz: 540, q: 0.5, gain: 0.036, pan: 0.4, swell: 0.3, swellSeconds: 6.1 },
    { hz: 2400, q: 0.7, gain: 0.012, pan: -0.6, swell: 0.85, swellSeconds: 11.3 },
  ],
  oneShots: [
    {
      patches: [
        birdsong([2200, 2950, 2480, 3300, 2950], 0.13, 1.12),
        birdsong([3500, 2800, 3500, 2800], 0.2, 0.9),
      ],
      every: [3, 8],
    },
    // A cuckoo.
    { patches: [birdsong([740, 587], 0.36, 0.98)], every: [14, 30] },
    { patches: [woodpecker], every: [10, 24] },
  ],
};

export const FOREST_SOUNDSCAPE = soundscape(piece, ambience);

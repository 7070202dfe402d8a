import type { Ambience } from '#platform/audio/ambience.ts';
import { bass, bell, flute, guitar, marimba, pad, shaker } from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A stroll in G major, lightly swung. */
const piece: MusicPiece = {
  key: { tonic: 67, mode: 'major' },
  beatsPerMinute: 96,
  beatsInBar: 4,
  stepsInBeat: 2,
  swing: 0.18,
  parts: {
    tune: { plays: 'melody', instruments: [marimba, flute, flute, bell], gain: 0.13 },
    second: { plays: 'harmony', instruments: [flute, marimba], gain: 0.06, pan: 0.35 },
    guitar: {
      plays: ["1 5 1' 5 3' 5 1' 5", '1 . x . 5, . x .', "1 5 3' - 1' 5 3' -"],
      instruments: [guitar],
      lowest: 48,
      gain: 0.05,
      pan: -0.35,
    },
    pad: { plays: ['x - - - - - - -'], instruments: [pad], lowest: 55, gain: 0.028, pan: 0.2 },
    bass: {
      plays: ['1 - - . 5 - - .', '1 - - 1 5 - 1 . | 1 - - . 5 - 3 -'],
      instruments: [bass],
      lowest: 38,
      gain: 0.085,
    },
    shaker: { plays: ['. . 1 1 . . 1 .', '1 . 1 1 1 . 1 1'], instruments: [shaker], gain: 0.035, pan: 0.45 },
  },
  sections: {
    call: {
      chords: '1 6 4 5 1 4 5 1',
      melody: `
        3 - 5 - 1' - 7 5 | 6 - - 5 3 - . . | 4 - 6 - 1' - 6 4 | 5 - - 3 2 - . . |
        3 - 5 - 1' - 2' 3' | 1' - - 6 4 - 6 - | 5 - 4 3 2 - 7, - | 1 - - - . . . .`,
    },
    answer: {
      chords: '1 6 4 5 6 2 5 1',
      melody: `
        3 - 5 - 1' - 7 5 | 6 - - 1' 3' - . . | 4' - 3' 2' 1' - 6 - | 2' - - 7 5 - . . |
        6 7 1' - 3' - 1' - | 2' - 6 - 4 - 6 - | 5 - 6 7 2' - 7 - | 1' - - - - - . .`,
    },
    bridge: {
      chords: '4 5 3 6 2 5 1 5',
      melody: `
        . . 6 7 1' - 6 - | 2' - - - 7 - 5 - | . . 5 6 7 - 5 - | 1' - - - 6 - 3 - |
        . . 4 5 6 - 4 - | 5 - 7 - 2' - 4' - | 3' - - 2' 1' - 5 - | 2' - - - . . . .`,
    },
    calm: {
      chords: '6 4 1 5 6 4 2 5',
      melody: `
        3 - - - - - 1 - | 6, - - - 1 - 4 - | 3 - - - - - 5 - | 2 - - - . . . . |
        3 - - - 6 - - 5 | 4 - - - 1 - - - | 2 - 4 - 6 - - - | 5 - - - . . . .`,
    },
  },
  form: [
    'call tune guitar bass',
    'answer tune guitar bass shaker',
    'bridge tune guitar pad bass shaker',
    'answer tune second guitar bass shaker',
    'calm guitar pad',
    'calm tune guitar pad bass',
    'bridge tune second guitar bass shaker',
    'call guitar bass shaker',
    'call tune second guitar pad bass',
    'answer tune guitar pad bass shaker',
    'calm guitar bass',
  ],
};

function song(chirps: number, gap: number, hz: number, toHz: number): SynthPatch {
  return Array.from({ length: chirps }, (_, chirp) => ({
    hz,
    toHz,
    gain: 0.024,
    delay: chirp * gap,
    attack: gap * 0.2,
    hold: gap * 0.2,
    decay: gap * 0.6,
  }));
}

const cuckoo: SynthPatch = [
  { hz: 740, gain: 0.016, attack: 0.04, hold: 0.08, decay: 0.2 },
  { hz: 587, gain: 0.016, delay: 0.36, attack: 0.04, hold: 0.14, decay: 0.3 },
];

const ambience: Ambience = {
  beds: [
    { hz: 420, q: 0.7, gain: 0.035, pan: -0.5, swell: 0.6, swellSeconds: 11 },
    { hz: 1500, q: 0.8, gain: 0.008, pan: 0.5, swell: 0.8, swellSeconds: 7.3 },
  ],
  oneShots: [
    {
      patches: [song(3, 0.16, 2900, 4100), song(7, 0.07, 4300, 3500), song(2, 0.3, 3600, 2500)],
      every: [3, 9],
    },
    { patches: [cuckoo], every: [25, 60] },
  ],
};

export const MEADOW_SOUNDSCAPE = soundscape(piece, ambience);

import type { Ambience } from '#platform/audio/ambience.ts';
import { bass, bell, electricPiano, flute, pad } from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A slow night piece in B minor. */
const piece: MusicPiece = {
  key: { tonic: 71, mode: 'minor' },
  beatsPerMinute: 72,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [bell, electricPiano, bell, flute], gain: 0.145 },
    second: { plays: 'harmony', instruments: [electricPiano], gain: 0.05, pan: 0.4 },
    ripple: {
      plays: ["1 5 1' 3' . 1' 5 .", "1 . 5 . 3' . 5 .", "1 5 3' . 5' . 3' 1'"],
      instruments: [electricPiano],
      lowest: 50,
      gain: 0.045,
      pan: -0.4,
    },
    stars: {
      plays: [". . . 5 . . 1' . | . . . . . 3 . ."],
      instruments: [bell],
      lowest: 79,
      gain: 0.02,
      pan: 0.6,
    },
    pad: { plays: ['x - - - - - - -'], instruments: [pad], lowest: 54, gain: 0.036, pan: 0.15 },
    bass: { plays: ['1 - - - - - - -', '1 - - - - - 5 -'], instruments: [bass], lowest: 35, gain: 0.05 },
  },
  sections: {
    call: {
      chords: '1 6 3 7 1 6 4 5',
      melody: `
        5 - - - 3 - 2 3 | 1 - - - - - 6, - | 7, - 3 - 5 - 7 - | 4 - - - - - . . |
        5 - - - 1' - 7 5 | 6 - - - 3 - - - | 4 - 6 - 1' - 6 - | 5 - - - - - . .`,
    },
    answer: {
      chords: '1 6 3 7 4 6 7 1',
      melody: `
        5 - - - 3 - 2 3 | 1 - - - 3 - 6 - | 5 - - - 7 - 3' - | 2' - - - 7 - . . |
        1' - - 6 4 - - - | 6 - - 3 1 - - - | 2 - 4 - 7, - 2 - | 1 - - - - - . .`,
    },
    bridge: {
      chords: '6 7 3 1 6 7 5 5',
      melody: `
        . . 1 3 6 - - - | . . 2 4 7 - - - | 7 - 5 - 3 - 5 - | 5 - - - . . . . |
        . . 3 6 1' - - - | 2' - 1' - 7 - 4 - | 5 - - - 2 - - - | 7, - - - . . . .`,
    },
    calm: {
      chords: '4 1 4 1 6 3 7 7',
      melody: `
        1' - - - - - 6 - | 5 - - - . . . . | 6 - - - - - 4 - | 3 - - - . . . . |
        3 - - - 6 - - - | 5 - - - 7 - - - | 4 - - - - - 2 - | 4 - - - . . . .`,
    },
  },
  form: [
    'call tune pad bass',
    'answer tune ripple pad bass',
    'bridge tune ripple stars pad bass',
    'calm ripple stars pad',
    'calm tune pad bass',
    'call tune second ripple bass',
    'bridge ripple stars bass',
    'bridge tune second pad bass',
    'answer tune second ripple pad bass',
  ],
};

function icicles(...pitches: number[]): SynthPatch {
  return pitches.map((hz, order) => ({ hz, gain: 0.007, delay: order * 0.13, decay: 0.9 }));
}

const owl: SynthPatch = [0, 0.55, 0.8].map((delay) => ({
  hz: 392,
  toHz: 350,
  gain: 0.018,
  delay,
  attack: 0.06,
  hold: 0.08,
  decay: 0.3,
}));

const ambience: Ambience = {
  beds: [
    { hz: 330, q: 1.2, gain: 0.05, pan: 0.5, swell: 0.7, swellSeconds: 13 },
    { hz: 760, q: 7, gain: 0.045, pan: -0.5, swell: 0.9, swellSeconds: 9.4 },
  ],
  oneShots: [
    { patches: [icicles(3520, 4699, 3951), icicles(4435, 2960)], every: [6, 15] },
    { patches: [owl], every: [22, 50] },
  ],
};

export const AURORA_SOUNDSCAPE = soundscape(piece, ambience);

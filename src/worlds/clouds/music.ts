import type { Ambience } from '#platform/audio/ambience.ts';
import {
  bass,
  bell,
  electricPiano,
  flute,
  horn,
  kick,
  pad,
  pluck,
  shaker,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A waltz for an airship's ballroom, in D flat major. */
const piece: MusicPiece = {
  key: { tonic: 73, mode: 'major' },
  beatsPerMinute: 144,
  beatsInBar: 3,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [flute, horn, bell], gain: 0.125 },
    second: { plays: 'harmony', instruments: [horn, electricPiano], gain: 0.05, pan: -0.35 },
    keys: {
      plays: ['. . x . x .', '. . x - x .', '. . x - - -'],
      instruments: [electricPiano],
      lowest: 56,
      gain: 0.036,
      pan: -0.3,
    },
    harp: {
      plays: ["1 5 1' 3' 5' 3'", "1 3 5 1' 3' 1' | 5' 3' 1' 5 3 5", "1 1' 5 3' 1' 5"],
      instruments: [pluck],
      lowest: 53,
      gain: 0.05,
      pan: 0.45,
    },
    pad: { plays: ['x - - - - -'], instruments: [pad], lowest: 56, gain: 0.034, pan: 0.2 },
    bass: {
      plays: ['1 - - - . .', '1 - - - 5 -', "1 - - . 1' ."],
      instruments: [bass],
      lowest: 37,
      gain: 0.1,
    },
    kick: { plays: ['1 . . . . .'], instruments: [kick], gain: 0.14 },
    brush: { plays: ['. . 1 . 1 .', '. . 1 1 1 .'], instruments: [shaker], gain: 0.035, pan: 0.3 },
  },
  sections: {
    call: {
      chords: '1 1 4 4 2 5 1 5 1 3 6 4 2 2 5 5',
      melody: `
        5, - 1 - 3 - | 5 - - - - - | 6 - - 5 4 - | 1 - - - . . | 2 - 4 - 6 - | 7 - - 6 5 - | 3 - - - 1 - | 2 - - - . . |
        5, - 1 - 3 - | 7 - - - 5 - | 1' - - 7 6 - | 4 - - - . . | 6 - - 5 4 - | 2 - 3 - 4 - | 5 - - - - - | 2 - - - . .`,
    },
    answer: {
      chords: '1 1 4 4 2 5 3 6 4 5 3 6 2 5 1 1',
      melody: `
        5, - 1 - 3 - | 5 - - - - - | 6 - - 7 1' - | 6 - - - . . | 2' - - 1' 6 - | 7 - - 6 5 - | 7 - - - 5 - | 3 - - - . . |
        4 - 6 - 1' - | 2' - - - 7 - | 3' - - 2' 7 - | 1' - - - 6 - | 4 - - 3 2 - | 7, - - - 2 - | 1 - - - - - | 1 - . . . .`,
    },
    bridge: {
      chords: '6 6 3 3 4 4 1 1 2 2 6 6 4 2 5 5',
      melody: `
        3 . 3 4 3 . | 6 - - - 3 - | 5 . 5 6 5 . | 7 - - - . . | 6 . 6 7 6 . | 1' - - - 6 - | 5 - 3 - 1 - | 3 - - - . . |
        2 3 4 - 6 - | 2' - - - 6 - | 1' 7 6 - 3 - | 6 - - - . . | 4 5 6 - 1' - | 2' - 1' - 6 - | 7 - - - 2' - | 5 - - - . .`,
    },
    calm: {
      chords: '4 4 1 1 4 4 6 6 2 2 3 3 4 4 5 5',
      melody: `
        3 - - - - - | 1 - - - 6, - | 5, - - - - - | . . 1 - 2 - | 3 - - - - - | 6 - - - 5 - | 3 - - - - - | . . . . . . |
        4 - - - - - | 6 - - - 4 - | 5 - - - - - | 7 - - - 5 - | 6 - - - - - | 1' - - - 6 - | 5 - - - - - | . . 4 . 2 .`,
    },
  },
  form: [
    'call tune keys bass kick brush',
    'answer tune keys harp bass kick brush',
    'bridge tune second keys bass kick brush',
    'answer tune second harp pad bass kick',
    'calm harp pad',
    'calm tune harp pad bass',
    'call tune second harp bass kick brush',
    'bridge keys harp bass brush',
    'bridge tune harp pad bass kick brush',
    'answer tune second keys pad bass kick brush',
    'calm tune keys bass',
  ],
};

/** The two strokes of an airship's bell. */
const shipsBell: SynthPatch = [0, 0.35].flatMap((delay) => [
  { hz: 1109, gain: 0.014, delay, decay: 2.2 },
  { hz: 2660, gain: 0.005, delay, decay: 0.9 },
]);

/** An airship's engines, passing far off. They beat against each other. */
const engines: SynthPatch = [69, 71.5].map((hz) => ({
  wave: 'sawtooth',
  hz,
  toHz: hz * 0.92,
  cutoff: [380, 200],
  gain: 0.016,
  attack: 2,
  hold: 1,
  decay: 4,
}));

const ambience: Ambience = {
  beds: [
    { hz: 260, q: 0.7, gain: 0.06, pan: -0.6, swell: 0.7, swellSeconds: 11.3 },
    { hz: 1250, q: 2.5, gain: 0.03, pan: 0.6, swell: 0.85, swellSeconds: 7.9 },
  ],
  oneShots: [
    { patches: [shipsBell], every: [12, 26] },
    { patches: [engines], every: [18, 36] },
  ],
};

export const CLOUDS_SOUNDSCAPE = soundscape(piece, ambience);

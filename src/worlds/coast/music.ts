import type { Ambience } from '#platform/audio/ambience.ts';
import {
  bass,
  bell,
  electricPiano,
  horn,
  kick,
  pad,
  pluck,
  shaker,
  snare,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A night drive over the sea, in the Lydian mode on A flat. */
const piece: MusicPiece = {
  key: { tonic: 68, mode: 'lydian' },
  beatsPerMinute: 102,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [electricPiano, horn, bell], gain: 0.13 },
    second: { plays: 'harmony', instruments: [horn, electricPiano], gain: 0.055, pan: -0.35 },
    ripple: {
      plays: ["1 5 1' 3' 5' 3' 1' 5", "1 1' 5 3' 1 1' 5 3'", "1' 5 1 5 3' 5 1' 5"],
      instruments: [pluck],
      lowest: 51,
      gain: 0.055,
      pan: 0.4,
    },
    pad: { plays: ['x - - - - - - -'], instruments: [pad], lowest: 55, gain: 0.036, pan: -0.25 },
    bass: { plays: ['1 - - 1 - - 1 -', "1 1 1 1 1 1 1' 1"], instruments: [bass], lowest: 36, gain: 0.085 },
    kick: { plays: ['1 . . . . 1 . .', '1 . . . 1 . . .'], instruments: [kick], gain: 0.17 },
    snare: { plays: ['. . . . 1 . . .', '. . 1 . . . 1 .'], instruments: [snare], gain: 0.045 },
    hat: { plays: ['. 1 . 1 . 1 1 1'], instruments: [shaker], gain: 0.035, pan: -0.4 },
  },
  sections: {
    call: {
      chords: '1 2 1 2 6 5 2 2',
      melody: `
        5 - - 3 - - 7 - | 6 - - - - - 4 2 | 3 - - 5 - - 1' - | 2' - - - 6 - . . |
        1' - - 7 6 - 3 - | 5 - - 7 - - 2' - | 6 - - 4 - - 2 - | 4 - - - . . . .`,
    },
    answer: {
      chords: '1 2 3 6 5 2 1 1',
      melody: `
        5 - - 3 - - 7 - | 6 - - - 2' - - - | 3' - - 2' 7 - 5 - | 6 - - - - - . . |
        7 - - 5 - - 2 - | 4 - - 6 - - 4 - | 3 - - - 2 - 3 - | 1 - - - . . . .`,
    },
    bridge: {
      chords: '6 3 1 5 6 3 1 2',
      melody: `
        . 3 6 7 1' - 7 6 | 7 - - - 5 - - - | . 1 3 5 1' - 7 5 | 7 - - - 2' - - - |
        3' - - 1' - - 6 - | 7 - - 5 - - 3 - | 5 - 3 - 5 - 1' - | 6 - - - - - . .`,
    },
    calm: {
      chords: '3 1 3 2 3 1 6 2',
      melody: `
        7 - - - - - - - | 5 - - - 3 - - - | 7, - - - 3 - 5 - | 4 - - - . . . . |
        5 - - - 7 - - - | 3' - - - 1' - - - | 6 - - - 3 - - - | 2 - - - . . . .`,
    },
  },
  form: [
    'call tune ripple pad bass kick',
    'answer tune ripple pad bass kick snare hat',
    'bridge tune second ripple bass kick snare hat',
    'calm ripple pad',
    'calm tune pad bass hat',
    'call tune second ripple bass kick snare',
    'bridge ripple pad bass kick hat',
    'bridge tune ripple pad bass kick snare hat',
    'answer tune second ripple pad bass kick snare',
    'calm ripple bass hat',
  ],
};

const foghorn: SynthPatch = [104, 156].map((hz) => ({
  wave: 'sawtooth',
  hz,
  cutoff: [520, 300],
  gain: 0.022,
  attack: 0.3,
  hold: 1.2,
  decay: 1.6,
}));

const ambience: Ambience = {
  beds: [
    { hz: 320, q: 0.6, gain: 0.07, pan: 0.6, swell: 0.85, swellSeconds: 7.4 },
    { hz: 950, q: 0.6, gain: 0.025, pan: -0.6, swell: 0.9, swellSeconds: 10.2 },
  ],
  oneShots: [{ patches: [foghorn], every: [18, 40] }],
};

export const COAST_SOUNDSCAPE = soundscape(piece, ambience);

import type { Ambience } from '#platform/audio/ambience.ts';
import {
  bass,
  guitar,
  horn,
  kick,
  pad,
  shaker,
  whistle,
  woodblock,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A gallop into the sunset, in the Dorian mode on E. */
const piece: MusicPiece = {
  key: { tonic: 64, mode: 'dorian' },
  beatsPerMinute: 112,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [whistle, guitar, horn], gain: 0.14 },
    second: { plays: 'harmony', instruments: [horn], gain: 0.055, pan: 0.35 },
    guitar: {
      plays: ['x . x x . x x .', "1 5 1' 5 3' 5 1' 5", '1 . x x 5, . x .'],
      instruments: [guitar],
      lowest: 50,
      gain: 0.042,
      pan: -0.4,
    },
    pad: { plays: ['x - - - - - - -'], instruments: [pad], lowest: 55, gain: 0.03, pan: 0.25 },
    bass: {
      plays: ['1 - . 1 5 - . .', '1 - 1 1 5 - 5 5', '1 - - . 5 - 1 .'],
      instruments: [bass],
      lowest: 38,
      gain: 0.1,
    },
    drum: { plays: ['1 . . . 1 . . . | 1 . . . 1 . 1 .'], instruments: [kick], gain: 0.16 },
    hooves: { plays: ['5 . 1 1 5 . 1 1'], instruments: [woodblock], lowest: 69, gain: 0.04, pan: 0.5 },
    rattle: { plays: ['. . 1 . . . 1 1'], instruments: [shaker], gain: 0.05, pan: -0.2 },
  },
  sections: {
    call: {
      chords: '1 1 4 1 3 7 4 1',
      melody: `
        1 - 5 - - - 4 5 | 1' - - - 5 - - - | 6 - - 5 4 - 6 - | 5 - - - - - . . |
        3 - 5 - 7 - - 5 | 4 - - 3 2 - 7, - | 1 - 4 - 6 - 4 - | 5 - - - . . . .`,
    },
    answer: {
      chords: '1 3 4 1 7 4 5 1',
      melody: `
        1 - 5 - - - 4 5 | 7 - - - 3' - 2' - | 1' - - 7 6 - 4 - | 5 - - - - - . . |
        4 - 7 - 2' - - 1' | 1' - 6 - 4 - 6 - | 5 - - 4 2 - 7, - | 1 - - - - - . .`,
    },
    bridge: {
      chords: '3 7 4 1 3 7 4 5',
      melody: `
        3' - - - - - 2' 1' | 2' - - - 7 - - - | 1' - - - - - 7 6 | 5 - - - . . 3 4 |
        5 - - 7 3' - - - | 4' - - 3' 2' - 7 - | 1' - - - 6 - 1' - | 2' - - - - - . .`,
    },
    calm: {
      chords: '1 4 1 4 3 2 7 5',
      melody: `
        . . 1 3 5 - . . | 6 5 4 - . . . . | . . 1 3 5 - 7 - | 6 - - - . . . . |
        . . 3 5 7 - . . | 6 - 4 - 2 - . . | 4 - - - 2 - 4 - | 5 - - - . . . .`,
    },
  },
  form: [
    'call tune guitar bass hooves',
    'answer tune guitar bass drum hooves',
    'bridge tune second guitar pad bass drum rattle',
    'answer tune guitar bass drum hooves rattle',
    'calm tune pad bass',
    'calm guitar bass hooves',
    'call tune second guitar bass drum rattle',
    'bridge tune guitar pad bass drum hooves',
    'call guitar pad rattle',
    'answer tune second guitar pad bass drum hooves',
    'calm guitar bass drum rattle',
  ],
};

/** A cry, and its two echoes from the cliffs. */
const hawk: SynthPatch = [0.02, 0.007, 0.003].map((gain, echo) => ({
  wave: 'triangle',
  hz: 2700,
  toHz: 1800,
  gain,
  delay: echo * 0.55,
  attack: 0.06,
  hold: 0.25,
  decay: 0.6,
  vibrato: { hz: 55, cents: 70 },
}));

const ambience: Ambience = {
  beds: [
    { hz: 280, q: 2.5, gain: 0.09, pan: -0.5, swell: 0.8, swellSeconds: 8.3 },
    { hz: 1100, q: 0.7, gain: 0.012, pan: 0.5, swell: 0.3, swellSeconds: 3.1 },
  ],
  oneShots: [{ patches: [hawk], every: [12, 28] }],
};

export const CANYON_SOUNDSCAPE = soundscape(piece, ambience);

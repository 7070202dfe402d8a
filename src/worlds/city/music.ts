import type { Ambience } from '#platform/audio/ambience.ts';
import {
  bass,
  chip,
  electricPiano,
  horn,
  kick,
  marimba,
  pluck,
  shaker,
  snare,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A bright, syncopated dash in C major. */
const piece: MusicPiece = {
  key: { tonic: 72, mode: 'major' },
  beatsPerMinute: 124,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [chip, horn, marimba], gain: 0.125 },
    second: { plays: 'harmony', instruments: [electricPiano], gain: 0.06, pan: 0.35 },
    keys: {
      plays: ['x . . x . . x .', '. x . x . . x -', 'x - . x - . x x'],
      instruments: [electricPiano],
      lowest: 57,
      gain: 0.036,
      pan: -0.35,
    },
    ripple: {
      plays: ["1 5 1' 5 3' 1' 5 1'", "1' 5 3 5 1' 5 3' 5"],
      instruments: [pluck],
      lowest: 55,
      gain: 0.042,
      pan: 0.45,
    },
    bass: {
      plays: ["1 . 1 1' . 1 5 .", "1 - . 1 . 5 1' 5", '1 . . 1 5 . 1 3'],
      instruments: [bass],
      lowest: 38,
      gain: 0.1,
    },
    kick: { plays: ['1 . . . 1 . . . | 1 . . 1 1 . . .'], instruments: [kick], gain: 0.18 },
    snare: {
      plays: ['. . 1 . . . 1 . | . . 1 . . . 1 . | . . 1 . . . 1 . | . . 1 . . 1 1 1'],
      instruments: [snare],
      gain: 0.06,
    },
    hat: { plays: ['. 1 . 1 . 1 . 1', '1 1 1 1 1 1 1 1'], instruments: [shaker], gain: 0.045, pan: 0.3 },
  },
  sections: {
    call: {
      chords: '1 3 4 5 1 6 2 5',
      melody: `
        1 . 3 5 - 3 5 6 | 5 - - 3 - . 7, 2 | 1 . 4 6 - 4 6 1' | 7 - - 5 - . . . |
        1' . 7 5 - 3 5 - | 6 - - 3 - 1 3 - | 4 - 3 2 - 4 6 - | 5 - - - . . . .`,
    },
    answer: {
      chords: '1 3 4 5 6 4 5 1',
      melody: `
        1 . 3 5 - 3 5 6 | 5 - - 7 - . 5 3 | 4 . 6 1' - 6 1' 2' | 2' - - 7 - . . . |
        1' . 7 6 - 3 6 - | 6 - 5 4 - 1 4 - | 5 - 4 2 - 7, 2 - | 1 - - - . . . .`,
    },
    bridge: {
      chords: '4 5 3 6 2 3 4 5',
      melody: `
        6 - - 1' - - 6 - | 7 - - 2' - - 7 - | 7 - 6 5 - 3 5 - | 6 - - - . . 3 3 |
        4 - - 6 - - 4 - | 5 - - 7 - - 5 - | 6 - 5 6 - 1' - . | 2' - - - 5 - . .`,
    },
    calm: {
      chords: '6 4 1 5 6 4 1 5',
      melody: `
        3 3 . 1 . 6, . . | . . 6, 1 4 - 3 1 | 3 3 . 1 . 5, . . | . . 5, 7, 2 - 1 7, |
        3 3 . 6 . 3 . . | . . 4 5 6 - 5 4 | 3 - 5 - 1' - 5 - | 7 - - 5 - - 2 -`,
    },
  },
  form: [
    'call tune keys bass kick hat',
    'answer tune keys bass kick snare hat',
    'bridge tune second ripple bass kick snare hat',
    'answer tune keys ripple bass kick snare',
    'calm keys ripple hat',
    'calm tune keys bass kick hat',
    'bridge tune keys ripple bass kick snare hat',
    'call keys bass kick snare hat',
    'call tune second ripple bass kick hat',
    'answer tune second keys bass kick snare hat',
    'bridge keys ripple bass',
    'calm tune ripple bass kick snare hat',
  ],
};

function carHorn(hz: number, ...delays: number[]): SynthPatch {
  return delays.flatMap(
    (delay): SynthPatch =>
      [hz, hz * 1.25].map((tone) => ({
        wave: 'sawtooth',
        hz: tone,
        cutoff: [1400, 900],
        gain: 0.012,
        delay,
        attack: 0.015,
        hold: 0.11,
        decay: 0.15,
      })),
  );
}

const ambience: Ambience = {
  beds: [
    { hz: 170, q: 0.8, gain: 0.07, pan: -0.5, swell: 0.4, swellSeconds: 9 },
    { hz: 600, q: 0.8, gain: 0.022, pan: 0.5, swell: 0.7, swellSeconds: 5.3 },
  ],
  oneShots: [{ patches: [carHorn(392, 0), carHorn(330, 0, 0.22), carHorn(440, 0, 0.18)], every: [7, 18] }],
};

export const CITY_SOUNDSCAPE = soundscape(piece, ambience);

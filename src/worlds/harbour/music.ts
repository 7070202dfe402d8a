import type { Ambience } from '#platform/audio/ambience.ts';
import { accordion, bass, flute, guitar, marimba, shaker } from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A boat song in F major, rocking in six-eight. */
const piece: MusicPiece = {
  key: { tonic: 65, mode: 'major' },
  beatsPerMinute: 62,
  beatsInBar: 2,
  stepsInBeat: 3,
  parts: {
    tune: { plays: 'melody', instruments: [accordion, accordion, guitar, flute], gain: 0.12 },
    second: { plays: 'harmony', instruments: [accordion, marimba], gain: 0.055, pan: 0.35 },
    guitar: {
      plays: ['. x x . x x', "1 5 1' 3' 1' 5", '. . x . . x'],
      instruments: [guitar],
      lowest: 52,
      gain: 0.042,
      pan: -0.35,
    },
    bellows: { plays: ['x - - - - -'], instruments: [accordion], lowest: 53, gain: 0.022, pan: 0.25 },
    bass: {
      plays: ['1 - . 5 - .', '1 - - 5 - 3 | 1 - - 5 - .'],
      instruments: [bass],
      lowest: 36,
      gain: 0.09,
    },
    brush: { plays: ['. . 1 1 . 1'], instruments: [shaker], gain: 0.03, pan: 0.45 },
  },
  sections: {
    call: {
      chords: '1 4 1 5 1 4 5 1',
      melody: `
        5, - 1 3 - 5 | 6 - - 4 - 6 | 5 - 3 1 2 3 | 2 - - 5, - . |
        5, - 1 3 - 5 | 6 - 1' 6 5 4 | 5 - 4 2 - 7, | 1 - - - - .`,
    },
    answer: {
      chords: '1 3 4 1 2 6 5 1',
      melody: `
        3 4 5 1' - 5 | 7 - - 5 - 3 | 4 5 6 1' - 6 | 5 - - 3 - . |
        2 3 4 6 - 4 | 3 - 1 6, - 1 | 2 - 5 7, - 2 | 1 - - - - .`,
    },
    bridge: {
      chords: '6 3 4 1 6 2 5 5',
      melody: `
        1' - - 1' 7 6 | 7 - - 5 - . | 6 - - 6 5 4 | 5 - - 3 - . |
        3 - 6 1' - 3' | 2' - - 6 - 1' | 7 - 6 5 - 6 | 5 - - . . .`,
    },
    calm: {
      chords: '4 1 2 6 4 1 2 5',
      melody: `
        6 - - - - - | 5 - - 3 - - | 4 - - - - 2 | 3 - - . . . |
        1 - - 4 - 6 | 1' - - 5 - - | 6 - - 4 - 3 | 2 - - - . .`,
    },
  },
  form: [
    'call tune guitar bass',
    'answer tune guitar bass brush',
    'bridge tune guitar bellows bass',
    'answer tune second guitar bass brush',
    'calm guitar bellows',
    'calm tune guitar bass',
    'call tune second guitar bass brush',
    'bridge guitar bass brush',
    'bridge tune second guitar bass brush',
    'call tune guitar bellows bass',
    'answer tune second guitar bass brush',
    'calm guitar bass',
  ],
};

const GULL_WAVE = [0.5, 1, 0.5, 0.2];

function gull(cries: number): SynthPatch {
  return Array.from({ length: cries }, (_, cry) => ({
    wave: GULL_WAVE,
    hz: 1150 - cry * 40,
    toHz: 700,
    gain: 0.035 / (1 + cry * 0.3),
    delay: cry * 0.3,
    attack: 0.04,
    hold: 0.1,
    decay: 0.25,
    vibrato: { hz: 38, cents: 40 },
  }));
}

const buoy: SynthPatch = [
  { hz: 523, gain: 0.02, decay: 3 },
  { hz: 1255, gain: 0.01, decay: 1.8 },
  { hz: 2150, gain: 0.004, decay: 0.8 },
];

const ambience: Ambience = {
  beds: [
    { hz: 380, q: 0.6, gain: 0.05, pan: -0.6, swell: 0.85, swellSeconds: 6.1 },
    { hz: 800, q: 0.6, gain: 0.025, pan: 0.6, swell: 0.9, swellSeconds: 8.7 },
  ],
  oneShots: [
    { patches: [gull(1), gull(3), gull(4)], every: [7, 18] },
    { patches: [buoy], every: [18, 40] },
  ],
};

export const HARBOUR_SOUNDSCAPE = soundscape(piece, ambience);

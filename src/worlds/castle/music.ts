import type { Ambience } from '#platform/audio/ambience.ts';
import {
  accordion,
  bass,
  bell,
  flute,
  guitar,
  horn,
  kick,
  shaker,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A round dance in D dorian, for pipe, lute and drum over a drone. */
const piece: MusicPiece = {
  key: { tonic: 62, mode: 'dorian' },
  beatsPerMinute: 108,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [flute, guitar, flute, horn, accordion], gain: 0.115 },
    second: { plays: 'harmony', instruments: [flute, bell], gain: 0.05, pan: 0.35 },
    lute: {
      plays: ["1 5 1' 5 3' 5 1' 5", 'x - . x x - . .', "1 . 5 1' 3' . 1' 5"],
      instruments: [guitar],
      lowest: 50,
      gain: 0.04,
      pan: -0.35,
    },
    drone: { plays: ['5 - - - - - - -'], instruments: [accordion], lowest: 48, gain: 0.028, pan: 0.25 },
    bass: {
      plays: ['1 - - . 5 - - .', '1 - . 1 5 - 1 . | 1 - - . 5 - 3 .'],
      instruments: [bass],
      lowest: 36,
      gain: 0.085,
    },
    drum: { plays: ['1 . . . 1 . 1 .'], instruments: [kick], gain: 0.06 },
    jingles: { plays: ['. . 1 1 . . 1 .'], instruments: [shaker], gain: 0.028, pan: 0.45 },
  },
  sections: {
    dance: {
      chords: '1 7 1 5 3 7 4 1',
      melody: `
        1 - 5 - 5 4 5 6 | 7 - 6 5 4 - 2 - | 3 - 4 5 3 2 1 - | 2 - 7, - 5, - - . |
        3 - 5 - 7 - 1' 7 | 7 6 5 4 2 - 4 - | 6 - 5 4 2 3 4 2 | 1 - - - - - . .`,
    },
    answer: {
      chords: '3 7 1 5 1 4 7 1',
      melody: `
        5 - 7 - 3' - 2' 1' | 2' - 7 - 4 - - . | 1' - 7 6 5 - 3 5 | 7 - 5 - 2 - - . |
        3 4 5 6 1' - 5 - | 6 - 1' 6 4 - 6 5 | 4 3 2 - 7, - 2 - | 1 - - - - - . .`,
    },
    fanfare: {
      chords: '4 4 1 1 3 7 5 5',
      melody: `
        4 - 4 4 6 - 1' - | 1' - - 6 4 - - . | 5 - 5 5 1' - 3' - | 3' - 2' 1' 5 - - . |
        3' - 2' 1' 7 - 5 - | 2' - 1' 7 4 - 7 - | 5 - 7 6 5 - 4 3 | 2 - - - - - . .`,
    },
    vespers: {
      chords: '1 3 4 1 7 3 4 5',
      melody: `
        5 - - - 3 - - - | 5 - - - 7 - - . | 6 - - - 4 - 6 - | 5 - - - - - . . |
        4 - - - 2 - 4 - | 5 - - - 3 - - . | 4 - - - 6 - 1' - | 7 - - - 5 - - .`,
    },
  },
  form: [
    'dance tune lute drone',
    'answer tune lute bass jingles',
    'dance tune second lute bass drum',
    'fanfare tune lute drone bass drum',
    'answer tune second lute bass drum jingles',
    'vespers lute drone',
    'vespers tune lute bass',
    'dance lute bass drum jingles',
    'fanfare tune second lute bass drum jingles',
    'dance tune lute drone bass jingles',
    'answer tune second lute bass drum',
    'vespers tune second drone bass',
    'answer lute bass',
  ],
};

/** A tower bell on the music's tonic, with the minor third that such bells have. */
function toll(strokes: number): SynthPatch {
  return Array.from({ length: strokes }, (_, stroke) => [
    { hz: 294, gain: 0.016, delay: stroke * 1.4, decay: 3.5 },
    { hz: 698, gain: 0.008, delay: stroke * 1.4, decay: 2.2 },
    { hz: 1175, gain: 0.004, delay: stroke * 1.4, decay: 1 },
  ]).flat();
}

/** The smith strikes once, and lets the hammer bounce. */
const anvil: SynthPatch = [0, 0.42, 0.58].flatMap((delay, blow) => [
  { hz: 1760, gain: 0.012 / (1 + blow), delay, decay: 0.35 },
  { hz: 4310, gain: 0.004 / (1 + blow), delay, decay: 0.12 },
]);

function jackdaw(calls: number): SynthPatch {
  return Array.from({ length: calls }, (_, call) => ({
    wave: [0.6, 1, 0.7, 0.4],
    hz: 880,
    toHz: 620,
    gain: 0.02,
    delay: call * 0.22,
    attack: 0.01,
    decay: 0.12,
  }));
}

const ambience: Ambience = {
  beds: [
    { hz: 520, q: 0.7, gain: 0.03, pan: -0.5, swell: 0.7, swellSeconds: 9.3 },
    // The murmur of the market.
    { hz: 300, q: 2.2, gain: 0.035, pan: 0.5, swell: 0.35, swellSeconds: 2.3 },
  ],
  oneShots: [
    { patches: [jackdaw(1), jackdaw(2), jackdaw(3)], every: [8, 20] },
    { patches: [anvil], every: [12, 28] },
    { patches: [toll(2), toll(3)], every: [40, 80] },
  ],
};

export const CASTLE_SOUNDSCAPE = soundscape(piece, ambience);

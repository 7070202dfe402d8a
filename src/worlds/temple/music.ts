import type { Ambience } from '#platform/audio/ambience.ts';
import { bass, bell, flute, marimba, pad, shaker, woodblock } from '#platform/audio/music/instruments.ts';
import type { Instrument, MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A stopped pipe has only odd harmonics, and starts with a puff of breath. */
const panpipes: Instrument = (hz, seconds) => [
  { wave: [1, 0, 0.16, 0, 0.04], hz, gain: 0.7, attack: 0.03, hold: seconds * 0.55, decay: 0.5 },
  { wave: 'noise', hz: hz * 3, q: 7, gain: 0.7, attack: 0.01, decay: 0.16 },
];

/** Its skin slackens after the slap, so its pitch falls to the note. */
const handDrum: Instrument = (hz) => [
  { hz: hz * 1.25, toHz: hz, slide: 0.03, gain: 1, attack: 0.003, decay: 0.4 },
  { wave: 'noise', hz: 900, q: 1.2, gain: 0.35, decay: 0.05 },
];

/** A walking tune in E flat dorian, over a marimba that counts three, three and two. */
const piece: MusicPiece = {
  key: { tonic: 63, mode: 'dorian' },
  beatsPerMinute: 84,
  beatsInBar: 4,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [flute, panpipes, marimba, panpipes], gain: 0.12 },
    second: { plays: 'harmony', instruments: [flute, bell], gain: 0.045, pan: 0.35 },
    marimba: {
      plays: ["1 . 5 1' . 5 3' 5", "1 5 . 3' 5 . 1' 5", "1 . . 5 . . 1' . | 1 . . 5 . 3' 1' 5"],
      instruments: [marimba],
      lowest: 53,
      gain: 0.045,
      pan: -0.35,
    },
    mist: { plays: ['x - - - - - - -'], instruments: [pad], lowest: 53, gain: 0.018, pan: 0.2 },
    bass: {
      plays: ['1 - - 1 - - 5 -', "1 - - 5 - - 1 . | 1 - - 5 - - 1' 5"],
      instruments: [bass],
      lowest: 36,
      gain: 0.085,
    },
    drums: {
      plays: ['1 . . 5 . . 5 . | 1 . . 5 . 5 1 5', '1 . 5 5 . . 1 .'],
      instruments: [handDrum],
      lowest: 45,
      gain: 0.07,
      pan: 0.15,
    },
    seeds: {
      plays: ['. 1 1 . 1 1 . 1', '. . 1 . . 1 . 1'],
      instruments: [shaker, shaker, woodblock],
      lowest: 76,
      gain: 0.024,
      pan: 0.45,
    },
  },
  sections: {
    river: {
      chords: '1 1 7 1 3 4 7 1',
      melody: `
        5 - - 1' - - 7 5 | 4 5 3 - 1 - . . | 4 - - 7 - - 5 4 | 5 - - - - - . . |
        5 - - 1' - - 3' 2' | 1' - - 6 - - 4 5 | 7 - 5 4 - - 2 - | 1 - - - - - . .`,
    },
    canopy: {
      chords: '3 7 4 1 3 7 5 1',
      melody: `
        3' - - 2' 1' - 7 - | 2' - - 7 - - 4 . | 6 - 1' 2' - - 1' 6 | 5 - - - . 5 7 1' |
        3' - - 5' - - 3' - | 4' - - 2' - - 7 . | 2' - 1' 7 - - 5 7 | 1' - - - - - . .`,
    },
    steps: {
      chords: '4 4 1 1 7 3 4 5',
      melody: `
        4 . 4 6 . 6 1' - | 2' - 1' 6 - - . . | 3 . 3 5 . 5 1' - | 3' - 2' 1' - - . . |
        2' . 2' 4' - - 2' 7 | 1' - 7 5 - - 3 5 | 6 - - 1' - - 2' - | 2' - - - - - . .`,
    },
    pool: {
      chords: '1 3 7 4 1 3 5 5',
      melody: `
        1' - - - - - 5 - | 7 - - - - - . . | 4 - - - 5 - 7 - | 6 - - - - - . . |
        5 - - - - - 3 - | 5 - - 7 - - 1' - | 2' - - - 7 - - - | 5 - - - - - . .`,
    },
  },
  form: [
    'pool tune second marimba bass',
    'river tune marimba bass',
    'river tune marimba bass drums seeds',
    'canopy tune second marimba bass drums',
    'steps tune mist bass drums seeds',
    'pool tune mist',
    'river marimba bass drums seeds',
    'canopy tune marimba mist bass seeds',
    'steps tune second marimba bass drums seeds',
    'river tune second marimba bass drums',
    'pool tune marimba mist bass',
  ],
};

/** A bird that whistles the same falling or rising note a few times. */
function call(notes: number, hz: number, toHz: number, gap: number): SynthPatch {
  return Array.from({ length: notes }, (_, note) => ({
    hz: hz * (1 - 0.03 * note),
    toHz,
    gain: 0.022,
    delay: note * gap,
    attack: 0.02,
    hold: gap * 0.3,
    decay: gap * 0.6,
  }));
}

function frog(croaks: number): SynthPatch {
  return Array.from({ length: croaks }, (_, croak) => ({
    wave: [0.4, 1, 0.6, 0.3],
    hz: 210,
    toHz: 260,
    gain: 0.022,
    delay: croak * 0.24,
    attack: 0.02,
    hold: 0.06,
    decay: 0.1,
    vibrato: { hz: 45, cents: 300 },
  }));
}

/** A monkey's hoots, each higher and sooner than the last. */
const monkey: SynthPatch = [0, 0.42, 0.78, 1.08, 1.32].map((delay, hoot) => ({
  wave: [1, 0.3, 0.1],
  hz: 380 + 45 * hoot,
  toHz: 560 + 60 * hoot,
  gain: 0.016,
  delay,
  attack: 0.05,
  hold: 0.06,
  decay: 0.18,
}));

const ambience: Ambience = {
  beds: [
    // The river, and the insects.
    { hz: 620, q: 0.5, gain: 0.04, pan: -0.4, swell: 0.25, swellSeconds: 9.3 },
    { hz: 5200, q: 9, gain: 0.014, pan: 0.6, swell: 0.7, swellSeconds: 5.3 },
  ],
  oneShots: [
    {
      patches: [call(2, 1500, 2300, 0.4), call(5, 2600, 1900, 0.16), call(3, 980, 760, 0.5)],
      every: [4, 11],
    },
    { patches: [frog(2), frog(4)], every: [9, 22] },
    { patches: [monkey], every: [25, 55] },
  ],
};

export const TEMPLE_SOUNDSCAPE = soundscape(piece, ambience);

import type { Ambience } from '#platform/audio/ambience.ts';
import {
  accordion,
  bass,
  bell,
  flute,
  guitar,
  horn,
  kick,
  pad,
  shaker,
} from '#platform/audio/music/instruments.ts';
import type { MusicPiece } from '#platform/audio/music/piece.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';
import { soundscape } from '#platform/audio/soundscape.ts';

/** A quick alpine waltz in A major. Its tune leaps by sixths, as a yodel does, and a horn call echoes in the middle. */
const piece: MusicPiece = {
  key: { tonic: 69, mode: 'major' },
  beatsPerMinute: 150,
  beatsInBar: 3,
  stepsInBeat: 2,
  parts: {
    tune: { plays: 'melody', instruments: [flute, accordion, bell], gain: 0.13 },
    alphorn: { plays: 'melody', instruments: [horn], gain: 0.12, pan: -0.15 },
    second: { plays: 'harmony', instruments: [accordion, flute], gain: 0.055, pan: 0.35 },
    zither: {
      plays: ['. . x . x .', "1 5 1' 3' 1' 5", '. . x . x . | . . x x x .', "1 . 5 1' 3' ."],
      instruments: [guitar],
      lowest: 55,
      gain: 0.042,
      pan: -0.4,
    },
    pad: { plays: ['x - - - - -'], instruments: [pad], lowest: 57, gain: 0.03, pan: 0.25 },
    bass: {
      plays: ['1 - - . . . | 1 - - . 5 -', '1 - - - 5 -', '1 - . . . . | 1 - 3 - 5 -'],
      instruments: [bass],
      lowest: 38,
      gain: 0.1,
    },
    icicles: {
      plays: [". . . . . . | . . 1' 5 3 ."],
      instruments: [bell],
      lowest: 76,
      gain: 0.025,
      pan: 0.5,
    },
    drum: { plays: ['1 . . . . .'], instruments: [kick], gain: 0.14 },
    sleigh: { plays: ['. . 1 . 1 1', '. . 1 1 1 .'], instruments: [shaker], gain: 0.05, pan: -0.2 },
  },
  sections: {
    climb: {
      chords: '1 1 4 1 6 2 5 5 1 1 4 2 1 5 1 1',
      melody: `
        5, - 1 - 3 - | 5 - - - 3 5 | 6 - - 4 1' - | 5 - - - . . |
        6 - - 5 3 - | 4 - - 3 2 - | 7, - 2 - 6 - | 5 - - - . . |
        5, - 1 - 3 - | 5 - - - 1' 7 | 6 - 1' - 4' - | 2' - - - 1' 6 |
        5 - 3' - 1' - | 2' - - 5 7 - | 1' - - - - - | . . . . . .`,
    },
    yodel: {
      chords: '1 5 5 1 1 4 5 1 6 3 4 1 2 5 1 1',
      melody: `
        3 1' 3 1' 5 - | 2 7 2 7 5 - | 4 2' 4 2' 7 - | 1' - 5 - . . |
        5 3' 5 3' 1' - | 6 4' 6 4' 1' - | 2' - - 1' 7 - | 1' - - - . . |
        3' - - 2' 1' - | 7 - - 6 5 - | 6 - 1' - 6 - | 5 - 3 - . . |
        4 2' 4 2' 6 - | 5 - 7 - 2' - | 1' - 5 - 3 - | 1 - - - . .`,
    },
    summit: {
      chords: '4 4 1 1 2 5 1 1 4 4 3 6 2 2 5 5',
      melody: `
        1' - - - - - | 6 - 1' - 4' - | 3' - - - - - | 1' - - - 5 - |
        6 - - - 2' - | 2' - - 1' 7 - | 1' - - - 2' - | 3' - - - . . |
        4' - - - - - | 3' - 2' - 1' - | 7 - - - 5 - | 1' - - - 3 - |
        4 - - - 6 - | 2' - - - 1' - | 7 - - - 6 - | 5 - - - . .`,
    },
    echo: {
      chords: '1 1 1 1 6 6 4 5 1 1 4 4 1 5 1 1',
      melody: `
        5, - - 1 3 - | 5 - - - - - | 3 - - 1 5, - | . . . . . . |
        6, - - 1 3 - | 6 - - - - - | 4 - - 3 1 - | 2 - - - . . |
        5, - - 1 3 - | 5 - - - 3 - | 1 - - - 6, - | . . . . . . |
        5, - 3 - 1 - | 2 - - - 5, - | 1 - - - - - | . . . . . .`,
    },
  },
  form: [
    'climb tune zither bass',
    'yodel tune zither bass drum sleigh',
    'summit tune second zither pad bass drum',
    'climb tune second zither bass drum sleigh',
    'echo alphorn pad icicles',
    'echo zither bass icicles',
    'yodel tune second zither bass drum sleigh',
    'summit tune pad bass icicles',
    'climb zither pad bass sleigh',
    'echo alphorn second zither bass drum',
    'summit tune second zither pad bass drum sleigh',
  ],
};

/** Three knocks of a cowbell, whose overtones are not in tune with it. */
function cowbell(hz: number): SynthPatch {
  return [0, 0.27, 0.66].flatMap((delay, knock) =>
    [1, 1.51, 2.74].map((ratio) => ({
      hz: hz * ratio,
      gain: 0.012 / (ratio + knock / 2),
      delay,
      attack: 0.003,
      decay: 0.7 / ratio,
    })),
  );
}

/** A far train's whistle, and its echo. */
const trainWhistle: SynthPatch = [0.007, 0.0025].flatMap((gain, echo) =>
  [659, 880].map((hz) => ({
    wave: 'triangle' as const,
    hz: hz * 0.96,
    toHz: hz,
    slide: 0.12,
    gain,
    delay: echo * 1.1,
    attack: 0.08,
    hold: 0.5,
    decay: 0.7,
  })),
);

const ambience: Ambience = {
  beds: [
    { hz: 620, q: 6, gain: 0.08, pan: 0.5, swell: 0.85, swellSeconds: 6.7 },
    { hz: 210, q: 1.2, gain: 0.05, pan: -0.5, swell: 0.5, swellSeconds: 10.9 },
  ],
  oneShots: [
    { patches: [cowbell(554), cowbell(740)], every: [9, 20] },
    { patches: [trainWhistle], every: [25, 50] },
  ],
};

export const PEAKS_SOUNDSCAPE = soundscape(piece, ambience);

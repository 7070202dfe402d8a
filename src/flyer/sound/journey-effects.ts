import { bell, chip, flute, horn, marimba } from '#platform/audio/music/instruments.ts';
import { phrase } from '#platform/audio/music/phrase.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';

/** The drawer of a till, and its bell. */
const TILL: SynthPatch = [
  { wave: 'noise', hz: 1800, q: 1.5, gain: 0.45, attack: 0.004, decay: 0.09 },
  ...phrase(bell, 0.14, 0.07, ". 5' 1''"),
];

/** Written in C major, and played in the key of the world's music. */
export const JOURNEY_JINGLES = {
  smallBank: [...TILL, ...phrase(marimba, 0.14, 0.07, ". . 1 3 5 1'")],
  largeBank: [
    ...TILL,
    ...phrase(horn, 0.14, 0.09, ". 1 3 5 1' - -"),
    ...phrase(bell, 0.06, 0.06, ". . . . 1' 3' 5' 1'' 5' 1''"),
  ],
  grandBank: [
    ...TILL,
    ...phrase(horn, 0.15, 0.1, ". 5 5 1' - 5 1' 3' - - -"),
    ...phrase(horn, 0.09, 0.1, ". 3 3 5 - 3 5 1' - - -"),
    ...phrase(bell, 0.055, 0.07, ". . . . . 1' 3' 5' 1'' 3' 5' 1'' 5' 1'' 3''"),
  ],
  /** It ends unresolved, as the stakes are now higher. */
  gatePassed: phrase(horn, 0.15, 0.08, '5, 1 2 5 - -'),
  gap: phrase(chip, 0.22, 0.05, "5 1' 2' -"),
  multiplierLost: phrase(chip, 0.22, 0.09, '5 3 1 6, - -'),
  potLost: phrase(bell, 0.09, 0.07, ". . 1'' 6' 5' 3' 2' 6 3"),
  highRoad: phrase(flute, 0.14, 0.12, "5 1' 3' -"),
  lowRoad: phrase(flute, 0.14, 0.12, "1' 5 3 -"),
  landmark: [
    ...phrase(flute, 0.14, 0.16, "3 5 2' - 1' - - -"),
    ...phrase(bell, 0.08, 0.08, "1 5 1' 3' 5' . . . 1''"),
  ],
} satisfies Record<string, SynthPatch>;

function rumble(gain: number, attack: number, hold: number, decay: number): SynthPatch {
  return [
    { wave: 'noise', hz: 130, toHz: 55, cutoff: [700, 160], gain: 2 * gain, attack, hold, decay },
    {
      wave: 'noise',
      hz: 420,
      toHz: 150,
      q: 0.7,
      cutoff: [1500, 300],
      gain: 0.6 * gain,
      attack,
      hold: hold / 2,
      decay,
    },
  ];
}

export const JOURNEY_EFFECTS = {
  slipstream: [
    { wave: 'noise', hz: 600, toHz: 4200, q: 2.5, gain: 0.9, attack: 0.08, hold: 0.2, decay: 0.6 },
    { hz: 330, toHz: 990, gain: 0.07, attack: 0.05, hold: 0.2, decay: 0.4 },
  ],
  thermal: [
    { wave: 'noise', hz: 220, toHz: 700, q: 1.5, gain: 1, attack: 0.15, hold: 0.2, decay: 0.8 },
    // A glider's variometer, which beeps higher as it climbs.
    ...[620, 740, 880].map((hz, beep) => ({
      hz,
      gain: 0.08,
      delay: beep * 0.12,
      attack: 0.01,
      hold: 0.05,
      decay: 0.1,
    })),
  ],
  waterfall: [
    { wave: 'noise', hz: 2400, toHz: 900, q: 0.5, gain: 0.55, attack: 0.02, hold: 0.2, decay: 0.7 },
    ...[520, 760, 430].map((hz, drop) => ({
      hz,
      toHz: 1.8 * hz,
      gain: 0.07,
      delay: 0.15 + drop * 0.09,
      attack: 0.005,
      decay: 0.1,
    })),
  ],
  /** Inside a column of lightning, between its strikes. */
  lightning: [0, 0.05, 0.13, 0.19].map((delay) => ({
    wave: 'noise' as const,
    hz: 5200,
    q: 2,
    gain: 0.45,
    delay,
    attack: 0.003,
    decay: 0.07,
  })),
  /** It lasts as long as lightning takes to charge. */
  charge: [
    {
      wave: 'sawtooth',
      hz: 140,
      toHz: 880,
      cutoff: [700, 3000],
      vibrato: { hz: 30, cents: 60 },
      gain: 0.1,
      attack: 0.7,
      hold: 0.2,
      decay: 0.12,
    },
  ],
  strike: [
    { wave: 'noise', hz: 3800, toHz: 600, q: 0.5, gain: 0.7, attack: 0.003, decay: 0.5 },
    ...rumble(0.8, 0.02, 0.1, 1.4),
  ],
  thunder: rumble(1, 0.25, 0.5, 3),
  avalanche: [
    { wave: 'noise', hz: 1300, toHz: 400, gain: 0.8, attack: 0.004, decay: 0.25 },
    ...rumble(1.1, 0.4, 2.4, 2),
  ],
} satisfies Record<string, SynthPatch>;

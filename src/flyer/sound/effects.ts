import { bell, chip, horn, marimba } from '#platform/audio/music/instruments.ts';
import { phrase } from '#platform/audio/music/phrase.ts';
import type { SynthPatch } from '#platform/audio/patch.ts';

/** Written in C major, and played in the key of the world's music. Most are named for an event or a pickup. */
export const FLYER_JINGLES = {
  takeOff: phrase(horn, 0.17, 0.09, "1 3 5 1' - -"),
  missedRing: phrase(marimba, 0.13, 0.11, '3 6,'),
  fuel: [
    ...phrase(marimba, 0.15, 0.07, "1 3 5 1'"),
    ...[0, 0.08, 0.16].map((delay) => ({ hz: 240, toHz: 560, gain: 0.14, delay, attack: 0.01, decay: 0.1 })),
  ],
  shield: [...phrase(horn, 0.15, 0.08, "1 5 1' - - -"), ...phrase(bell, 0.1, 0.08, ". . 5' 1''")],
  magnet: phrase(chip, 0.22, 0.055, "5 1' 5 2' 5 3' -"),
  double: phrase(bell, 0.13, 0.07, "1' 5' . 1'' 5''"),
  /** Also the sound of any pickup that has none of its own. */
  pickup: phrase(chip, 0.22, 0.05, "1 3 5 1' 3' 5' -"),
  powerEnd: phrase(chip, 0.13, 0.07, "1' 5 1"),
  star: phrase(bell, 0.075, 0.05, "5' 1''"),
  rescued: phrase(horn, 0.16, 0.08, ". . 5 6 1' 3' - -"),
  finished: [
    ...phrase(horn, 0.17, 0.13, "1 3 5 1' - 5 1' - - -"),
    ...phrase(bell, 0.1, 0.13, ". . . 3' . . 5' 1''"),
  ],
  level: [...phrase(horn, 0.15, 0.1, "5 . 5 1' - - -"), ...phrase(horn, 0.1, 0.1, '3 . 3 5 - - -')],
} satisfies Record<string, SynthPatch>;

function beeps(gain: number, gap: number, ...pitches: number[]): SynthPatch {
  return pitches.map((hz, order) => ({
    wave: 'triangle',
    hz,
    gain,
    delay: order * gap,
    attack: 0.006,
    hold: gap * 0.5,
    decay: 0.08,
  }));
}

export const FLYER_EFFECTS = {
  ringAir: [{ wave: 'noise', hz: 2600, toHz: 700, q: 1.2, gain: 0.35, attack: 0.02, decay: 0.35 }],
  nearMiss: [
    { wave: 'noise', hz: 3000, toHz: 450, q: 2.2, gain: 1.3, attack: 0.05, decay: 0.55 },
    { hz: 900, toHz: 480, gain: 0.06, attack: 0.04, decay: 0.4 },
  ],
  roll: [
    { wave: 'noise', hz: 500, toHz: 2000, q: 2.5, gain: 0.9, attack: 0.16, decay: 0.25 },
    { wave: 'noise', hz: 1900, toHz: 450, q: 2.5, gain: 0.9, delay: 0.16, attack: 0.1, decay: 0.5 },
  ],
  boost: [
    { wave: 'noise', hz: 350, toHz: 2600, q: 1.2, gain: 0.8, attack: 0.1, hold: 0.1, decay: 0.6 },
    { wave: 'triangle', hz: 110, toHz: 330, gain: 0.14, attack: 0.04, hold: 0.1, decay: 0.4 },
  ],
  gust: [{ wave: 'noise', hz: 380, toHz: 900, q: 3, gain: 1.1, attack: 0.25, hold: 0.3, decay: 0.9 }],
  shieldHit: [
    { wave: 'triangle', hz: 240, toHz: 70, gain: 0.42, attack: 0.003, decay: 0.45 },
    { wave: 'noise', hz: 4200, toHz: 1500, gain: 0.5, decay: 0.5 },
    ...[2960, 2210, 3520, 1760].map((hz, shard) => ({ hz, gain: 0.09, delay: shard * 0.045, decay: 0.5 })),
  ],
  warning: beeps(0.17, 0.1, 622, 880, 622, 880),
  lowFuel: beeps(0.19, 0.12, 988, 740),
  countdown: beeps(0.18, 0.14, 659),
  glide: [0, 0.11, 0.28, 0.52, 0.85].flatMap(
    (delay, cough): SynthPatch => [
      {
        wave: 'sawtooth',
        hz: 105 - cough * 9,
        cutoff: [900, 200],
        gain: 0.3 - cough * 0.04,
        delay,
        attack: 0.005,
        decay: 0.2,
      },
      { wave: 'noise', hz: 600, gain: 0.7 - cough * 0.1, delay, decay: 0.12 },
    ],
  ),
  parachute: [
    { wave: 'noise', hz: 1400, toHz: 300, q: 0.8, gain: 0.9, attack: 0.06, decay: 0.45 },
    { wave: 'triangle', hz: 190, toHz: 80, gain: 0.35, delay: 0.1, attack: 0.005, decay: 0.25 },
    { hz: 880, toHz: 330, slide: 0.9, gain: 0.1, delay: 0.25, attack: 0.05, hold: 0.5, decay: 0.5 },
  ],
  crash: [
    { wave: 'triangle', hz: 150, toHz: 34, slide: 0.5, gain: 0.5, attack: 0.004, decay: 1.3 },
    {
      wave: 'noise',
      hz: 2200,
      toHz: 180,
      slide: 0.8,
      q: 0.5,
      cutoff: [9000, 400],
      gain: 1.1,
      attack: 0.004,
      hold: 0.06,
      decay: 1.8,
    },
    { wave: 'noise', hz: 140, toHz: 60, cutoff: [900, 200], gain: 2.4, attack: 0.04, hold: 0.25, decay: 2.2 },
    ...[1130, 1870, 760, 2490, 1420, 960].map((hz, scrap) => ({
      hz,
      toHz: hz * 0.94,
      gain: 0.08 - scrap * 0.01,
      delay: 0.2 + scrap * 0.1 + scrap * scrap * 0.015,
      decay: 0.2,
    })),
  ],
} satisfies Record<string, SynthPatch>;

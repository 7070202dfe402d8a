import type { SynthPatch } from '#platform/audio/patch.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';

/** The putter on the ball. Its click grows faster than its body, so a hard hit is brighter too. */
export function puttSound(strength: number): SynthPatch {
  return [
    { hz: 620, toHz: 430, gain: 0.34, decay: 0.09 },
    { hz: 1480, gain: 0.1 + 0.12 * strength, decay: 0.06 },
    { hz: 190, toHz: 120, gain: 0.22 * strength, decay: 0.12 },
    { wave: 'noise', hz: 3000, q: 1.2, gain: 0.1 + 0.5 * strength, decay: 0.025 },
  ];
}

/** The ball against each material, at full speed. */
export const IMPACT_SOUNDS = {
  wood: [
    { hz: 410, toHz: 360, gain: 0.34, decay: 0.13 },
    { hz: 930, gain: 0.17, decay: 0.07 },
    { wave: 'noise', hz: 1900, q: 1.5, gain: 0.4, decay: 0.03 },
  ],
  metal: [
    { hz: 1180, gain: 0.17, decay: 0.5 },
    { hz: 3190, gain: 0.09, decay: 0.3 },
    { hz: 5270, gain: 0.04, decay: 0.14 },
    { wave: 'noise', hz: 3800, gain: 0.2, decay: 0.02 },
  ],
  stone: [
    { hz: 820, toHz: 700, gain: 0.24, decay: 0.05 },
    { wave: 'noise', hz: 2500, q: 2, gain: 0.9, decay: 0.045 },
  ],
  rubber: [
    { hz: 260, toHz: 150, gain: 0.4, decay: 0.18 },
    { hz: 520, toHz: 330, gain: 0.12, decay: 0.08 },
  ],
  ball: [
    { hz: 2250, gain: 0.28, decay: 0.05 },
    { hz: 3700, gain: 0.12, decay: 0.03 },
  ],
  liner: [
    { hz: 560, gain: 0.3, decay: 0.12 },
    { hz: 1340, gain: 0.15, decay: 0.07 },
    { wave: 'noise', hz: 2700, q: 3, gain: 0.5, decay: 0.025 },
  ],
  felt: [
    { hz: 210, toHz: 130, gain: 0.32, decay: 0.11 },
    { wave: 'noise', hz: 480, gain: 0.8, decay: 0.06 },
  ],
  sand: [
    { wave: 'noise', hz: 1700, toHz: 900, q: 0.6, gain: 0.6, attack: 0.008, decay: 0.25 },
    { hz: 140, toHz: 90, gain: 0.16, decay: 0.08 },
  ],
  ice: [
    { hz: 2600, toHz: 2350, gain: 0.16, decay: 0.18 },
    { hz: 4300, gain: 0.07, decay: 0.1 },
    { hz: 480, gain: 0.12, decay: 0.05 },
  ],
} satisfies Record<string, SynthPatch>;

export const LANDING_SOUNDS: Record<FloorSurface, SynthPatch> = {
  green: IMPACT_SOUNDS.felt,
  rough: IMPACT_SOUNDS.felt,
  sand: IMPACT_SOUNDS.sand,
  ice: IMPACT_SOUNDS.ice,
  // The splash is an event of its own.
  water: [],
};

/** The ball drops in the liner, and bounces quicker and softer until it is still. */
export const CUP_RATTLE: SynthPatch = [0, 0.13, 0.22, 0.285, 0.335, 0.37, 0.395].flatMap((delay, bounce) =>
  IMPACT_SOUNDS.liner.map((layer) => ({
    ...layer,
    hz: layer.hz * (1 + 0.04 * (bounce % 3)),
    gain: layer.gain * 0.72 ** bounce,
    delay,
  })),
);

export const SPLASH_SOUND: SynthPatch = [
  { hz: 170, toHz: 520, slide: 0.09, gain: 0.28, attack: 0.006, decay: 0.2 },
  { wave: 'noise', hz: 2400, toHz: 800, q: 0.7, gain: 0.6, attack: 0.02, decay: 0.8 },
  ...[720, 1040, 610, 1320, 880].map((hz, drop) => ({
    hz,
    toHz: hz * 1.8,
    gain: 0.08 - drop * 0.01,
    delay: 0.14 + drop * 0.085,
    attack: 0.005,
    decay: 0.09,
  })),
];

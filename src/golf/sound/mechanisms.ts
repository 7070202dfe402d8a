import type { SynthPatch } from '#platform/audio/patch.ts';

export function clacks(hz: number, gain: number, ...delays: number[]): SynthPatch {
  return delays.flatMap(
    (delay, order): SynthPatch => [
      { hz: hz * (1 + 0.25 * (order % 2)), gain, delay, decay: 0.05 },
      { wave: 'noise', hz: hz * 3.5, q: 3, gain: gain * 3, delay, decay: 0.03 },
    ],
  );
}

/** A sound that has an event's name is played for that event. */
export const MECHANISM_SOUNDS = {
  bumper: [
    {
      wave: 'triangle',
      hz: 170,
      toHz: 420,
      slide: 0.07,
      gain: 0.32,
      decay: 0.4,
      vibrato: { hz: 22, cents: 130 },
    },
    { hz: 1320, gain: 0.12, decay: 0.35 },
  ],
  boost: [
    {
      wave: 'sawtooth',
      hz: 180,
      toHz: 1100,
      cutoff: [900, 3500],
      gain: 0.14,
      attack: 0.03,
      hold: 0.12,
      decay: 0.25,
    },
    { wave: 'noise', hz: 700, toHz: 4000, q: 2, gain: 0.5, attack: 0.08, decay: 0.4 },
  ],
  jump: [
    {
      wave: 'triangle',
      hz: 140,
      toHz: 620,
      slide: 0.3,
      gain: 0.3,
      decay: 0.7,
      vibrato: { hz: 15, cents: 200 },
    },
    ...clacks(380, 0.12, 0),
  ],
  vanish: [
    {
      hz: 1400,
      toHz: 300,
      gain: 0.14,
      attack: 0.01,
      hold: 0.08,
      decay: 0.15,
      vibrato: { hz: 26, cents: 180 },
    },
  ],
  appear: [
    {
      hz: 400,
      toHz: 2400,
      gain: 0.13,
      delay: 0.1,
      attack: 0.06,
      hold: 0.1,
      decay: 0.4,
      vibrato: { hz: 18, cents: 120 },
    },
  ],
  fuse: [
    ...clacks(300, 0.2, 0, 0.1),
    {
      wave: 'noise',
      hz: 4200,
      toHz: 6000,
      q: 2,
      gain: 0.16,
      delay: 0.1,
      attack: 0.05,
      hold: 0.3,
      decay: 0.2,
    },
  ],
  placed: [{ hz: 420, toHz: 840, slide: 0.06, gain: 0.16, attack: 0.005, decay: 0.2 }],
  swallow: [
    { hz: 520, toHz: 170, gain: 0.26, attack: 0.01, hold: 0.05, decay: 0.25 },
    { wave: 'noise', hz: 900, toHz: 300, q: 7, gain: 1.1, attack: 0.05, hold: 0.15, decay: 0.35 },
  ],
  pop: [
    { hz: 220, toHz: 760, slide: 0.05, gain: 0.34, attack: 0.004, decay: 0.16 },
    { wave: 'noise', hz: 1200, q: 2, gain: 0.4, decay: 0.06 },
  ],
  cannon: [
    { wave: 'triangle', hz: 190, toHz: 48, slide: 0.2, gain: 0.5, attack: 0.003, decay: 0.6 },
    { wave: 'noise', hz: 1300, toHz: 160, q: 0.6, gain: 1.2, attack: 0.003, decay: 0.8 },
  ],
  switchOn: [
    ...clacks(620, 0.16, 0, 0.07),
    { hz: 660, toHz: 990, slide: 0.06, gain: 0.1, delay: 0.07, decay: 0.35 },
  ],
  switchOff: [
    ...clacks(520, 0.13, 0, 0.07),
    { hz: 740, toHz: 440, slide: 0.08, gain: 0.08, delay: 0.07, decay: 0.3 },
  ],
  gate: [
    ...clacks(330, 0.09, 0, 0.06, 0.12, 0.18, 0.24, 0.3),
    { wave: 'noise', hz: 260, toHz: 420, q: 3, gain: 0.9, attack: 0.05, hold: 0.25, decay: 0.15 },
    { hz: 170, toHz: 110, gain: 0.24, delay: 0.38, decay: 0.18 },
  ],
  /** Also the sound of any mechanism that has none of its own. */
  clunk: clacks(400, 0.16, 0, 0.06),
} satisfies Record<string, SynthPatch>;

export const TRANSPORT_SOUNDS = {
  portal: { in: MECHANISM_SOUNDS.vanish, out: MECHANISM_SOUNDS.appear },
  pipe: { in: MECHANISM_SOUNDS.swallow, out: MECHANISM_SOUNDS.pop },
  cannon: { in: MECHANISM_SOUNDS.fuse, out: MECHANISM_SOUNDS.cannon },
};

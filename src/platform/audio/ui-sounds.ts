import type { SynthPatch } from './patch.ts';

function pops(gain: number, gap: number, ...pitches: number[]): SynthPatch {
  return pitches.flatMap((hz, index) => [
    { hz, gain, delay: index * gap, decay: 0.22 },
    { hz: hz * 4, gain: gain / 6, delay: index * gap, decay: 0.05 },
  ]);
}

/** The sounds of menus: soft wooden notes. */
export const UI_SOUNDS = {
  move: pops(0.06, 0, 784),
  select: pops(0.13, 0.06, 784, 1175),
  back: pops(0.11, 0.06, 784, 587),
  toggle: pops(0.11, 0, 988),
  error: pops(0.15, 0.11, 233, 220),
  reward: pops(0.13, 0.08, 784, 988, 1175, 1568),
} satisfies Record<string, SynthPatch>;

export type UiSound = keyof typeof UI_SOUNDS;

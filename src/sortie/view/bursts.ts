// These have little drag, which would sweep them behind the camera at once.

import { DEBRIS, FIREBALL, SPARKLE, SPUTTER } from '#flyer/view/effects/bursts.ts';
import { BRIGHTS, CREAM, OFF_WHITE, YELLOW } from '#flyer/view/palette.ts';
import type { Burst } from '#platform/render/particles.ts';
import { ICE, MAGENTA } from '#sortie/models/fittings.ts';
import type { Flare } from './flares.ts';

export const FIGHT_BURSTS = {
  sparks: { ...SPARKLE, count: 5, size: [0.2, 0.4], speed: [5, 12], drag: 0.3 },
  fire: {
    ...FIREBALL,
    count: 9,
    size: [1.2, 2.4],
    seconds: [0.25, 0.5],
    speed: [3, 8],
    drag: 0.3,
    growth: 0.2,
    brightness: 1.5,
  },
  cloud: {
    ...FIREBALL,
    count: 6,
    colours: [OFF_WHITE, CREAM],
    size: [1.2, 2.2],
    seconds: [0.4, 0.7],
    speed: [2, 5],
    drag: 0.4,
    growth: 0.3,
    brightness: 1,
  },
  shards: { ...DEBRIS, count: 14, size: [0.35, 0.8], seconds: [0.6, 1.1], drag: 0.35 },
  confetti: {
    ...DEBRIS,
    count: 90,
    colours: BRIGHTS,
    speed: [6, 20],
    drag: 0.4,
    gravity: 7,
    seconds: [1, 2],
  },
  glitter: { ...SPARKLE, count: 7, drag: 0 },
  smoke: { ...SPUTTER, size: [0.5, 0.8] },
} as const satisfies Record<string, Burst>;

function flare(shape: Flare['shape'], colour: number, radius: number, seconds: number): Flare {
  return { shape, radius, seconds, pen: { colour, brightness: 1.3, core: shape === 'ring' ? 0.7 : 1 } };
}

export const FLARES = {
  muzzle: flare('star', YELLOW, 0.6, 0.07),
  hit: flare('star', YELLOW, 1.1, 0.14),
  glance: flare('star', OFF_WHITE, 0.9, 0.12),
  playerHit: flare('star', MAGENTA, 2.4, 0.25),
  bang: flare('star', 0xffa01f, 2.2, 0.22),
  shock: flare('ring', YELLOW, 2.4, 0.35),
  frost: flare('ring', ICE, 16, 0.6),
  lightning: flare('arc', ICE, 0.32, 0.28),
  tool: flare('beam', 0x7be066, 0.35, 0.25),
  splash: flare('ring', OFF_WHITE, 1, 0.2),
  beam: flare('beam', MAGENTA, 1, 0.3),
  gain: flare('ring', 0x7be066, 3.2, 0.4),
} as const;

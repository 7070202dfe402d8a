import { CONFETTI, SPARKLE } from '#flyer/view/effects/bursts.ts';
import { CREAM, OFF_WHITE, RED } from '#flyer/view/palette.ts';
import type { Burst } from '#platform/render/particles.ts';
import type { JourneyWorld } from '#sim/flyer/index.ts';
import { BANK_GREEN, COIN_GOLD } from './models.ts';

const DUST: Burst = {
  count: 1,
  shape: 'puff',
  colours: [CREAM],
  size: [0.5, 1],
  seconds: [0.35, 0.6],
  speed: [1, 3],
  lift: 3.5,
  growth: 2.4,
  opacity: 0.6,
};
export const SPRAY: Burst = {
  count: 3,
  shape: 'drop',
  colours: [OFF_WHITE, 0xa8e8f0],
  size: [0.14, 0.36],
  seconds: [0.4, 0.7],
  speed: [1, 3],
  lift: 7,
  gravity: 14,
};
/** What a plane's wake raises from each world's ground. */
export const GROUND_WAKES: Record<JourneyWorld, Burst> = {
  city: { ...DUST, colours: [0xe6d8bf, CREAM] },
  canyon: { ...DUST, colours: [0xd8884c, 0xffe0b0] },
  coast: { ...DUST, colours: [0xf0d9a8, CREAM] },
  peaks: { ...SPRAY, colours: [OFF_WHITE, 0x9cc0f8], gravity: 6, lift: 5 },
  forest: {
    ...SPRAY,
    count: 2,
    shape: 'flake',
    colours: [0x78c040, 0xe8a830, 0xc86428],
    size: [0.3, 0.55],
    gravity: 5,
    lift: 5,
  },
  clouds: { ...DUST, colours: [OFF_WHITE, 0xd8c8f0], size: [0.8, 1.3] },
};
export const SCRAPE: Burst = {
  ...SPARKLE,
  count: 2,
  colours: [0xffe060, 0xff8a1f, OFF_WHITE],
  size: [0.1, 0.24],
  speed: [1, 5],
  gravity: 6,
};
export const COINS: Burst = {
  count: 1,
  shape: 'drop',
  colours: [COIN_GOLD, 0xffe060],
  size: [0.3, 0.5],
  seconds: [0.8, 1.4],
  speed: [2, 6],
  lift: 5,
  gravity: 11,
  brightness: 1.4,
};
export const STREAMERS: Burst = {
  ...CONFETTI,
  count: 1,
  colours: [BANK_GREEN, 0x4dff9a, COIN_GOLD, OFF_WHITE],
  seconds: [0.8, 1.5],
  drag: 0.25,
};
export const FIREWORK: Burst = {
  ...SPARKLE,
  count: 28,
  size: [0.6, 0.9],
  seconds: [0.7, 1],
  speed: [9, 10],
  drag: 0.3,
  gravity: 3,
};
export const FIREWORK_COLOURS = [0x4dff9a, COIN_GOLD, 0xff6bc0, 0x58d0ff];
export const SHARDS: Burst = {
  ...CONFETTI,
  count: 22,
  colours: [RED, 0x80202a, 0x55566a],
  speed: [3, 7],
  gravity: 14,
  seconds: [0.6, 1],
  drag: 0.3,
};
export const RUSH: Burst = {
  ...SPARKLE,
  count: 1,
  colours: [0x7fe8ff, OFF_WHITE],
  size: [0.4, 0.55],
  speed: [0, 0.5],
  drag: 0.3,
};

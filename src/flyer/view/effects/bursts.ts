import { CHARCOAL, CREAM, OFF_WHITE, YELLOW } from '#flyer/view/palette.ts';
import type { Burst } from '#platform/render/particles.ts';

export const CONFETTI: Burst = {
  count: 3,
  shape: 'flake',
  colours: [OFF_WHITE],
  size: [0.25, 0.5],
  seconds: [0.4, 0.75],
  speed: [1, 4],
  drag: 0.8,
  gravity: 4,
  brightness: 1.2,
};
export const SPARKLE: Burst = {
  count: 9,
  shape: 'drop',
  colours: [YELLOW, CREAM],
  size: [0.14, 0.3],
  seconds: [0.25, 0.5],
  speed: [3, 7],
  drag: 1,
  growth: 0.3,
  brightness: 2,
};
export const SPARKS: Burst = { ...SPARKLE, count: 26, speed: [6, 18], seconds: [0.3, 0.8], gravity: 9 };
export const EXHAUST: Burst = {
  count: 1,
  shape: 'puff',
  colours: [0xffd23c, 0xff8a1f],
  size: [0.4, 0.7],
  seconds: [0.1, 0.22],
  speed: [0.3, 1.2],
  growth: 0.3,
  brightness: 2.2,
};
export const SPUTTER: Burst = {
  count: 1,
  shape: 'puff',
  colours: [0x55566a, 0x80808f],
  size: [0.35, 0.6],
  seconds: [0.4, 0.7],
  speed: [0.3, 1],
  growth: 2.4,
  opacity: 0.6,
};
export const FIREBALL: Burst = {
  count: 26,
  shape: 'drop',
  colours: [0xffe46b, 0xffa01f, 0xff5a1f],
  size: [1.1, 2.4],
  seconds: [0.3, 0.7],
  speed: [3, 10],
  radius: 0.5,
  drag: 4,
  growth: 0.35,
  brightness: 2,
};
export const SMOKE: Burst = {
  count: 18,
  shape: 'puff',
  colours: [0x3a3a4a, 0x5c5a68, 0x8a8690],
  size: [1, 2],
  seconds: [1.2, 2.4],
  speed: [2, 6],
  radius: 0.6,
  drag: 2.2,
  gravity: -3,
  growth: 2,
  opacity: 0.8,
};
export const SMOULDER: Burst = {
  ...SMOKE,
  count: 1,
  size: [0.6, 1.1],
  speed: [0.2, 0.7],
  radius: 0.2,
  growth: 3,
  opacity: 0.6,
};
export const DEBRIS: Burst = {
  count: 34,
  shape: 'flake',
  colours: [CHARCOAL],
  size: [0.25, 0.8],
  seconds: [1.4, 2.6],
  speed: [4, 13],
  lift: 4,
  drag: 0.9,
  gravity: 11,
};
export const WATER_SPLASH: Burst = {
  count: 50,
  shape: 'drop',
  colours: [OFF_WHITE, 0xa8e8f0],
  size: [0.25, 0.7],
  seconds: [0.8, 1.5],
  speed: [2, 7],
  lift: 8,
  gravity: 13,
};

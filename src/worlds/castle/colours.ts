import type { ColourRamp } from '#golf/view/scenery/plants.ts';

export const ASHLAR = 0xdcc7a2;
export const OLD_STONE = 0xb9aa92;
export const SLATE = 0x47669c;
export const OAK = 0x5d3d29;
export const DEAL = 0xb88552;
export const CRIMSON = 0xcc2f33;
export const ROYAL_BLUE = 0x2f5fc0;
export const LINEN = 0xfff3d9;
export const THATCH = 0xdcb45c;
export const GLOOM = 0x221f2b;
export const MOAT = 0x2a8fa8;
export const HILL_ROCK: ColourRamp = [0x77716c, 0xbdb19c];
export const BOX_LEAVES: ColourRamp = [0x1f5a33, 0x4f9a42];
export const DYES = [CRIMSON, ROYAL_BLUE, 0xf0b232, 0x3d9160, 0x8a4fa8, 0xe8763a];

import type { ColourRamp } from '#golf/view/scenery/plants.ts';

export const SANDSTONE = 0xd2b583;
export const PALE_SANDSTONE = 0xe8d3a4;
export const WEATHERED = 0x9d9c78;
export const RED_OCHRE = 0xb9513a;
export const JADE = 0x2bb59b;
export const RIVER_WATER = 0x1fa9a6;
export const HEMP = 0xcfb077;
export const TEAK = 0x7d5634;
export const RECESS = 0x2a2a22;

export const MOSS: ColourRamp = [0x3f7a38, 0x7fb04a];
export const LIMESTONE: ColourRamp = [0x55584f, 0xa9a48a];
export const FRONDS: ColourRamp = [0x1f6b3c, 0x86c94c];
export const CANOPIES: readonly ColourRamp[] = [
  [0x174f38, 0x4fa548],
  [0x1f5f34, 0x80bd45],
  [0x14503f, 0x3c9a5c],
];

import type { CoursePalette } from '#golf/view/course/palette.ts';
import type { ColourRamp } from '#golf/view/scenery/plants.ts';

export const PARK_GREEN = 0x1f7a5c;
export const POPPY = 0xe8443a;
export const CORNFLOWER = 0x2f7fd0;
export const BUTTERCUP = 0xffc93a;
export const IVORY = 0xfff6e2;
export const PORTLAND = 0xe2dac6;
export const VERDIGRIS = 0x4fb39a;
export const BRICK = 0xc2603f;
export const GRAVEL = 0xdfc592;
export const POND_BLUE = 0x2f9fc0;
export const YEW: ColourRamp = [0x17482c, 0x4c9a3f];
export const FAIR_PAINTS = [POPPY, BUTTERCUP, CORNFLOWER, VERDIGRIS, 0xff8fb0, 0xff8a3d];

/** Tints of the lanes' floors. */
export const CONCRETE = {
  plain: 0xf6f6f6,
  buff: 0xffe2a8,
  rose: 0xffbcae,
  blue: 0xa6d2ff,
  mint: 0xaeeccd,
  slate: 0x9aa0b4,
};

export function paintedRail(body: number): CoursePalette['rail'] {
  return { material: 'paint', body, top: 0xf4f1e8, trim: body, glow: 0 };
}

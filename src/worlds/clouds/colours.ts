export const MARBLE = { colour: 0xe8dccc, channels: { nightGlow: 0.16 } };
export const MIDNIGHT = 0x1a1c48;
/** What stands in the way is striped in these two, since red stripes are the rings'. */
export const AIRSHIP_BLUE = 0x2438a0;
export const PEACOCK = 0x0f7f8c;
export const SIGNAL_RED = 0xd42a48;
export const APRICOT = 0xff9a5c;
export const CRYSTAL = { colour: 0x3fe0f0, channels: { glow: 0.5, nightGlow: 1.6 } };

// The colours of Aurora's landmarks, which would be lost in the dark if they gave no light of their own.
interface Glowing {
  readonly colour: number;
  readonly channels: { readonly glow: number };
}

export function luminous(colour: number, glow = 0.28): Glowing {
  return { colour, channels: { glow } };
}

export const NEON_GREEN = luminous(0x5dffc8, 1.5);
export const NEON_PINK = luminous(0xff5da2, 1.5);
export const STARLIGHT = luminous(0xffd76b, 1.6);
export const CLEAR_ICE = luminous(0x8fd8ff, 0.45);
export const LIT_SNOW = luminous(0xeaf4ff);
/** The pool of light about a lamp. */
export const LAMP_POOL = 0xffb45e;

// The colours of a course: those that each world chooses, and those that all worlds share.
/** The colours in which a world has its course built. */
export interface CoursePalette {
  readonly rail: {
    readonly material: 'wood' | 'paint';
    readonly body: number;
    readonly top: number;
    /** The shoulders, and how they glow. */
    readonly trim: number;
    readonly glow: number;
    /** The colour of the bars that stand in for glass on a tall rail, in a world that has no glass. */
    readonly bars?: number;
  };
  readonly wood: number;
  readonly darkWood: number;
  readonly stone: number;
  /** Plaster and white paint. */
  readonly light: number;
  readonly dark: number;
  readonly flag: number;
  /** For whatever moves. */
  readonly accent: number;
  readonly second: number;
  readonly roof: number;
  /** The tint of the greens, in a world where they are concrete and so have no mown stripes. */
  readonly concrete?: number;
  readonly rough: number;
  readonly pool: number;
  /** How brightly windows, lamps and trim shine. */
  readonly lamps: number;
  /** Whether the course stands on masonry where it is low, and not on legs everywhere. */
  readonly walled: boolean;
}

export const GOLD = 0xffc53d;
export const IRON = 0x39414f;
export const STEEL = 0xdcd9d4;
export const WHITE = 0xffffff;
export const LAMPLIGHT = 0xffc46b;

export const SHADE = 0x06121a;
export const SHALLOWS = 0x62e0d6;

/** Channels: bare metal for paint, and laid blocks for stone. */
export const METAL = { metal: 1 };
export const MASONRY = { masonry: 1 };

const SIGNALS = [0xffc53d, 0x35c8ff, 0xff5da2, 0xb388ff, 0xff8a3d, 0x5dffc8];
const KEYS: Readonly<Record<string, number>> = { gold: GOLD, red: 0xf5483b, green: 0x3ee08a, blue: 0x3d9bff };

/** The colour that a switch, key, portal or pipe shares with its other end, from either's options. */
export function signalColour({ colour, channel, pair }: Readonly<Record<string, unknown>>): number {
  if (typeof colour === 'string') return KEYS[colour]!;
  return SIGNALS[(typeof pair === 'number' ? pair : Number(channel) + SIGNALS.length - 1) % SIGNALS.length]!;
}

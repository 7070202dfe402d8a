// How each world and each weather changes the colours of the hour.
import { Color, MathUtils } from 'three/webgpu';
import type { Daylight } from '#platform/render/daylight.ts';
import type { JourneyWorld } from '#sim/flyer/index.ts';
import type { JourneyWeather } from '#sim/flyer/journey/worlds/world.ts';

type SkyColour = Exclude<keyof Daylight, 'sunStrength' | 'stars'>;

/** A colour moves `share` of the way to `hue` at its own brightness, so a tint suits any hour. `gain` then scales it. */
type Tint = readonly [hue: number, share: number, gain?: number];
export type SkyGrade = Partial<Record<SkyColour, Tint>>;

export const WORLD_GRADES: Record<JourneyWorld, { readonly day: SkyGrade; readonly night: SkyGrade }> = {
  city: {
    day: {},
    night: { horizon: [0x6a3f8c, 0.8, 1.35], cloudLight: [0x9a6a9c, 0.7], sun: [0xc8c8ff, 0.5] },
  },
  canyon: {
    day: {
      zenith: [0x3f72c8, 0.6],
      horizon: [0xffc898, 0.85, 0.85],
      sun: [0xffd8a0, 0.6],
      fill: [0x9488c8, 0.7],
      cloudShade: [0xd0a8c0, 0.7],
    },
    night: {
      zenith: [0x141860, 0.7, 1.4],
      horizon: [0x5050b0, 0.8, 1.9],
      sun: [0x6c9cff, 0.8, 1.6],
      fill: [0x4868e0, 0.8, 1.2],
    },
  },
  coast: {
    day: { zenith: [0x1c86cc, 0.7], horizon: [0x9ce4e4, 0.7, 0.92] },
    night: { horizon: [0x1a5670, 0.7, 1.15] },
  },
  peaks: {
    day: {
      zenith: [0x1252d0, 0.9, 0.62],
      horizon: [0xa8ccff, 0.7, 0.85],
      fill: [0x6f98e8, 0.75, 0.85],
      sun: [0xfff6e8, 0.5, 0.92],
    },
    night: { horizon: [0x18628c, 0.7, 1.2], fill: [0x3c64c0, 0.6, 0.85] },
  },
  forest: {
    day: {
      zenith: [0x3c98b8, 0.7],
      horizon: [0xd8dc90, 0.9, 0.72],
      glow: [0xffb040, 0.8, 1.6],
      sun: [0xffd890, 0.7, 1.2],
      fill: [0x80a8a8, 0.7, 1],
    },
    night: { zenith: [0x06222c, 0.7], horizon: [0x1c6470, 0.9, 2], fill: [0x5c8ca8, 0.7, 1.6] },
  },
  clouds: {
    day: {
      zenith: [0x1890f0, 0.9, 1],
      horizon: [0xffd8b8, 0.85, 0.95],
      fill: [0x8898e0, 0.7, 0.62],
      sun: [0xffe4c8, 0.5, 0.78],
      cloudShade: [0xe0b0c8, 0.8],
    },
    night: { zenith: [0x140c48, 0.7], horizon: [0x4c4498, 0.8, 1.35], fill: [0x6060c0, 0.6, 0.9] },
  },
};

interface WeatherLook {
  readonly grade: SkyGrade;
  /** The cloud cover, in place of the world's own. */
  readonly cover?: number;
  /** Shares of the metres at which fog begins, and of those at which it hides all. */
  readonly fogNear: number;
  readonly fogFar: number;
  /** From 0 to 1: how far lamps are lit by day. */
  readonly lamps: number;
}

/** Bad weather darkens the sky more than the sun, so that things keep a lit side and stand out against it. */
export const WEATHER_LOOKS: Record<JourneyWeather, WeatherLook> = {
  clear: { grade: {}, fogNear: 1, fogFar: 1, lamps: 0 },
  overcast: {
    grade: {
      zenith: [0x6c88b0, 0.7],
      horizon: [0xf0e4c8, 0.7, 0.85],
      sun: [0xfff4e4, 0.6, 0.68],
      fill: [0x98a8c4, 0.5, 0.9],
      cloudLight: [0xe8e8f0, 0.6, 0.75],
      cloudShade: [0x70809c, 0.8, 0.36],
    },
    cover: 1.1,
    fogNear: 1.6,
    fogFar: 1,
    lamps: 0,
  },
  mist: {
    grade: {
      zenith: [0x98b4c8, 0.8, 1.6],
      horizon: [0xf0e8d8, 0.5, 0.95],
      glow: [0xffc070, 0.6, 1.8],
      sun: [0xffdca8, 0.5, 0.95],
      fill: [0x80a0b8, 0.3, 0.75],
    },
    cover: 0.12,
    fogNear: 0.4,
    fogFar: 0.47,
    lamps: 0,
  },
  rain: {
    grade: {
      zenith: [0x3c5878, 0.85, 0.55],
      horizon: [0x6890a8, 0.85, 0.42],
      glow: [0x8098b0, 0.6, 0.4],
      sun: [0xdce8ff, 0.7, 0.55],
      fill: [0x6888b8, 0.7, 0.72],
      cloudLight: [0x90a8c0, 0.85, 0.36],
      cloudShade: [0x405878, 0.9, 0.18],
    },
    cover: 1.2,
    fogNear: 1,
    fogFar: 0.85,
    lamps: 0.4,
  },
  snow: {
    grade: {
      zenith: [0x6070b0, 0.7, 0.9],
      horizon: [0xa0a8d8, 0.8, 0.56],
      sun: [0xffece0, 0.5, 0.72],
      fill: [0x8090d8, 0.6, 0.9],
      cloudLight: [0xc8c8e8, 0.7, 0.55],
      cloudShade: [0x6870a8, 0.8, 0.36],
    },
    cover: 1.05,
    fogNear: 1,
    fogFar: 0.75,
    lamps: 0.2,
  },
  storm: {
    grade: {
      zenith: [0x282848, 0.9, 0.2],
      horizon: [0x585878, 0.85, 0.17],
      glow: [0xc0a060, 0.6, 0.4],
      sun: [0xfff0c8, 0.6, 0.66],
      fill: [0x6868b0, 0.7, 0.5],
      cloudLight: [0x8880a8, 0.85, 0.2],
      cloudShade: [0x282848, 0.9, 0.045],
    },
    cover: 1.2,
    fogNear: 1.5,
    fogFar: 0.95,
    lamps: 0.6,
  },
};

/** A flight spends longer by a low sun and by the moon than a classic one does, and between higher walls. */
export const LOW_SUN_GRADE: SkyGrade = { sun: [0xffb060, 0.3, 1.25], horizon: [0xffb070, 0.3, 1.15] };
export const MOON_GRADE: SkyGrade = {
  sun: [0xb8d4ff, 0.3, 1.35],
  horizon: [0x3060a0, 0.1, 1.5],
  cloudLight: [0x90b0e0, 0.3, 1.6],
};
/** Inside the cloud bank of a dive or a climb. */
export const CLOUD_GRADE: SkyGrade = { horizon: [0xe8ecff, 0.6, 1.1], zenith: [0x90b0f0, 0.4, 1.5] };
/** While a storm's far-off lightning lights the clouds. */
export const FLASH_GRADE: SkyGrade = { cloudLight: [0xc8c0ff, 0.6, 2.2], cloudShade: [0x9890e0, 0.5, 1.6] };

const target = new Color();

export function brightnessOf({ r, g, b }: Color): number {
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** `hueWeight` and `gainWeight`, from 0 to 1, are how much of the grade's hues and of its gains to apply. */
export function applyGrade(
  daylight: Daylight,
  grade: SkyGrade,
  hueWeight: number,
  gainWeight = hueWeight,
): void {
  if (Math.max(hueWeight, gainWeight) < 0.001) return;
  for (const name in grade) {
    const [hue, share, gain = 1] = grade[name as SkyColour]!;
    const colour = daylight[name as SkyColour];
    target.setHex(hue).multiplyScalar(brightnessOf(colour) / brightnessOf(target));
    colour.lerp(target, share * hueWeight).multiplyScalar(MathUtils.lerp(1, gain, gainWeight));
  }
}

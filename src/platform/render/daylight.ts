// The sky's colours and the sun's direction at each hour, interpolated between keyframes.
import { Color, MathUtils, type Vector3 } from 'three/webgpu';

const COLOURS = ['zenith', 'horizon', 'glow', 'sun', 'fill', 'cloudLight', 'cloudShade'] as const;

/** The sky's colours at one moment. `fill` is the light in the shadows. */
export type Daylight = Record<(typeof COLOURS)[number], Color> & { sunStrength: number; stars: number };

type Key = readonly [hoursFromNoon: number, sunStrength: number, stars: number, ...colours: number[]];

const SUNSET = 6.6;

/** The morning mirrors the afternoon. The light is out at SUNSET, where the moon takes the sun's place. */
const KEYS: readonly Key[] = [
  [0, 3, 0, 0x2f7fe0, 0xb9e0f7, 0x3a3528, 0xfff0d8, 0x8eaad4, 0xffffff, 0xb4c6e4],
  [3, 3, 0, 0x2f7fe0, 0xbce0f5, 0x4a402a, 0xffebcc, 0x8ea8d2, 0xffffff, 0xb4c4e2],
  [5, 3.3, 0, 0x4484cf, 0xf7d9b0, 0xa8742e, 0xffd29a, 0x939fc8, 0xfff0d6, 0xbbaec6],
  [6, 3.3, 0, 0x4c58ab, 0xf7a878, 0xd0701e, 0xffab66, 0x9488c0, 0xffcb9c, 0x9779ab],
  [6.45, 1.6, 0.05, 0x323c88, 0xdc7f7c, 0xc2521c, 0xff8a5c, 0x8a7cbc, 0xf79c8c, 0x6a5896],
  [SUNSET, 0, 0.2, 0x263672, 0xa2688a, 0x000000, 0xd09aa8, 0x8482bd, 0xc47e96, 0x4c4a84],
  [7.1, 1, 0.6, 0x10284f, 0x2b6e86, 0x14283c, 0xa8cdff, 0x587cab, 0x4f7f9f, 0x1e3d62],
  [8.5, 1.25, 1, 0x070e2c, 0x1e3566, 0x141e38, 0xaec6ff, 0x4c609c, 0x3b4f80, 0x131f45],
  [12, 1.25, 1, 0x060b26, 0x1b2e5e, 0x141e38, 0xaec6ff, 0x4a5c98, 0x364878, 0x111b3f],
];

const later = new Color();

export function createDaylight(): Daylight {
  const colours = Object.fromEntries(COLOURS.map((name) => [name, new Color()]));
  return { ...colours, sunStrength: 0, stars: 0 } as Daylight;
}

function hoursFromNoon(hour: number): number {
  return MathUtils.euclideanModulo(hour, 24) - 12;
}

export function daylightAt(out: Daylight, hour: number): Daylight {
  const hours = Math.abs(hoursFromNoon(hour));
  let next = 1;
  while (KEYS[next]![0] < hours) next++;
  const [from, to] = [KEYS[next - 1]!, KEYS[next]!];
  const share = MathUtils.inverseLerp(from[0], to[0], hours);
  out.sunStrength = MathUtils.lerp(from[1], to[1], share);
  out.stars = MathUtils.lerp(from[2], to[2], share);
  for (let index = 0; index < COLOURS.length; index++) {
    out[COLOURS[index]!].setHex(from[index + 3]!).lerp(later.setHex(to[index + 3]!), share);
  }
  return out;
}

/** Toward the sun or the moon. A world picks the compass heading, so that its scenery is always lit well. */
export function sunDirectionAt(out: Vector3, hour: number, heading: number): Vector3 {
  const hours = Math.abs(hoursFromNoon(hour));
  const day = hours <= SUNSET;
  const elevation = day
    ? 3 + 51 * Math.cos(((hours / SUNSET) * Math.PI) / 2)
    : 24 + 16 * MathUtils.smoothstep(hours, SUNSET, 10);
  const compass = MathUtils.degToRad(day ? heading : heading + 50);
  return out.setFromSphericalCoords(1, MathUtils.degToRad(90 - elevation), Math.PI - compass);
}

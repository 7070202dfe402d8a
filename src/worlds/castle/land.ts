// The valley, the river and the crag.
import { CatmullRomCurve3, Color, MathUtils, Vector3 } from 'three/webgpu';
import type { Land } from '#golf/view/place/place.ts';
import {
  falloff,
  type Landform,
  mound,
  nearestOnPath,
  outside,
  plateau,
  roadbed,
  shapedLand,
} from '#golf/view/place/relief.ts';
import { shaded } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { oblong, plan } from '#sim/golf/course/outlines.ts';
import { HILL_ROCK } from './colours.ts';
import { CASTLE_SETTINGS, fromHole } from './layout.ts';

export const MOAT_LEVEL = -0.5;
/** The land lies this far under a floor. */
const VERGE_DROP = 0.14;
const CROPS = [0xd9c65e, 0x8dbb4c, 0xa9c95a, 0x64a046, 0xccc055, 0x98c052, 0x7cb34e, 0x5c9a48];
const [earth, rock] = [new Color(0xc4ad84), new Color()];

function levelLine(y: number, points: readonly Pair[]): Triple[] {
  return points.map(([x, z]) => [x, y, z]);
}

/** It runs down the east wall, and along the south one as its moat. */
export const RIVER = levelLine(
  MOAT_LEVEL,
  plan([
    44, -90, 31, -55, 29, -30, 33.5, -12, 33.5, 6, 24, 20.5, 12, 22.8, 0, 22.7, -14, 23.6, -28, 22, -44, 30,
    -90, 26,
  ]),
);
export const MILL_RACE = levelLine(
  MOAT_LEVEL - 0.004,
  plan([10.9, 22.8, 9.9, 26.6, 8.83, 30.52, 7.5, 35.4, 4, 40.5, -3, 43]),
);
export const MILL_POND: Pair = [-6, 43];
export const TOWN_BOUNDS = plan([
  -16, 20.7, -27.5, 16.5, -29.5, 2, -29, -14, -21, -26, -9, -30, 5.3, -29.5, 18, -26, 21, -14, 28.5, -7, 28.5,
  6, 20, 18.5, 2, 20,
]);
const UPPER_WARD = plan([
  -5.5, -0.5, 1, 1, 5, 2, 10, -1, 14.5, -7, 15.5, -12.5, 3.5, -20, -0.5, -18.5, -1, -13, -5, -11,
]);
/** The road to the gate, and the paths from cups to tees. */
const PATHS = [
  [0, 26, -1, 31, -9, 34.5, -22, 36, -45, 48],
  [17.5, 48, 17.3, 42],
  [15, 32.8, 13.4, 31.8],
  [4.2, 28, 0, 26.8],
  [-24, 0, -24, -2.5],
  [-24.4, -11.5, -23, -13.7],
  [-12, -20, -10.8, -25],
  [4, -24.4, 6.4, -26],
  [22, 1.5, 23.2, 3.6],
  [9, 7, 9.8, 12.4, 6, 15.5],
  [-1.5, -15.8, 0.5, -18],
  [11, -7.5, 8, -4.5],
].map((line) => levelLine(0, plan(line)));

function bedOf(course: readonly Triple[], width: number, bank: number): Landform {
  const curve = new CatmullRomCurve3(course.map(([x, y, z]) => new Vector3(x, y - 0.4, z)));
  return roadbed(
    curve.getPoints(3 * (course.length - 1)).map((point) => point.toArray()),
    width,
    bank,
  );
}

/** Level ground about a hole, within its west, north, east and south edges. */
function yard(hole: number, edges: Parameters<typeof oblong>, bank: number, rise = 0): Landform {
  const level = CASTLE_SETTINGS[hole - 1]!.at[1] - VERGE_DROP + rise;
  return plateau(fromHole(hole, oblong(...edges).outline), level, bank);
}

const valley = shapedLand(
  0,
  (x, z) => {
    const out = MathUtils.smoothstep(Math.hypot(x, z - 4), 44, 130);
    return 0.25 + 0.3 * smoothNoise(x * 0.3, z * 0.3) + out * (9 + 8 * smoothNoise(x * 0.05 + 2, z * 0.05));
  },
  mound([27, 38], 12, 1.8),
  mound(MILL_POND, 8, -2.2),
);

const hill = shapedLand(
  0,
  (x, z) =>
    MathUtils.lerp(valley(x, z), 1.16 * falloff(z + 20, 36), falloff(outside(TOWN_BOUNDS, x, z), 3.5)),
  plateau(plan([-16, 3, -3, 7, 3, 4, 18, 0, 17, -14, 0, -18, -16, -12]), 1.7, 2.5),
  plateau(UPPER_WARD, 4.46, 2.2),
  yard(2, [-4, -10, 3, 1], 2),
  yard(3, [-2, -1, 2, 2], 2),
  yard(3, [-5, -12, 4, -4.6], 1, 0.12),
  yard(4, [-4.8, -15, 4.8, 0], 1.2),
  yard(5, [-4.6, -8, 4, 2.5], 1.2),
  yard(7, [-3, -11.4, 7.4, 1.4], 1),
  yard(8, [-3.5, -14, 3.4, 1], 1),
  yard(9, [-4, -12, 4, 1], 1.5),
  yard(11, [-0.5, -5.4, 8, 0.5], 1.5, -1.71),
  yard(13, [-3, -7.5, 3, 1.5], 1),
  yard(14, [-3.6, -1.7, 1.6, 1.2], 2),
  yard(14, [-3.3, -14, 2.8, -5], 1.5, 0.28),
  yard(15, [-4, -8, 4, 1.2], 1.2),
  yard(16, [-3.6, -10.5, 4.4, 1.6], 1.5),
  yard(17, [-2.8, -14.4, 3.7, 2], 1, -0.22),
  bedOf(MILL_RACE, 1.2, 0.5),
);
const riverBed = bedOf(RIVER, 2.3, 0.9);
const riverValley = roadbed(
  levelLine(
    0,
    RIVER.map(([x, , z]) => [x, z]),
  ),
  6,
  22,
);

function height(x: number, z: number): number {
  const far = Math.hypot(x, z - 4);
  const level = far < 48 ? hill(x, z) : valley(x, z);
  return riverBed(x, z, MathUtils.lerp(level, riverValley(x, z, level), MathUtils.smoothstep(far, 42, 55)));
}

/** The crop of the field at a point, and how far the point is from its hedge, as a share of its side. */
export function fieldAt(x: number, z: number): { crop: number; inset: number } {
  const [column, row] = [(x + 0.35 * z) / 11, (z - 0.3 * x) / 8.5];
  const crop = CROPS.at((3 * Math.floor(column) + 5 * Math.floor(row) ** 2) % CROPS.length)!;
  return { crop, inset: Math.min(Math.abs(column - Math.round(column)), Math.abs(row - Math.round(row))) };
}

function colour(x: number, z: number, y: number, slope: number): Color {
  const ground = new Color(shaded([0x6aa545, 0xa6c75a], 0.5 + 0.5 * smoothNoise(x * 0.5, z * 0.5)));
  const fromPlay = Math.min(outside(TOWN_BOUNDS, x, z) - 5, Math.hypot(x - 11, z - 35) - 11);
  const { crop, inset } = fieldAt(x, z);
  if (inset > 0.05) ground.lerp(rock.set(crop), 1 - falloff(fromPlay, 2));
  const fromPath = Math.min(...PATHS.map((path) => nearestOnPath(path, x, z).distance));
  ground.lerp(earth, Math.max(falloff(fromPath - 0.3, 0.5), falloff(y - MOAT_LEVEL, 0.2)));
  rock.copy(shaded(HILL_ROCK, 0.55 + 0.4 * smoothNoise(x + 5 * y, z + 4 * y)));
  return ground.lerp(rock, MathUtils.smoothstep(slope, 0.8, 1.3));
}

export const CASTLE_LAND: Land = { min: [-34, -34], max: [38, 48], height, colour };

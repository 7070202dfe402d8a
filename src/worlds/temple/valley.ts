// The lie of the land. The river runs south: over a plateau, down the waterfall, and along the valley to a lagoon.
import { Color, MathUtils } from 'three/webgpu';
import type { Land } from '#golf/view/place/place.ts';
import { type Landform, mound, plateau, roadbed, shapedLand, undulation } from '#golf/view/place/relief.ts';
import { shaded } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';
import { LIMESTONE } from './colours.ts';

/** The heights of the water above the fall, and of the ground there. All the water below it is at 0. */
export const UPPER_WATER = 4;
const UPLAND = 4.35;
/** The middle of the temple's foot. */
export const PYRAMID: Triple = [20, 0.6, -5];

export const CLIFF = plan([
  -34, -9, -26, -13, -21, -17, -16, -18.6, 6, -18.6, 11, -17.8, 14.5, -22.4, 19, -23.4, 24, -23.4, 28, -21,
  33, -11,
]);
const LOWER_RIVER = plan([-0.7, -12, -1.6, -6, -2.3, -2, -2.3, 4, -3, 9, -2, 14.5, -1.5, 21, -0.5, 29]);
const UPPER_RIVER = plan([3, -70, -1, -50, 0.8, -41, 1, -35, 0, -30, -0.7, -25, -0.7, -20]);

const LAGOON = plan([-6, 28, 1, 27.5, 2.4, 30.5, 4.4, 32, 4.6, 37, 9, 42, 12, 56, -16, 58, -13, 38]);
const PLUNGE_POOL = plan([-3, -16.6, 1.5, -16.6, 2, -12, 0.5, -9.5, -3, -9.5, -4.4, -12.5]);
const CROCODILE_POOL = plan([-23.6, 11, -21, 12.6, -17, 11.5, -15.6, 7.5, -17, 3.6, -21, 3.2, -24.2, 6.5]);
const CAVE = plan([
  -15.4, -18.4, -10.2, -18, -10, -21, -10.8, -24.2, -7.2, -24.4, -6.8, -27.4, -10, -27.4, -14.6, -26.6, -15.8,
  -22,
]);
const CREEK = plan([-16, 8, -11, 9.5, -7, 7.5, -3, 8.5]);
/** Each limestone tower's x, z, radius and height. */
const TOWERS = [
  [-46, -30, 15, 15],
  [-26, -60, 16, 17],
  [18, -62, 17, 20],
  [48, -42, 15, 16],
  [50, 8, 14, 11],
  [-48, 16, 15, 12],
  [-8, -105, 26, 26],
  [70, -90, 28, 28],
  [-80, -70, 28, 24],
  [34, 62, 18, 12],
  [-38, 66, 20, 14],
  [0, 100, 30, 13],
] as const;

export function atHeight(line: readonly Pair[], y: number): Triple[] {
  return line.map(([x, z]) => [x, y, z]);
}

const valleySides: Landform = (x, z, height) =>
  height + 6 * MathUtils.smoothstep(Math.abs(x - 1.5), 26, 46) + 3 * MathUtils.smoothstep(-z, 40, 70);

const height = shapedLand(
  0.55,
  plateau([[-900, -9], ...CLIFF, [900, -11], [900, -900], [-900, -900]], UPLAND, 1.3),
  undulation(0.16, 9),
  valleySides,
  ...TOWERS.map(([x, z, radius, rise]) => mound([x, z], radius, rise)),
  mound([-12, -40], 9, 0.7),
  plateau(oblong(12, -11.5, 27, 13.5).outline, PYRAMID[1] - 0.14, 2),
  roadbed(atHeight(LOWER_RIVER, -0.5), 2, 1.7),
  roadbed(atHeight(CREEK, -0.35), 0.6, 1.4),
  roadbed(atHeight(UPPER_RIVER, UPPER_WATER - 0.4), 1.8, 1.3),
  ...[LAGOON, PLUNGE_POOL, CROCODILE_POOL].map((outline) => plateau(outline, -0.5, 1.5)),
  plateau(CAVE, -0.4, 0.9),
  plateau(disc([21.5, -20], 1.8).outline, -0.4, 1.6),
);

const [ground, rock, SILT] = [new Color(), new Color(), new Color(0xcdbb86)];

export const VALLEY: Land = {
  min: [-27, -43],
  max: [30, 39],
  height,
  colour(x, z, y, slope) {
    ground.copy(
      shaded(
        [0x2b562a, 0x769a3c],
        0.5 + 0.35 * smoothNoise(0.6 * x, 0.6 * z) + 0.2 * smoothNoise(2.3 * z, 2.3 * x) - 0.04 * y,
      ),
    );
    rock.copy(shaded(LIMESTONE, 0.5 + 0.3 * Math.sin(5 * y + smoothNoise(x, z))));
    ground.lerp(SILT, 1 - MathUtils.smoothstep(y, 0.02, 0.22));
    // The far towers are wooded, however steep.
    return ground.lerp(rock, MathUtils.smoothstep(slope, 0.9, 1.6) * (y > 6 ? 0.35 : 1));
  },
};

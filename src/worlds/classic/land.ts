// The park's ground: lawns, gravel walks, ponds, and the bandstand's knoll.
import { Color, MathUtils, Vector3 } from 'three/webgpu';
import type { Land } from '#golf/view/place/place.ts';
import { falloff, mound, plateau, shapedLand } from '#golf/view/place/relief.ts';
import { settingFrame } from '#golf/view/place/setting.ts';
import { shaded } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import type { Pair } from '#platform/model/transform.ts';
import { arcAbout } from '#sim/golf/course/outlines.ts';
import { GRAVEL } from './colours.ts';
import { CLASSIC_SETTINGS, PARK_SLOPE } from './layout.ts';

/** The radii of the boundary hedge, of the street beyond it, and of the walk about the bandstand. */
export const PARK_RINGS = { hedge: 27, street: 29, walk: 8.2 };
const LAWN_LEVEL = -0.14;
const gravel = new Color(GRAVEL);

function pondAt(lane: number, [east, south]: Pair, radius: number) {
  const setting = CLASSIC_SETTINGS[lane - 1]!;
  const { x, y, z } = new Vector3(east, -0.24, south).applyMatrix4(settingFrame(setting));
  return { centre: [x, z] as Pair, level: y, radius };
}

/** Beyond the second lane, and on both sides of the sixth's bridge. */
export const PONDS = [pondAt(2, [-0.4, -8.9], 2.3), pondAt(6, [-2, -2.7], 1), pondAt(6, [1.9, -3.2], 1)];

const height = shapedLand(
  0,
  (x, z) => {
    const out = MathUtils.smoothstep(Math.hypot(x, z), 36, 110);
    return (
      LAWN_LEVEL - PARK_SLOPE * MathUtils.clamp(z, -36, 36) + out * (8 + 6 * smoothNoise(0.05 * x, 0.05 * z))
    );
  },
  mound([0, 0], 8, 1),
  plateau(arcAbout([0, 0], 3, 0, 315), 0.7, 1.5),
  ...PONDS.flatMap(({ centre, level, radius }) => [
    plateau(arcAbout(centre, radius + 0.5, 0, 315), level + 0.1, 1),
    plateau(arcAbout(centre, radius - 0.3, 0, 315), level - 0.3, 0.6),
  ]),
);

function colour(x: number, z: number): Color {
  const out = Math.hypot(x, z);
  const mown = out < PARK_RINGS.hedge ? 0.12 * Math.sin(2 * out) : 0;
  const ground = new Color(shaded([0x4f9a3c, 0x96c450], 0.5 + mown + 0.3 * smoothNoise(0.4 * x, 0.4 * z)));
  const fromWalk = Math.min(
    Math.abs(out - PARK_RINGS.walk),
    Math.abs(out - PARK_RINGS.street) - 1,
    out - 3,
    Math.max(Math.abs(x), -z, z - PARK_RINGS.street),
  );
  return ground.lerp(gravel, falloff(fromWalk - 0.4, 0.4));
}

export const CLASSIC_LAND: Land = { min: [-31, -31], max: [31, 31], height, colour };

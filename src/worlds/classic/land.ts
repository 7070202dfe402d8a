// The park's ground: lawns, gravel walks, ponds, and the bandstand's knoll.
import { Color, MathUtils, Vector3 } from 'three/webgpu';
import type { Land } from '#golf/view/place/place.ts';
import { falloff, mound, nearestOnPath, plateau, shapedLand } from '#golf/view/place/relief.ts';
import { settingFrame } from '#golf/view/place/setting.ts';
import { shaded } from '#golf/view/scenery/plants.ts';
import { smoothNoise } from '#golf/view/scenery/site.ts';
import { spread } from '#platform/model/primitives.ts';
import type { Pair, Triple } from '#platform/model/transform.ts';
import { arcAbout, toward } from '#sim/golf/course/outlines.ts';
import { GRAVEL } from './colours.ts';
import { CLASSIC_SETTINGS, LANE_LOOKS, PARK_SLOPE } from './layout.ts';

/** The radii of the boundary hedge, of the street beyond it, and of the walk about the bandstand. */
export const PARK_RINGS = { hedge: 27, street: 29, walk: 8.2 };
const LAWN_LEVEL = -0.14;
/** A court reaches so many metres from the middle of its lane. */
const COURT_REACH = 2.4;
export const POND_SIDES = 28;
const gravel = new Color(GRAVEL);

/** In a lane's frame. */
export const POND_LEVEL = -0.24;

interface Pond {
  readonly centre: Pair;
  readonly level: number;
  readonly radius: number;
}

function fromLane(lane: number, at: Triple): Triple {
  return new Vector3(...at).applyMatrix4(settingFrame(CLASSIC_SETTINGS[lane - 1]!)).toArray();
}

function pondAt(lane: number, [east, south]: Pair, radius: number): Pond {
  const [x, level, z] = fromLane(lane, [east, POND_LEVEL, south]);
  return { centre: [x, z], level, radius };
}

/** Each leads from beside a lane's end to the back of the next tee. */
const PATHS = CLASSIC_SETTINGS.map((_, index) => {
  const [side, next] = [index % 2 === 0 ? -1 : 1, ((index + 1) % CLASSIC_SETTINGS.length) + 1];
  return [
    fromLane(index + 1, [1.3 * side, 0, -5.2]),
    fromLane(next, [0.5 * side, 0, 0.3]),
    fromLane(next, [-0.5 * side, 0, 0.3]),
  ];
});

/** Beside the second lane, and under the sixth's bridge. */
export const PONDS = [pondAt(2, [-2.7, -4.2], 1.7), pondAt(6, [0, -2.7], 1.8)];

export function shoreOf(centre: Pair, radius: number): Pair[] {
  return spread(POND_SIDES, (share) => toward(centre, 360 * share, radius));
}

const COURTS = LANE_LOOKS.flatMap(({ court }, index) =>
  court === undefined
    ? []
    : { colour: new Color(court), axis: [0, -4.6].map((z) => fromLane(index + 1, [0, 0, z])) },
);

function shareOfCourt({ axis }: (typeof COURTS)[number], x: number, z: number): number {
  const isNear = Math.hypot(x - axis[0]![0], z - axis[0]![2]) < 8;
  return isNear ? falloff(nearestOnPath(axis, x, z).distance - COURT_REACH, 0.4) : 0;
}

/** 1 on the lawns, and 0 on a lane's court. */
export function lawnAt(x: number, z: number): number {
  return 1 - Math.max(...COURTS.map((court) => shareOfCourt(court, x, z)));
}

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
    plateau(arcAbout(centre, radius + 0.8, 0, 315), level + 0.1, 1),
    plateau(shoreOf(centre, radius + 0.1), level - 0.25, 0.4),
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
    ...(out > PARK_RINGS.walk && out < PARK_RINGS.hedge
      ? PATHS.map((path) => nearestOnPath(path, x, z).distance)
      : []),
    Math.max(Math.abs(x), -z, z - PARK_RINGS.street),
  );
  ground.lerp(gravel, falloff(fromWalk - 0.4, 0.4));
  for (const court of COURTS) ground.lerp(court.colour, shareOfCourt(court, x, z));
  return ground;
}

export const CLASSIC_LAND: Land = { min: [-31, -31], max: [31, 31], height, colour };

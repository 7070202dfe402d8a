// Where the lanes lie: like the spokes of a wheel about the bandstand, by turns inward and outward.
import type { HoleSetting } from '#golf/view/place/place.ts';
import type { Triple } from '#platform/model/transform.ts';
import { toward } from '#sim/golf/course/outlines.ts';

const TEE_RINGS = { outer: 19.8, inner: 14.6 };
/** Each lane leans so many degrees toward the next. */
const LEAN = 16;
/** The park rises to the north by this much in a metre. */
export const PARK_SLOPE = 0.025;

const HIDDEN_BALLS: readonly Triple[] = [
  [-1.6, 0.01, -0.5],
  [-2.1, 0.1, -2.4],
  [1.5, 0.01, -0.6],
  [-1.5, 0.08, -0.9],
  [-1.75, 0.1, -2.6],
  [1.6, 0.05, -1],
  [1.45, 0.3, -1],
  [-1.6, 0.01, 0.4],
  [1.7, 0.01, -5.6],
  [-1.5, 0.05, -3],
  [-1.5, 0.01, -5.9],
  [1.5, 0.01, -0.3],
  [1.5, 0.05, -4.4],
  [1.6, 0.05, -1.4],
  [-1.6, 0.05, -1],
  [-1.4, 0.01, -1.2],
  [1.55, 0.01, 0.5],
  [-1.5, 0.1, -4.2],
];

export const CLASSIC_SETTINGS = HIDDEN_BALLS.map((hiddenBall, index): HoleSetting => {
  const [bearing, inward] = [190 + 20 * index, index % 2 === 0];
  const [x, z] = toward([0, 0], bearing, inward ? TEE_RINGS.outer : TEE_RINGS.inner);
  const [, middle] = toward([0, 0], bearing, (TEE_RINGS.outer + TEE_RINGS.inner) / 2);
  return {
    at: [x, -PARK_SLOPE * middle, z],
    heading: bearing + (inward ? 180 - LEAN : LEAN),
    hiddenBall,
    framing: { rise: -9, zoom: 1.05 },
  };
});

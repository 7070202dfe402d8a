// Where the lanes lie: like the spokes of a wheel about the bandstand, by turns inward and outward.
import type { HoleSetting } from '#golf/view/place/place.ts';
import { plan, toward } from '#sim/golf/course/outlines.ts';

const TEE_RINGS = { outer: 19.8, inner: 14.6 };
/** Each lane leans so many degrees toward the next. */
const LEAN = 16;
/** The park rises to the north by this much in a metre. */
export const PARK_SLOPE = 0.025;

/** Where each lane's hidden ball lies, in the lane's frame. */
const HIDDEN_BALLS = plan([
  -1.6, -0.5, -2.1, -2.4, 1.5, -0.6, -1.5, -0.9, -1.75, -2.6, 1.9, -0.5, 1.6, -1, -1.6, 0.4, 1.9, -5.6, -1.9,
  -1.6, 1.7, -6, 1.5, -0.3, 1.9, -3.5, 1.7, -1.4, -1.6, -1, -1.9, -0.8, 1.55, 0.5, -1.9, -4,
]);
/** This lane stands in a pond, so no bank is raised about it. */
const BRIDGE_LANE = 6;

export const CLASSIC_SETTINGS = HIDDEN_BALLS.map(([east, south], index): HoleSetting => {
  const [bearing, inward] = [190 + 20 * index, index % 2 === 0];
  const [x, z] = toward([0, 0], bearing, inward ? TEE_RINGS.outer : TEE_RINGS.inner);
  const [, middle] = toward([0, 0], bearing, (TEE_RINGS.outer + TEE_RINGS.inner) / 2);
  return {
    at: [x, -PARK_SLOPE * middle, z],
    heading: bearing + (inward ? 180 - LEAN : LEAN),
    fit: index + 1 === BRIDGE_LANE ? 'built' : 'cut',
    hiddenBall: [east, 0.06, south],
    framing: { rise: -7, zoom: 1.05 },
  };
});

// How the lanes look, and where they lie: like the spokes of a wheel about the bandstand, by turns inward and outward.

import type { TeeFraming } from '#golf/view/camera/gimbal.ts';
import type { HoleSetting } from '#golf/view/place/place.ts';
import type { Pair } from '#platform/model/transform.ts';
import { toward } from '#sim/golf/course/outlines.ts';
import {
  BUTTERCUP,
  CONCRETE,
  CORNFLOWER,
  GRAVEL,
  PARK_GREEN,
  POPPY,
  PORTLAND,
  paintedRail,
  VERDIGRIS,
} from './colours.ts';

const TEE_RINGS = { outer: 19.8, inner: 14.6 };
/** Each lane leans so many degrees toward the next. */
const LEAN = 16;
/** The park rises to the north by this much in a metre. */
export const PARK_SLOPE = 0.025;

interface LaneLook {
  readonly rail: number;
  readonly floor: keyof typeof CONCRETE;
  /** The colour of the ground about it, where that is not lawn. */
  readonly court?: number;
  readonly framing: TeeFraming;
  /** In the lane's frame. */
  readonly hiddenBall: Pair;
  /** No bank is raised about a lane that has a pond. */
  readonly byWater?: true;
}

const SAND = 0xf0d391;
const LOW: TeeFraming = { rise: -7, tilt: 3, zoom: 1.05 };
const WIDE: TeeFraming = { rise: -4, tilt: 4, zoom: 1.3 };
/** For a lane with glass behind its tee: from here the ball is seen over the pane. */
const HIGH: TeeFraming = { rise: 3, tilt: 4, zoom: 1.5 };

/** In the course's order. Each view turns toward the lane's landmark. */
export const LANE_LOOKS: readonly LaneLook[] = [
  { rail: POPPY, floor: 'buff', framing: { ...LOW, turn: 9 }, hiddenBall: [-1.6, -0.5] },
  {
    rail: CORNFLOWER,
    floor: 'blue',
    court: SAND,
    framing: { ...HIGH, turn: -7 },
    hiddenBall: [1.8, -0.5],
    byWater: true,
  },
  { rail: 0xf06f9c, floor: 'plain', framing: LOW, hiddenBall: [1.5, -0.6] },
  { rail: 0x2c3550, floor: 'plain', court: GRAVEL, framing: { ...WIDE, turn: 8 }, hiddenBall: [-1.5, -0.9] },
  {
    rail: PARK_GREEN,
    floor: 'mint',
    court: 0xb08454,
    framing: { ...HIGH, turn: 5 },
    hiddenBall: [-1.75, -1.2],
  },
  { rail: POPPY, floor: 'plain', framing: HIGH, hiddenBall: [1.9, -0.5], byWater: true },
  { rail: 0x8a68d8, floor: 'buff', framing: { ...LOW, turn: 8 }, hiddenBall: [-1.6, -0.7] },
  { rail: BUTTERCUP, floor: 'blue', framing: { ...LOW, turn: -10 }, hiddenBall: [1.6, -0.4] },
  { rail: CORNFLOWER, floor: 'rose', court: SAND, framing: { ...WIDE, turn: 11 }, hiddenBall: [-1.7, -0.9] },
  { rail: 0xff8a3d, floor: 'plain', framing: { ...LOW, turn: -8 }, hiddenBall: [1.7, -0.7] },
  { rail: VERDIGRIS, floor: 'blue', court: PORTLAND, framing: { ...LOW, turn: 9 }, hiddenBall: [-1.7, -0.6] },
  {
    rail: BUTTERCUP,
    floor: 'slate',
    court: 0xa9a39a,
    framing: { ...WIDE, turn: -4 },
    hiddenBall: [1.7, -0.3],
  },
  { rail: 0x8c2f45, floor: 'buff', framing: LOW, hiddenBall: [-1.8, -0.6] },
  { rail: 0xff8a3d, floor: 'mint', framing: { ...WIDE, turn: -11 }, hiddenBall: [1.7, -1] },
  {
    rail: VERDIGRIS,
    floor: 'plain',
    court: 0xd9703f,
    framing: { ...HIGH, turn: 10 },
    hiddenBall: [-1.6, -1],
  },
  { rail: PARK_GREEN, floor: 'rose', framing: { ...HIGH, turn: -2 }, hiddenBall: [-1.9, -0.5] },
  { rail: 0x8a68d8, floor: 'plain', court: GRAVEL, framing: { ...WIDE, turn: 6 }, hiddenBall: [-1.55, 0.5] },
  { rail: POPPY, floor: 'slate', court: 0x9a8070, framing: { ...LOW, turn: -8 }, hiddenBall: [1.8, -0.5] },
];

export const CLASSIC_SETTINGS = LANE_LOOKS.map(
  ({ rail, floor, framing, hiddenBall: [east, south], byWater }, index): HoleSetting => {
    const [bearing, inward] = [190 + 20 * index, index % 2 === 0];
    const [x, z] = toward([0, 0], bearing, inward ? TEE_RINGS.outer : TEE_RINGS.inner);
    const [, middle] = toward([0, 0], bearing, (TEE_RINGS.outer + TEE_RINGS.inner) / 2);
    return {
      at: [x, -PARK_SLOPE * middle, z],
      heading: bearing + (inward ? 180 - LEAN : LEAN),
      fit: byWater ? 'built' : 'cut',
      hiddenBall: [east, 0.06, south],
      framing,
      palette: { rail: paintedRail(rail), concrete: CONCRETE[floor] },
    };
  },
);

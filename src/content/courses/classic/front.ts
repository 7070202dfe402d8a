// Lanes 1 to 9.
import type { HoleDesign } from '#content/design.ts';
import { arcAbout, oblong, plan } from '#sim/golf/course/outlines.ts';
import {
  DIPPED_LANE,
  dipAt,
  endCircle,
  LANE_BACK,
  LANE_END,
  LANE_RULES,
  laneOutline,
  laneTee,
  STRAIGHT_LANE,
  TEE_AND_CUP,
} from './lane.ts';

export const CLASSIC_FRONT_HOLES = [
  // The first pyramid hides the cup from the middle of the tee, but not from its sides.
  {
    ...LANE_RULES,
    id: 'c1a55c01',
    name: 'Pyramids',
    par: 3,
    ace: { from: [0.3, 0], heading: 356.7, speed: 2.52, wait: 0 },
    greens: [DIPPED_LANE],
    pieces: [
      ...TEE_AND_CUP,
      { tile: 'diamond', position: [0, -1.7], size: 0.28 },
      { tile: 'diamond', position: [-0.32, -3.2], size: 0.26 },
      { tile: 'diamond', position: [0.32, -3.2], size: 0.26 },
    ],
  },
  // The waves lie askew, and each shifts the ball a little to one side.
  {
    ...LANE_RULES,
    id: 'c1a55c02',
    name: 'Double Wave',
    par: 2,
    ace: { from: [0.15, 0], heading: 10.8, speed: 2.6, wait: 0 },
    greens: [
      {
        ...DIPPED_LANE,
        terraces: [-1.9, -3.3].map((z) => ({
          outline: plan([-1, z + 0.9, 1, z - 0.9, 1, z - 0.94, -1, z + 0.86]),
          height: 0.09,
          blend: 0.55,
        })),
      },
    ],
    pieces: TEE_AND_CUP,
  },
  // The gate lines up with the cup from the right of the tee.
  {
    ...LANE_RULES,
    id: 'c1a55c03',
    name: 'Garden Gate',
    par: 2,
    ace: { from: [0.3, 0], heading: 356.7, speed: 2.52, wait: 0 },
    greens: [DIPPED_LANE],
    walls: [{ points: plan([-0.45, -2.2, 0.08, -2.2]) }, { points: plan([0.3, -2.2, 0.45, -2.2]) }],
    pieces: TEE_AND_CUP,
  },
  // One rebound, off the plate across the corner.
  {
    ...LANE_RULES,
    id: 'c1a55c04',
    name: 'Right Angle',
    par: 2,
    ace: { from: [0.3, 0], heading: 13, speed: 2.71, wait: 0 },
    greens: [laneOutline(endCircle([2.2, -3], 90), [0.45, -2.55, ...LANE_BACK, -0.45, -2.65, 0.35, -3.45])],
    pieces: [...laneTee(), { tile: 'cup', position: [2.2, -3] }],
  },
  // Each molehill turns the ball away from itself.
  {
    ...LANE_RULES,
    id: 'c1a55c05',
    name: 'Molehills',
    par: 2,
    ace: { from: [0.3, 0], heading: 356.7, speed: 2.56, wait: 0 },
    greens: [
      {
        ...STRAIGHT_LANE,
        hills: [
          { at: [-0.12, -1.5], radius: 0.32, height: 0.08 },
          { at: [-0.24, -3.7], radius: 0.28, height: 0.07 },
          { at: [0.42, -2.8], radius: 0.28, height: 0.07 },
          dipAt(LANE_END),
        ],
      },
    ],
    pieces: TEE_AND_CUP,
  },
  // The bridge points from the left of the tee to the cup.
  {
    ...LANE_RULES,
    id: 'c1a55c06',
    name: 'Humpback Bridge',
    par: 2,
    ace: { from: [-0.3, 0], heading: 3.3, speed: 2.55, wait: 0 },
    greens: [
      { outline: plan([...LANE_BACK, -0.45, -1.5, -0.36, -1.7, -0.06, -1.7, 0.45, -1.2]) },
      {
        ...laneOutline(endCircle(LANE_END), [0.45, -3.7, 0.03, -3.4, -0.27, -3.4, -0.45, -3.7]),
        hills: [dipAt(LANE_END)],
      },
    ],
    lanes: [
      {
        points: [
          [-0.216, 0, -1.6],
          [-0.21, 0, -1.72],
          [-0.165, 0.1, -2.55],
          [-0.12, 0, -3.38],
          [-0.114, 0, -3.5],
        ],
        width: 0.3,
      },
    ],
    pieces: TEE_AND_CUP,
  },
  // No straight line gets through, but one rebound off the left rail does.
  {
    ...LANE_RULES,
    id: 'c1a55c07',
    name: 'Baffles',
    par: 2,
    ace: { from: [0.3, 0], heading: 346, speed: 2.6, wait: 0 },
    greens: [DIPPED_LANE],
    walls: [
      { points: plan([-0.45, -1.1, -0.12, -1.1]) },
      { points: plan([0.45, -2.7, -0.14, -2.7]) },
      { points: plan([-0.45, -4.4, -0.26, -4.4]) },
    ],
    pieces: TEE_AND_CUP,
  },
  // Straight through the loop, from the middle of the tee. The end circle turns the ball back to the cup.
  {
    ...LANE_RULES,
    id: 'c1a55c08',
    name: 'Looping',
    par: 2,
    ace: { from: [0, 0], heading: 1.2, speed: 3.42, wait: 0 },
    greens: [oblong(-0.45, -0.95, 0.45, 0.35), laneOutline(endCircle(LANE_END), [0.45, -3.95, -0.45, -3.95])],
    pieces: [
      ...laneTee(-0.2),
      { tile: 'cup', position: [-0.06, -5.64] },
      { tile: 'loop', position: [0, -1.45], radius: 0.2 },
    ],
  },
  // The horseshoe opens away from the tee, so the ball comes in off the far rail.
  {
    ...LANE_RULES,
    id: 'c1a55c09',
    name: 'Horseshoe',
    par: 3,
    ace: { from: [-0.3, 0], heading: 12, speed: 2.95, wait: 0 },
    greens: [{ ...STRAIGHT_LANE, hills: [dipAt([0, -5.42])] }],
    walls: [{ points: arcAbout([0, -5.2], 0.17, 90, 270), smooth: true }],
    pieces: [...laneTee(), { tile: 'cup', position: [0, -5.42] }],
  },
] as const satisfies readonly HoleDesign[];

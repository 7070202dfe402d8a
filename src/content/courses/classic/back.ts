// Lanes 10 to 18.
import type { HoleDesign } from '#content/design.ts';
import { arcAbout, disc, plan, toward } from '#sim/golf/course/outlines.ts';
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

const SNAIL_CENTRE = [-0.25, -5.2] as const;

export const CLASSIC_BACK_HOLES = [
  // A bank along the right rail turns the ball to the left.
  {
    ...LANE_RULES,
    id: 'c1a55c10',
    name: 'Sidehill',
    par: 2,
    ace: { from: [0.3, 0], heading: 346, speed: 2.6, wait: 0 },
    greens: [{ ...STRAIGHT_LANE, hills: [{ at: [0.9, -2.9], radius: 1.4, height: 0.1 }, dipAt(LANE_END)] }],
    pieces: TEE_AND_CUP,
  },
  // The near pipe lets the ball out wide of the cup. The corkscrew, on the left, points straight at it.
  {
    ...LANE_RULES,
    id: 'c1a55c11',
    name: 'Corkscrew',
    par: 2,
    ace: { from: [-0.3, 0], heading: 0, speed: 3.4, wait: 0 },
    greens: [STRAIGHT_LANE],
    pieces: [
      ...TEE_AND_CUP,
      {
        tile: 'tube',
        position: [0.02, -1.3],
        mouth: 0.06,
        path: [
          [0.02, 0, -1.5],
          [0.1, 0.2, -2.1],
          [0.2, 0.2, -2.7],
          [0.25, 0, -3.7],
          [0.25, 0, -3.9],
        ],
      },
      {
        tile: 'tube',
        position: [-0.3, -2],
        mouth: 0.06,
        path: [
          [-0.3, 0, -2.2],
          [-0.3, 0.18, -2.55],
          [-0.18, 0.36, -2.75],
          [-0.03, 0.22, -2.9],
          [-0.2, 0.1, -3.02],
          [-0.33, 0.24, -3.15],
          [-0.22, 0.3, -3.35],
          [-0.13, 0, -3.7],
          [-0.112, 0, -3.908],
        ],
      },
    ],
  },
  // Two rebounds, one at each bend.
  {
    ...LANE_RULES,
    id: 'c1a55c12',
    name: 'Lightning',
    par: 2,
    ace: { from: [0.3, 0], heading: 10.2, speed: 2.71, wait: 0 },
    greens: [
      laneOutline(endCircle([-1.1, -4.1]), [
        -0.65,
        -2.65,
        -0.35,
        -2.65,
        0.45,
        -1.85,
        ...LANE_BACK,
        -0.45,
        -1.75,
        -0.75,
        -1.75,
        -1.55,
        -2.55,
      ]),
    ],
    pieces: [...laneTee(), { tile: 'cup', position: [-1.1, -4.1] }],
  },
  // The ramp lies askew, so it bends the ball's way as it climbs.
  {
    ...LANE_RULES,
    id: 'c1a55c13',
    name: 'Plateau',
    par: 2,
    ace: { from: [0.3, 0], heading: 344.9, speed: 2.94, wait: 0 },
    greens: [
      {
        ...DIPPED_LANE,
        terraces: [{ outline: plan([-1, -4.45, 1, -3.83, 1, -6.2, -1, -6.2]), height: 0.17, blend: 1.1 }],
      },
    ],
    pieces: [...laneTee(0.2), { tile: 'cup', position: LANE_END }],
  },
  // A firm ball goes in on the right, and winds round the shell to the cup.
  {
    ...LANE_RULES,
    id: 'c1a55c14',
    name: 'Snail',
    par: 2,
    ace: { from: [0, 0], heading: 5.8, speed: 4.27, wait: 0 },
    greens: [laneOutline(arcAbout(SNAIL_CENTRE, 0.7, -163.4, 90), LANE_BACK)],
    walls: [
      {
        points: [0.725, 0.66, 0.56, 0.46, 0.38, 0.32].map((radius, i) =>
          toward(SNAIL_CENTRE, 290 - 45 * i, radius),
        ),
        smooth: true,
      },
    ],
    pieces: [...laneTee(), { tile: 'cup', position: [-0.5, -4.93] }],
  },
  // Up the ramp and into the net. A ball that misses is putted out in the cup behind it.
  {
    ...LANE_RULES,
    id: 'c1a55c15',
    name: 'The Net',
    par: 3,
    ace: { from: [-0.3, 0], heading: 2, speed: 4.2, wait: 0 },
    greens: [STRAIGHT_LANE],
    lanes: [
      {
        points: [
          [-0.25, 0, -1.5],
          [-0.23, 0.03, -1.85],
          [-0.21, 0.17, -2.3],
        ],
        width: 0.26,
        open: ['end'],
      },
    ],
    pieces: [...TEE_AND_CUP, { tile: 'basket', position: [-0.17, -3.15], radius: 0.17, height: 0.14 }],
  },
  // The bank carries the ball round a quarter circle.
  {
    ...LANE_RULES,
    id: 'c1a55c16',
    name: 'Banked Curve',
    par: 2,
    ace: { from: [0, 0], heading: 357.2, speed: 2.95, wait: 0 },
    greens: [{ ...disc([-2.7, -3.1], 0.7), hills: [dipAt([-2.7, -3.1])] }],
    lanes: [
      {
        points: [
          [0, 0, 0.35],
          [0, 0, -0.6],
          [0, 0, -1.2],
          [0, 0.03, -1.7],
          [-0.41, 0.08, -2.69],
          [-1.4, 0.02, -3.1],
          [-1.9, 0, -3.1],
          [-2.25, 0, -3.1],
        ],
        bank: [0, 0, 0, -4, -10, -3, 0, 0],
      },
    ],
    pieces: [...laneTee(), { tile: 'cup', position: [-2.7, -3.1] }],
  },
  // Of the three ways in, only the left one runs on to the cup.
  {
    ...LANE_RULES,
    id: 'c1a55c17',
    name: 'Labyrinth',
    par: 3,
    ace: { from: [-0.3, 0], heading: 3.3, speed: 2.52, wait: 0 },
    greens: [DIPPED_LANE],
    walls: [
      { points: plan([-0.02, -2.2, -0.02, -2.65, 0.2, -2.65, 0.2, -2.2]) },
      { points: plan([0.45, -3.2, 0.04, -3.2]) },
      { points: plan([-0.45, -3.2, -0.26, -3.2, -0.26, -3.6]) },
      { points: plan([0.22, -3.6, 0.22, -4, 0.08, -4]) },
      { points: plan([-0.45, -4.1, -0.22, -4.1]) },
    ],
    pieces: TEE_AND_CUP,
  },
  // Past the post and up to the crater. Too soft comes back, and too hard goes over.
  {
    ...LANE_RULES,
    id: 'c1a55c18',
    name: 'Volcano',
    par: 3,
    ace: { from: [0.3, 0], heading: 356.7, speed: 2.72, wait: 0 },
    greens: [
      {
        ...STRAIGHT_LANE,
        terraces: [{ ...disc(LANE_END, 0.28), height: 0.12, blend: 0.4 }],
        hills: [{ at: LANE_END, radius: 0.42, height: -0.075 }],
      },
    ],
    pieces: [...TEE_AND_CUP, { tile: 'post', position: [0, -1.9], radius: 0.08 }],
  },
] as const satisfies readonly HoleDesign[];

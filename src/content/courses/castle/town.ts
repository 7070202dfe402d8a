// Holes 1 to 7: over the fields, through the gate and up the streets. Each is laid out about its own tee.
import type { HoleDesign } from '#content/design.ts';
import { causeway, disc, oblong, plan } from '#sim/golf/course/outlines.ts';

export const CASTLE_TOWN_HOLES = [
  // A pasture that leans to the left, so the putt is aimed at the hillside.
  {
    id: 'ca571e01',
    name: 'Sheepfold',
    par: 2,
    tiles: [],
    greens: [
      {
        outline: plan([
          0, 0.6, -0.7, 0.1, -1, -1.8, -1.6, -4, -1.4, -6.4, 0, -8.2, 1.8, -8.7, 2.9, -7.6, 2.7, -6, 1.9,
          -4.4, 1, -2.4, 0.7, 0.1,
        ]),
        smooth: true,
        slope: [0.03, 0],
        hills: [
          { at: [1.9, -4.4], radius: 1.5, height: 0.08 },
          { at: [1.5, -7.4], radius: 0.45, height: -0.022 },
        ],
        islands: [disc([-0.45, -5.2], 0.42)],
      },
    ],
    patches: [
      {
        outline: plan([-1.3, -6.3, -0.4, -6.6, 0.3, -7.6, 0, -8.5, -1.4, -7.6]),
        smooth: true,
        surface: 'rough',
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [1.5, -7.4] },
    ],
  },
  // Over the stream by the plank, or round through the mill.
  {
    id: 'ca571e02',
    name: 'Mill Race',
    par: 4,
    tiles: [],
    routes: { safe: { at: [-2.4, -3.8] }, bold: { at: [0, -3.8] } },
    greens: [
      { outline: plan([-0.6, 0.5, 0.6, 0.5, 0.8, -2.9, -2.85, -2.9, -3.4, -2.1, -2.6, -1, -0.9, -0.6]) },
      {
        outline: plan([
          -2.85, -4.7, 1, -4.7, 1.9, -6.8, 1.5, -8.8, 0, -9.1, -0.9, -7.4, -1.5, -6.1, -2.85, -5.9,
        ]),
        smooth: true,
        corners: [0, 1, 7],
        hills: [{ at: [-0.4, -7.4], radius: 2, height: 0.07 }],
      },
    ],
    lanes: [
      {
        points: [
          [-2.4, 0, -2.85],
          [-2.4, 0, -4.75],
        ],
        width: 0.8,
      },
      {
        points: [
          [0, 0, -2.85],
          [0, 0, -4.75],
        ],
        width: 0.38,
        open: ['left', 'right'],
      },
    ],
    walls: [{ points: plan([-1.95, -2.9, -1.95, -1.85]) }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [0.8, -8] },
    ],
  },
  // Over the moat and under the portcullis. The curved wall beyond leads to the cup.
  {
    id: 'ca571e03',
    name: 'The Gatehouse',
    par: 2,
    tiles: [],
    greens: [
      disc([0, -0.3], 0.95),
      {
        outline: plan([
          -0.5, -7.2, 0.5, -7.2, 0.6, -9, -0.4, -10.8, -2.4, -11.6, -4.2, -11.2, -4.4, -9.6, -2.8, -9, -1.2,
          -8.5,
        ]),
        smooth: true,
        corners: [0, 1],
        y: 0.12,
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1],
          [0, 0.12, -3.4],
          [0, 0.12, -7.25],
        ],
        width: 1,
      },
    ],
    patches: [{ ...disc([-1.7, -9.5], 0.55), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'portcullis', position: [0, -5.3], width: 1, period: 4 },
      { tile: 'cup', position: [-3.6, -10.6] },
    ],
  },
  // The square drains to the left. Pass the fountain on its high side, and the slope brings the ball back.
  {
    id: 'ca571e04',
    name: 'Market Square',
    par: 3,
    tiles: [],
    greens: [
      {
        outline: plan([
          -0.55, 0.5, 0.55, 0.5, 0.7, -1.2, 2.4, -2.2, 2.4, -8.4, 0.6, -10.2, 0.2, -12.4, -1.1, -13.3, -2.4,
          -12.4, -2.4, -10.2, -2.4, -2.2, -0.7, -1.2,
        ]),
        smooth: true,
        corners: [0, 1, 2, 3, 4, 5, 9, 10, 11],
        slope: [0.03, 0],
        islands: [disc([-0.1, -5.4], 0.7), oblong(-1.9, -3.7, -1.2, -2.8), oblong(-1.8, -8.7, -0.8, -8)],
      },
    ],
    patches: [{ ...disc([2.1, -7.9], 0.6), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'post', position: [1.85, -3.3], radius: 0.11 },
      { tile: 'post', position: [-1.6, -6], radius: 0.11 },
      { tile: 'cup', position: [-1, -12.3] },
    ],
  },
  // The alley runs under a house, between its gutters, and the street goes round the block. Then both zigzag uphill.
  {
    id: 'ca571e05',
    name: 'Crooked Lane',
    par: 4,
    tiles: [],
    routes: { safe: { at: [-2.6, -3.3] }, bold: { at: [0, -3] } },
    greens: [
      {
        outline: plan([
          0.55, 0.5, 0.55, -4.9, 2.7, -7.7, -0.9, -10.6, -1.1, -12, -2.6, -12.4, -3.1, -10.9, -1.8, -9.8, 1.1,
          -7.5, -0.55, -5.7, -2.9, -5.7, -3.2, -1.6, -0.9, 0.5,
        ]),
        terraces: [{ ...oblong(-6, -14, 5, -9.6), height: 0.15, blend: 1.9 }],
        islands: [{ outline: plan([-0.55, -1.6, -0.55, -4.7, -2, -4.7, -2.2, -2]) }],
      },
    ],
    patches: causeway([0, -2], 0, 2.3, 0.31, 1.1),
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-1.95, -11.4] },
    ],
  },
  // The well lets a ball out near the cup, but stands in a pond.
  {
    id: 'ca571e06',
    name: 'Wishing Well',
    par: 4,
    tiles: [],
    routes: { safe: { at: [1.5, -3.6], radius: 0.8 }, bold: { at: [0, -3.6], radius: 0.3 } },
    greens: [
      {
        outline: plan([
          0, 0.6, 0.8, 0, 1.7, -2, 2, -4, 1.2, -5.8, 0.3, -7.4, -1.2, -8.3, -2.6, -7.5, -2.5, -5.9, -0.3,
          -5.1, -1, -3.6, -0.9, -1.8, -0.7, 0,
        ]),
        smooth: true,
        corners: [9],
        hills: [{ at: [-0.9, -6.5], radius: 1.7, height: 0.05 }],
      },
    ],
    walls: [{ points: plan([1.24, -5.8, 0.4, -5.5]) }],
    patches: [
      {
        outline: plan([
          -0.12, -3.39, -0.45, -2.65, -1.1, -3.2, -1, -4.4, -0.1, -4.55, 0.55, -4.1, 0.7, -3.45, 0.4, -2.85,
          0.12, -3.39, 0.24, -3.6, 0, -3.84, -0.24, -3.6,
        ]),
        smooth: true,
        corners: [0, 1, 7, 8],
        surface: 'water',
      },
      { ...disc([1.05, -5.25], 0.55), surface: 'sand' },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'pipe', position: [0, -3.6], radius: 0.185 },
      { tile: 'outlet', position: [-2.2, -6.2], heading: 45, speed: 1.3 },
      { tile: 'cup', position: [-1.5, -7.4] },
    ],
  },
  // Under two hammers, round the bank, and over the grindstone.
  {
    id: 'ca571e07',
    name: 'The Smithy',
    par: 3,
    tiles: [],
    greens: [disc([0, -0.2], 0.8), disc([4.7, -8.6], 1.4)],
    lanes: [
      {
        points: [
          [0, 0, -0.8],
          [0, 0, -3],
          [0, 0, -5.4],
          [0, 0.03, -6.4],
          [0.55, 0.05, -7.7],
          [1.9, 0.02, -8.25],
          [3.5, 0, -8.25],
        ],
        bank: [0, 0, 0, 4, 6, 3, 0],
      },
    ],
    patches: [{ ...disc([5.2, -7.4], 0.55), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'pendulum', position: [0, -3.1], period: 2.4 },
      { tile: 'pendulum', position: [0, -4.3], period: 2.4, phase: 0.9 },
      { tile: 'turntable', position: [4.15, -8.35], period: 4 },
      { tile: 'cup', position: [5.3, -8.9] },
    ],
  },
] as const satisfies readonly HoleDesign[];

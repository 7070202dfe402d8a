// Holes 1 to 8: from the lagoon, up both banks of the river. Each is laid out about its own tee.
import type { HoleDesign } from '#content/design.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';

export const TEMPLE_RIVER_HOLES = [
  // The shore leans to the water, and carries a putt round the bay to the hollow that holds the cup.
  {
    id: '7e3b1e01',
    name: 'Canoe Landing',
    par: 2,
    tiles: [],
    greens: [
      {
        outline: plan([
          0, 0.6, -0.65, 0.1, -0.6, -1.8, -0.7, -3.6, -1.4, -4.9, -2.5, -5.7, -2.6, -7, -1.3, -7.6, 0.5, -6.4,
          1.35, -4.2, 1.15, -1.9, 0.7, 0.1,
        ]),
        smooth: true,
        slope: [0.03, 0],
        hills: [{ at: [-1.5, -6.5], radius: 0.9, height: -0.09 }],
      },
    ],
    patches: [{ ...disc([-1.05, -4.2], 0.6), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-1.5, -6.5] },
    ],
  },
  // The second head hides the cup. Pass to its left, and the hill beyond turns the ball back.
  {
    id: '7e3b1e02',
    name: 'Three Elders',
    par: 3,
    tiles: [],
    greens: [
      {
        outline: plan([
          0, 0.6, -0.8, 0, -1.5, -2.4, -1.8, -5, -1.3, -7.8, -0.6, -10.6, 0.5, -12.8, 2.2, -13, 3.1, -11.2, 3,
          -8, 2.4, -5.2, 1.6, -2.6, 0.8, 0,
        ]),
        smooth: true,
        hills: [
          { at: [-0.4, -10.9], radius: 3, height: 0.11 },
          { at: [-1.4, -6.4], radius: 2, height: 0.08 },
        ],
        islands: [disc([-0.7, -3.5], 0.45), disc([1.2, -6], 0.55), disc([2.1, -9], 0.45)],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [1.5, -12] },
    ],
  },
  // Over the river through the hollow trunk, or round by the stone bridge.
  {
    id: '7e3b1e03',
    name: 'Hollow Log',
    par: 3,
    tiles: [],
    routes: { safe: { at: [2.8, -4.6] }, bold: { at: [0, -5] } },
    greens: [
      {
        outline: plan([0, 0.6, -0.7, 0.1, -0.8, -2.8, 0.7, -2.8, 0.8, -1.2, 0.7, 0.1]),
        smooth: true,
        corners: [2, 3],
        open: [2],
      },
      {
        outline: plan([
          -1.7, -7, 0.8, -7, 1.1, -8.4, 1.3, -10.6, 0.6, -12.8, -1, -13, -1.6, -11.2, -0.9, -9, -1.9, -8.4,
        ]),
        smooth: true,
        corners: [0, 1, 7, 8],
        y: -0.25,
        hills: [{ at: [1.1, -11.2], radius: 2.4, height: 0.07 }],
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -2.75],
          [0, -0.25, -7.05],
        ],
        width: 0.3,
      },
      {
        points: [
          [0.3, 0, -0.35],
          [1.5, 0, -1.5],
          [2.6, -0.06, -3.4],
          [2.8, -0.18, -5.4],
          [2.5, -0.25, -6.9],
          [1.6, -0.25, -7.7],
          [0.6, -0.25, -7.75],
        ],
      },
    ],
    patches: [{ ...disc([-1.45, -7.8], 1), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-0.35, -12.1] },
    ],
  },
  // Under the path's own end, up round the trunk, and out among the roots.
  {
    id: '7e3b1e04',
    name: 'Strangler Fig',
    par: 4,
    tiles: [],
    greens: [
      disc([0, -0.1], 0.75),
      {
        outline: plan([
          1.2, -2.5, 2.6, -2.4, 3.3, -3.4, 3.5, -6, 4, -8.2, 3.2, -9.6, 1.7, -9.2, 1.3, -7, 1.5, -5, 1.2,
          -3.7,
        ]),
        smooth: true,
        corners: [0, 9],
        y: 0.6,
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -0.6],
          [0, 0, -3],
          [0, 0, -5],
          [-0.556, 0.08, -6.344],
          [-1.9, 0.18, -6.9],
          [-3.244, 0.28, -6.344],
          [-3.8, 0.38, -5],
          [-3.244, 0.48, -3.656],
          [-1.9, 0.57, -3.1],
          [-0.5, 0.6, -3.1],
          [1.3, 0.6, -3.1],
        ],
      },
    ],
    walls: [
      { points: plan([1.5, -5, 2, -5.3, 2.45, -6]), smooth: true },
      { points: plan([1.3, -7, 1.9, -7.2, 2.4, -7.7]), smooth: true },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [2.6, -8.7] },
    ],
  },
  // Leap the pool from the ramp, or go round by the lily pads.
  {
    id: '7e3b1e05',
    name: 'Crocodile Pool',
    par: 3,
    tiles: [],
    routes: { safe: { at: [-2.6, -3.4], radius: 1.1 }, bold: { at: [0, -2.6], radius: 0.5 } },
    greens: [
      disc([0, -0.2], 1),
      disc([-2.6, -3.4], 1.1),
      {
        outline: plan([
          -0.6, -3.9, 0.6, -3.9, 1.2, -5.6, 1.4, -7.8, 0.3, -9.2, -1.2, -8.6, -1.5, -6.6, -0.9, -5,
        ]),
        smooth: true,
        corners: [0, 1],
        open: [0],
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.1],
          [0, 0, -2.1],
          [0, 0.05, -2.6],
          [0, 0.2, -3.1],
        ],
        smooth: false,
        width: 0.26,
        open: ['left', 'right', 'end'],
      },
      {
        points: [
          [-0.4, 0, -0.52],
          [-2.2, 0, -2.88],
        ],
        width: 1.1,
      },
      {
        points: [
          [-2.3, 0, -3.9],
          [-0.7, 0, -6.6],
        ],
        width: 1.1,
      },
    ],
    patches: [
      {
        outline: plan([-1.6, -8.3, -0.2, -8.5, 1.5, -8.1, 1, -9.6, -1, -9.6]),
        smooth: true,
        surface: 'sand',
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [0.4, -7.7] },
    ],
  },
  // The marker blocks the alley. Ride a bench, and it sends the ball back to the middle.
  {
    id: '7e3b1e06',
    name: 'Ball Court',
    par: 2,
    tiles: [],
    greens: [
      {
        outline: plan([
          -1.5, 0.6, 1.5, 0.6, 1.5, -0.6, 1.1, -0.6, 1.1, -5.4, 1.5, -5.4, 1.5, -6.4, -1.5, -6.4, -1.5, -5.4,
          -1.1, -5.4, -1.1, -0.6, -1.5, -0.6,
        ]),
        terraces: [
          { ...oblong(-3, -8, -1.8, 2), height: 0.24, blend: 1.7 },
          { ...oblong(1.8, -8, 3, 2), height: 0.24, blend: 1.7 },
        ],
        hills: [{ at: [0, -5.4], radius: 0.8, height: -0.035 }],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'diamond', position: [0, -2.6], size: 0.4 },
      { tile: 'cup', position: [0, -5.4] },
    ],
  },
  // Two stones cross the avenue. The first can be avoided, by the gallery.
  {
    id: '7e3b1e07',
    name: 'Rolling Stones',
    par: 3,
    tiles: [],
    routes: { safe: { at: [-2.05, -3.4], radius: 0.5 }, bold: { at: [0, -3.4] } },
    greens: [
      {
        outline: plan([
          -0.6, 0.5, 0.6, 0.5, 1.5, -2.2, 1.5, -4.6, 0.55, -6.2, 0.55, -7.8, 1.5, -7.8, 1.5, -8.8, 0.55, -8.8,
          0.55, -9.8, 1.3, -10.6, 1.3, -13, -1.3, -13, -1.3, -10.6, -0.55, -9.8, -0.55, -8.8, -1.5, -8.8,
          -1.5, -7.8, -0.55, -7.8, -0.55, -6.6, -2.55, -4.6, -2.55, -2.2,
        ]),
        terraces: [
          { ...oblong(-3, -9.2, -1.7, -7.4), height: 0.2, blend: 1.2 },
          { ...oblong(1.7, -9.2, 3, -7.4), height: 0.2, blend: 1.2 },
        ],
      },
    ],
    patches: [
      { ...oblong(-1.5, -4.1, -0.22, -2.7), surface: 'water' },
      { ...oblong(0.22, -4.1, 1.6, -2.7), surface: 'water' },
    ],
    walls: [{ points: plan([-0.9, -2.67, -1.52, -2.67, -1.52, -4.13, -0.5, -4.13]) }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'rolling-stone', position: [-0.6, -3.4], path: [[0.6, 0, -3.4]], radius: 0.34, period: 4 },
      {
        tile: 'rolling-stone',
        position: [-0.9, -8.3],
        path: [[0.9, 0, -8.3]],
        radius: 0.4,
        period: 4,
        phase: 0.75,
      },
      { tile: 'cup', position: [0.4, -12.1] },
    ],
  },
  // The river runs to the right, and takes a slow ball farthest. Aim upstream.
  {
    id: '7e3b1e08',
    name: 'The Ford',
    par: 3,
    tiles: [],
    greens: [
      {
        outline: plan([
          0, 0.6, -0.8, 0, -1.4, -2, -1.9, -3.4, -1.9, -6.2, -1.5, -8, -0.8, -10, 0.8, -10.2, 1.6, -8.4, 2.6,
          -6.8, 2.7, -5.4, 2, -3.4, 1.2, -1.8, 0.8, 0,
        ]),
        smooth: true,
        corners: [3, 4],
        terraces: [
          { ...oblong(-4, -1.2, 4, 2), height: 0.14, blend: 2 },
          { ...oblong(-4, -12, 4, -8.4), height: 0.14, blend: 2 },
        ],
        hills: [{ at: [-1.3, -9.2], radius: 2.2, height: 0.06 }],
      },
    ],
    patches: [{ ...disc([2.6, -5.6], 0.9), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      {
        tile: 'current',
        position: [-1.85, -4.7],
        path: [
          [0, 0, -4.7],
          [1.7, 0, -5],
        ],
        width: 2,
        speed: 1.4,
      },
      { tile: 'post', position: [0.15, -3.4], radius: 0.14 },
      { tile: 'post', position: [0.9, -6.6], radius: 0.17 },
      { tile: 'cup', position: [0, -9.2] },
    ],
  },
] as const satisfies readonly HoleDesign[];

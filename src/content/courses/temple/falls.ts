// Holes 9 to 13: up to the waterfall, behind it, and through the cliff to the river above.
import type { HoleDesign } from '#content/design.ts';
import { disc, oblong, plan } from '#sim/golf/course/outlines.ts';

export const TEMPLE_FALLS_HOLES = [
  // Three terraces wind round a spring. The rim of its pool is a short cut to the second.
  {
    id: '7e3b1e09',
    name: 'Turquoise Terraces',
    par: 4,
    tiles: [],
    routes: { safe: { at: [-1.9, -5.4], radius: 1.1 }, bold: { at: [-1.7, -2.1], radius: 0.5 } },
    greens: [
      {
        outline: plan([
          0, 0.6, -0.8, 0, -0.8, -1.6, -0.4, -2.8, -0.9, -4.5, -2.6, -4.6, -2.5, -3.3, -3.3, -3.1, -4.9, -4,
          -5.7, -5.6, -5.5, -7.2, -4.9, -8.2, -5.2, -10, -4.2, -11.9, -2.2, -12.4, -1, -11.2, -1.5, -9.6,
          -3.2, -8.6, -3.5, -7.2, -2.9, -6.2, -1.2, -6.4, 0.7, -6.2, 1.5, -4.6, 1.1, -2.4, 0.8, 0,
        ]),
        smooth: true,
        corners: [4, 5, 6, 11, 19],
        terraces: [
          {
            outline: plan([-7, -2.6, -2, -2.9, 0, -3.9, 3, -3.4, 3, -14, -7, -14]),
            height: 0.12,
            blend: 0.9,
          },
          { ...disc([-3.6, -11], 3.4), height: 0.12, blend: 0.9 },
          { ...disc([-1.6, -11.6], 2), height: 0.08, blend: 0.9 },
        ],
        hills: [{ at: [-1.2, -12], radius: 2, height: 0.06 }],
      },
    ],
    lanes: [
      {
        points: [
          [-0.6, 0, -0.72],
          [-1.6, 0, -1.92],
          [-2.5, 0.12, -3],
          [-2.9, 0.12, -3.48],
        ],
        width: 0.32,
        open: ['left', 'right'],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-2.2, -11.1] },
    ],
  },
  // The wet ledge leans to the pool. The gallery, deeper in the rock, has a rail.
  {
    id: '7e3b1e10',
    name: 'Behind the Falls',
    par: 3,
    tiles: [],
    routes: { safe: { at: [1.6, -4] }, bold: { at: [0, -4], radius: 0.5 } },
    greens: [
      { outline: plan([-0.6, 0.5, 0.7, 0.5, 1, -1, 0.4, -2.2, -0.5, -2.2, -0.8, -1]) },
      {
        outline: plan([
          -0.6, -5.6, 0.4, -5.6, 1.1, -7.2, 0.9, -9.6, 0.2, -11.8, -1.3, -12.9, -2.5, -12, -2.1, -10.2, -1.1,
          -8.4,
        ]),
        smooth: true,
        corners: [0, 1],
        hills: [{ at: [0.2, -10.8], radius: 2.6, height: 0.1 }],
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -2.15],
          [0, 0, -3.9],
          [0, 0, -5.65],
        ],
        width: 0.58,
        bank: [0, -1.5, 0],
        open: ['left', 'right'],
      },
      {
        points: [
          [0.4, 0, -0.8],
          [1.6, 0, -2.8],
          [1.6, 0, -6],
          [0.4, 0, -6.9],
        ],
        smooth: false,
      },
    ],
    patches: [
      { ...disc([-1.15, -7.8], 0.8), surface: 'sand' },
      {
        outline: plan([1, -4.6, 1.6, -4.3, 2.3, -4.6, 2.3, -6.8, 1.1, -7.2, 0.75, -6.3]),
        smooth: true,
        surface: 'sand',
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-1.2, -11.8] },
    ],
  },
  // Off the end of the spur, or down the ramp that passes under it. Then through a tunnel to the daylight.
  {
    id: '7e3b1e11',
    name: 'Glow-worm Cave',
    par: 4,
    tiles: [],
    routes: { safe: { at: [2.3, -2.2] }, bold: { at: [0, -2.4], radius: 0.5, y: 0 } },
    greens: [
      disc([0, -0.3], 0.9),
      {
        outline: plan([-0.6, -4.9, 0.7, -4.9, 1.2, -6.4, 1.3, -8.9, 0.4, -8.6, -0.6, -7.5, -1.3, -6.2]),
        smooth: true,
        corners: [0, 1],
        y: -0.5,
      },
      { ...disc([4.6, -9.6], 1.3), y: -0.5 },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.1],
          [0, 0, -4.2],
        ],
        width: 0.32,
        open: ['left', 'right', 'end'],
      },
      {
        points: [
          [0.4, 0, -0.3],
          [1.5, 0, -0.8],
          [2.3, -0.12, -2],
          [1.6, -0.3, -3.2],
          [0, -0.42, -3.3],
          [-1.5, -0.5, -3.7],
          [-1.9, -0.5, -5],
          [-0.8, -0.5, -6.3],
        ],
        width: 0.8,
      },
      {
        points: [
          [0.9, -0.5, -8.3],
          [1.7, -0.5, -8.55],
          [2.2, -0.5, -8.72],
          [3.7, -0.5, -9.25],
        ],
        tunnels: [[1, 2]],
      },
    ],
    patches: [
      { ...disc([-1.95, -4.7], 0.95), surface: 'sand' },
      { ...disc([3.3, -9.1], 0.6), surface: 'sand' },
    ],
    walls: [{ points: plan([3.55, -10.35, 4.2, -9.85, 4.9, -9.8]), smooth: true }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [4.55, -10.4] },
    ],
  },
  // Three flights, with a landing after each. A firm putt banks from one flight onto the next.
  {
    id: '7e3b1e12',
    name: 'Monkey Steps',
    par: 4,
    tiles: [],
    greens: [
      oblong(-0.7, -1.2, 0.7, 0.6),
      { outline: plan([-0.6, -3.7, 0.6, -3.7, 0.6, -5.1, 0.1, -5.1, -0.6, -4.4]), y: 0.35 },
      { outline: plan([3, -4, 3.7, -4, 4.4, -4.7, 4.4, -5.4, 3, -5.4]), y: 0.7 },
      {
        outline: plan([3.2, -7.8, 4.2, -7.8, 4.6, -9.4, 3.8, -10.9, 2, -11, 1.4, -9.7, 2.2, -8.5]),
        smooth: true,
        corners: [0, 1],
        y: 1.05,
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.15],
          [0, 0.35, -3.75],
        ],
      },
      {
        points: [
          [0.55, 0.35, -4.55],
          [3.05, 0.7, -4.55],
        ],
      },
      {
        points: [
          [3.7, 0.7, -5.35],
          [3.7, 1.05, -7.85],
        ],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [2.5, -10] },
    ],
  },
  // A putt that dies in the stream rides it to the green. One that crosses it is lost. The portage is dry.
  {
    id: '7e3b1e13',
    name: 'The Rapids',
    par: 3,
    tiles: [],
    routes: { safe: { at: [-2.3, -3.8] }, bold: { at: [3, -3.8] } },
    greens: [
      {
        outline: plan([-0.7, 0.5, 0.7, 0.5, 0.9, -3.1, 1.9, -3.15, 1.9, -4.15, -0.9, -4.15, -0.9, -3.1]),
        open: [4],
      },
      {
        outline: plan([4.2, -6, 5.4, -5.8, 6.3, -7.8, 6.1, -10.2, 4.5, -10.7, 3.5, -9, 3.2, -6.8]),
        smooth: true,
        y: -0.1,
      },
    ],
    lanes: [
      {
        points: [
          [1.85, 0, -3.65],
          [2.8, -0.03, -3.75],
          [4.2, -0.08, -4.5],
          [4.8, -0.1, -5.6],
          [4.85, -0.1, -6.3],
        ],
        width: [1, 0.9, 0.8, 0.8, 0.8],
      },
      {
        points: [
          [-0.3, 0, -0.4],
          [-1.6, 0, -1.8],
          [-2.3, 0.05, -3.8],
          [-1.5, 0.05, -5.8],
          [0.6, -0.03, -6.7],
          [2.4, -0.1, -7],
          [3.6, -0.1, -7.1],
        ],
      },
    ],
    patches: [{ ...disc([1.9, -6.9], 1.2), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      {
        tile: 'current',
        position: [-0.85, -3.65],
        path: [
          [1.85, 0, -3.65],
          [2.8, 0, -3.75],
          [4.2, 0, -4.5],
          [4.8, 0, -5.6],
          [4.85, 0, -6.3],
        ],
        width: 1,
        speed: 2.1,
      },
      { tile: 'cup', position: [5.1, -9.3] },
    ],
  },
] as const satisfies readonly HoleDesign[];

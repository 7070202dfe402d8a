// Holes 14 to 18: along the cliff top, over the gorge, and down the temple. The last two are laid out about its middle.
import type { HoleDesign } from '#content/design.ts';
import { arcAbout, disc, oblong, plan } from '#sim/golf/course/outlines.ts';

const DIAL = [0, -3] as const;

export const TEMPLE_HEIGHTS_HOLES = [
  // The wheel in the middle bends a putt, and the wall behind the cup gathers it.
  {
    id: '7e3b1e14',
    name: 'Calendar Stone',
    par: 2,
    tiles: [],
    greens: [disc(DIAL, 2), oblong(-0.5, -1.3, 0.5, 0.5)],
    walls: [
      { points: arcAbout(DIAL, 1.1, 40, 150), smooth: true },
      { points: arcAbout(DIAL, 1.1, 210, 320), smooth: true },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'turntable', position: DIAL, period: 3 },
      { tile: 'cup', position: [0.35, -4.45] },
    ],
  },
  // Up its tongue and through its coils, or along the path that winds under them.
  {
    id: '7e3b1e15',
    name: 'Feathered Serpent',
    par: 3,
    tiles: [],
    routes: { safe: { at: [-2, -3.6] }, bold: { at: [0, -2.5], radius: 0.5 } },
    greens: [
      disc([0, -0.3], 0.9),
      { ...disc([0.6, -11], 1.7), hills: [{ at: [0.88, -11.16], radius: 0.25, height: -0.012 }] },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.1],
          [0, 0, -2.9],
        ],
        width: [0.5, 0.28],
        open: ['left', 'right'],
      },
      {
        points: [
          [0, 0, -2.85],
          [0, 0, -3.3],
        ],
        width: 0.28,
      },
      {
        points: [
          [-0.3, 0, -0.5],
          [-1.5, 0, -1.8],
          [-2, 0, -3.6],
          [-1, 0, -5.4],
          [1, 0, -6.2],
          [2.1, 0, -7.7],
          [1.8, 0, -9.2],
          [1.3, 0, -10],
        ],
      },
    ],
    patches: [
      { ...disc([1.9, -12.3], 0.75), surface: 'sand' },
      { ...disc([2.1, -8.3], 0.8), surface: 'sand' },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      {
        tile: 'tube',
        position: [0, -3.1],
        path: [
          [0, 0.05, -3.7],
          [0.5, 0.6, -4.6],
          [0.3, 1, -5.8],
          [-0.7, 0.7, -6.8],
          [-1.3, 0.15, -7.8],
          [-1.3, 0.45, -8.9],
          [-0.8, 0.3, -9.7],
          [-0.35, 0.02, -10.2],
          [-0.15, 0, -10.4],
        ],
        mouth: 0.14,
        speed: 1.3,
      },
      { tile: 'cup', position: [0.88, -11.16] },
    ],
  },
  // The straight bridge has lost its ropes. The two by the pinnacle have not.
  {
    id: '7e3b1e16',
    name: 'Rope Bridges',
    par: 3,
    tiles: [],
    routes: { safe: { at: [3, -4], radius: 0.9 }, bold: { at: [0, -4] } },
    greens: [
      disc([0, -0.3], 1.1),
      disc([3, -4], 0.85),
      {
        outline: plan([
          -0.7, -6.2, 0.8, -6.2, 1.4, -6.9, 1.4, -8.9, 0.7, -9.6, -0.7, -9.6, -1.4, -8.9, -1.4, -6.9,
        ]),
      },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.3],
          [0, -0.16, -3.8],
          [0, 0, -6.25],
        ],
        width: 0.62,
        open: ['left', 'right'],
      },
      {
        points: [
          [0.5, 0, -0.67],
          [0.75, 0, -1],
          [1.6, -0.07, -2.13],
          [2.45, 0, -3.27],
          [2.65, 0, -3.53],
        ],
        width: 0.8,
      },
      {
        points: [
          [2.7, 0, -4.4],
          [2.5, 0, -4.67],
          [1.9, -0.05, -5.5],
          [1.3, 0, -6.33],
          [0.8, 0, -7],
        ],
        width: 0.8,
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [-0.45, -8.6] },
    ],
  },
  // Four flights down the terraces, twice under the great stair. Sand catches a ball on each landing.
  {
    id: '7e3b1e17',
    name: 'The Descent',
    par: 5,
    tiles: [],
    greens: [
      { ...oblong(1.9, -3, 3.05, -1.4), y: 4 },
      { ...oblong(2.1, 2, 3.05, 4.1), y: 3 },
      { outline: plan([-3, 3.2, -3.4, 3.2, -4.15, 3.95, -4.15, 5.2, -3, 5.2]), y: 2 },
      { outline: plan([3.2, 4.3, 4.4, 4.3, 5.2, 5.1, 5.2, 5.7, 4.3, 5.7, 4.3, 5.2, 3.2, 5.2]), y: 1 },
      {
        outline: plan([4.3, 9, 5.2, 9, 6.2, 10.4, 6.2, 12.6, 4.8, 13.6, 3.2, 12.8, 3.2, 10.6]),
        smooth: true,
        corners: [0, 1],
        hills: [{ at: [5.5, 12.4], radius: 2.3, height: 0.07 }],
      },
    ],
    lanes: [
      {
        points: [
          [2.6, 4, -1.45],
          [2.6, 3, 2.05],
        ],
      },
      {
        points: [
          [2.15, 3, 3.65],
          [0.7, 2.6, 3.65],
          [-0.7, 2.25, 3.65],
          [-3.05, 2, 3.65],
        ],
      },
      {
        points: [
          [-3.05, 2, 4.75],
          [-0.7, 1.6, 4.75],
          [0.7, 1.3, 4.75],
          [3.25, 1, 4.75],
        ],
      },
      {
        points: [
          [4.75, 1, 5.65],
          [4.75, 0, 9.05],
        ],
      },
    ],
    patches: [
      { ...oblong(2.2, 3.2, 3.2, 4.2), surface: 'sand', y: 3 },
      { ...oblong(-4.3, 4.3, -3.1, 5.3), surface: 'sand', y: 2 },
      { ...oblong(4.2, 4.2, 5.3, 5.5), surface: 'rough', y: 1 },
    ],
    pieces: [
      { tile: 'tee', position: [2.6, -2.4] },
      { tile: 'cup', position: [4.1, 12.2] },
    ],
  },
  // Find the sluice, and the temple does the rest. The serpent lifts the ball to the summit, where a plate topples the
  // stelae. They free the stone, which chases the ball down the great stair and fires it into the idol's bowl.
  {
    id: '7e3b1e18',
    name: 'Wrath of the Sun',
    par: 3,
    tiles: [],
    greens: [
      {
        outline: plan([
          -7.2, 17.6, -6, 17.6, -6, 13.4, -3, 13.4, -2.3, 12.7, -2.3, 9.9, -3.3, 9.9, -3.3, 10.9, -6.2, 10.9,
          -7.2, 11.9,
        ]),
      },
      { ...oblong(-1.2, -0.6, 1.2, 2.1), y: 4 },
      { ...disc([0, 14.5], 0.2), y: 1.1, open: true },
    ],
    lanes: [
      {
        points: [
          [-2.8, 0, 9.95],
          [-2.8, 0, 9],
          [-2.3, 0, 8.2],
          [-1.5, 0, 7.8],
          [-1.1, 0, 7.1],
        ],
        width: [0.4, 0.4, 0.4, 0.34, 0.26],
      },
      {
        points: [
          [0, 4, 2.05],
          [0, 4, 2.8],
          [0, 3.6, 3.8],
          [0, 0.55, 7.6],
          [0, 0, 8.8],
          [0, 0, 10.3],
        ],
        width: [0.8, 0.8, 0.8, 0.8, 0.7, 0.3],
      },
    ],
    pieces: [
      { tile: 'tee', position: [-6.6, 17] },
      { tile: 'post', position: [-4.6, 12.4], radius: 0.16 },
      { tile: 'pendulum', position: [-2.8, 10.5], period: 3 },
      {
        tile: 'current',
        position: [-2.8, 9.9],
        path: [
          [-2.8, 0, 9],
          [-2.3, 0, 8.2],
          [-1.5, 0, 7.8],
          [-1.1, 0, 7.1],
        ],
        width: 0.45,
        speed: 1.4,
      },
      {
        tile: 'tube',
        position: [-1.17, 7.28],
        path: [
          [-1, 0.5, 6.7],
          [-0.85, 2.3, 5.5],
          [-0.85, 3.9, 3.8],
          [-1, 4.6, 2.2],
          [-0.9, 4.4, 1.3],
          [-0.5, 4.02, 1.6],
          [-0.4, 4, 1.85],
        ],
        mouth: 0.14,
        speed: 2.2,
      },
      { tile: 'plate', position: [-0.22, 2.3], y: 4, channel: 1 },
      {
        tile: 'dominoes',
        position: [0.8, 1.9],
        y: 4,
        path: [
          [0.85, 4, 1],
          [0.5, 4, 0.5],
        ],
        channel: 1,
      },
      { tile: 'tripwire', position: [0.4, 0.4], y: 4, channel: 2 },
      {
        tile: 'rolling-stone',
        position: [0, 0],
        y: 4,
        path: [
          [0, 4, 2.8],
          [0, 0, 9.1],
        ],
        radius: 0.36,
        run: 'once',
        period: 3,
        channel: 2,
      },
      { tile: 'tripwire', position: [0, 8.9], channel: 3 },
      { tile: 'catapult', position: [0, 10.05], heading: 180, range: 4.45, angle: 68, rise: 1.2, channel: 3 },
      { tile: 'basket', position: [0, 14.5], radius: 0.3, height: 0.15 },
    ],
  },
] as const satisfies readonly HoleDesign[];

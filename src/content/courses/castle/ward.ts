// Holes 14 to 18: up through the gardens to the great hall and the keep.
import type { HoleDesign } from '#content/design.ts';
import { arcAbout, disc, oblong, plan, ringPart, toward } from '#sim/golf/course/outlines.ts';

const KNOT = [0, -4] as const;
/** The keep's first catapult, and the line of dominoes about it. */
const WINCH = [-3, -3] as const;
const DOMINOES = arcAbout(WINCH, 0.85, 115, 232);

export const CASTLE_WARD_HOLES = [
  // Straight up the barrel run, which leans to the right, or round by the cart track.
  {
    id: 'ca571e14',
    name: 'The Vineyard',
    par: 4,
    tiles: [],
    routes: { safe: { at: [-2.6, -3.4] }, bold: { at: [0, -3.2] } },
    greens: [
      { outline: plan([0.7, 0.5, -0.7, 0.5, -3.05, -0.5, -3.05, -1.7, 0.7, -1.7]) },
      {
        outline: plan([
          -3.05, -4.7, 1.2, -4.7, 2, -7.5, 2.1, -11.4, 1, -13.2, -0.6, -12.4, -0.9, -8.6, -1.6, -6.4, -3.05,
          -6,
        ]),
        smooth: true,
        corners: [0, 1, 8],
        y: 0.28,
        hills: [
          { at: [1.8, -8], radius: 1.8, height: 0.08 },
          { at: [-0.2, -11.8], radius: 2, height: 0.07 },
        ],
      },
    ],
    lanes: [
      {
        points: [
          [-2.6, 0, -1.65],
          [-2.6, 0.28, -4.75],
        ],
        width: 0.8,
      },
      {
        points: [
          [0, 0, -1.65],
          [0, 0.14, -3.2],
          [0, 0.28, -4.75],
        ],
        width: 0.4,
        bank: [0, 2, 0],
        open: ['left', 'right'],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [0.8, -12.3] },
    ],
  },
  // Two rings of hedge. Each has one gap, and a hurdle beyond it that turns the ball inward.
  {
    id: 'ca571e15',
    name: 'Knot Garden',
    par: 4,
    tiles: [],
    greens: [
      oblong(-0.45, -1.3, 0.45, 0.5),
      {
        ...disc(KNOT, 3),
        islands: [ringPart(KNOT, 1.95, 2.15, 10, 345), ringPart(KNOT, 0.95, 1.15, -125, 185)],
      },
    ],
    walls: [
      { points: [toward(KNOT, 166, 3), toward(KNOT, 184, 2.15)] },
      { points: [toward(KNOT, -4, 3), toward(KNOT, 12, 2.15)] },
      { points: [toward(KNOT, 340, 1.95), toward(KNOT, 340, 1.15)] },
      { points: [toward(KNOT, 218, 1.95), toward(KNOT, 238, 1.15)] },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [0.15, -4.25] },
    ],
  },
  // Hop over the lily pond by its stone, at just the right pace, or follow the arcade.
  {
    id: 'ca571e16',
    name: 'The Cloister',
    par: 4,
    tiles: [],
    routes: { safe: { at: [2.9, -3], radius: 0.8 }, bold: { at: [0, -1.3], radius: 0.4 } },
    greens: [
      {
        outline: plan([
          0, 0.7, 3.7, -3, 0.8, -5.9, 0.8, -9, 0, -9.9, -0.8, -9, -0.8, -5.9, -1.7, -3, -0.8, -0.1,
        ]),
        smooth: true,
        corners: [0, 1, 2, 3, 5, 6, 7, 8],
      },
    ],
    walls: [{ points: plan([0.6, -1.3, 2.3, -3, 0.6, -4.7]) }],
    patches: [
      {
        outline: plan([-1.3, -1.65, 0.9, -1.65, 2.27, -3, 0.75, -4.5, -1.3, -4.5, -1.8, -3]),
        surface: 'water',
      },
      { ...disc([0, -3], 0.28), surface: 'green' },
      { ...oblong(-1.3, -4.95, 0.6, -4.5), surface: 'sand' },
      { ...oblong(-0.9, -10, 0.9, -9.2), surface: 'rough' },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'jump-pad', position: [0, -1.3], height: 0.4 },
      { tile: 'jump-pad', position: [0, -3], height: 0.55 },
      { tile: 'cup', position: [0.35, -8.6] },
    ],
  },
  // Up the bench and along the table, between the candlesticks, or by the servants’ aisle.
  {
    id: 'ca571e17',
    name: 'The Great Hall',
    par: 4,
    tiles: [],
    routes: { safe: { at: [2.05, -5] }, bold: { at: [0, -5], radius: 0.7 } },
    greens: [
      { outline: plan([-0.7, 0.5, 2.5, 0.5, 2.5, -1.2, -0.7, -1.2]) },
      { ...oblong(-0.46, -8.4, 0.46, -3), y: 0.18, open: [1, 3] },
      { outline: plan([-1.6, -8.4, 2.5, -8.4, 2.5, -9.6, 1.2, -10.2, 1.2, -13, -1.6, -13]), y: 0.18 },
    ],
    lanes: [
      {
        points: [
          [0, 0, -1.15],
          [0, 0.18, -3.05],
        ],
        width: 0.7,
      },
      {
        points: [
          [2.05, 0, -1.15],
          [2.05, 0.18, -8.45],
        ],
        width: 0.8,
      },
    ],
    // Rushes are strewn on the dais, and keep a ball from running back along the table.
    patches: [
      { ...oblong(-1.7, -10, 1.3, -8.4), surface: 'rough' },
      { ...oblong(-1.7, -13.1, 1.3, -12.6), surface: 'rough' },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'post', position: [-0.27, -4], radius: 0.05 },
      { tile: 'post', position: [0.27, -4.9], radius: 0.05 },
      { tile: 'post', position: [-0.27, -6], radius: 0.05 },
      { tile: 'post', position: [0.27, -7.1], radius: 0.05 },
      { tile: 'cup', position: [-0.6, -12.2] },
    ],
  },
  // Three ramps wind up the keep. The lever on the last bridge sets off all the rest: the portcullis rises, the
  // ball is sped into a catapult, dominoes fall about it and loose a stone, and the stone trips the catapult.
  // Two more throw the ball from turret to turret, and into the funnel on the roof.
  {
    id: 'ca571e18',
    name: 'The Keep',
    par: 5,
    tiles: [],
    greens: [
      oblong(-0.7, -1, 0.7, 0.6),
      { ...oblong(-0.9, -7.9, 0.45, -6.55), y: 0.3, surface: 'rough' },
      // Each of these landings has a dip, which gathers the ball in line with the way on.
      {
        ...oblong(3.55, -7.9, 4.9, -6.55),
        y: 0.65,
        surface: 'rough',
        hills: [{ at: [4.1, -7.15], radius: 0.6, height: -0.03 }],
      },
      {
        ...oblong(3.55, -3.45, 4.9, -2.1),
        y: 1,
        surface: 'rough',
        hills: [{ at: [4.15, -3], radius: 0.7, height: -0.03 }],
      },
      { ...disc(WINCH, 1.15), y: 0.95 },
      { ...disc([-2.2, -9.4], 0.5), y: 1.9 },
      { ...disc([6.4, -9], 0.5), y: 2.8 },
    ],
    lanes: [
      {
        points: [
          [0, 0, -0.95],
          [0, 0, -3.4],
          [0, 0.3, -6.6],
        ],
      },
      {
        points: [
          [0.4, 0.3, -7],
          [3.6, 0.65, -7],
        ],
      },
      {
        points: [
          [4, 0.65, -6.6],
          [4, 1, -3.4],
        ],
      },
      {
        points: [
          [3.6, 1, -3],
          [2.6, 1, -3],
          [1.6, 1, -3],
          [-0.2, 1, -3],
          [-1.9, 0.95, -3],
        ],
        width: [0.9, 0.36, 0.6, 0.6, 0.3],
      },
      {
        points: [
          [-6.2, 1.6, -3],
          [-4.1, 0.95, -3],
        ],
        width: 0.5,
      },
    ],
    // One keeps the ball from the dominoes, and the other keeps it on the funnel's slope.
    walls: [
      { points: plan([-1.85, -2.825, -3.25, -2.825, -3.25, -3.175, -1.85, -3.175]) },
      { points: arcAbout([2, -5], 1.15, 0, 360), smooth: true, y: 4.2 },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'portcullis', position: [0, -5], width: 0.9, period: 4 },
      { tile: 'lever', position: [2.6, -3], heading: 270, channel: 1 },
      { tile: 'portcullis', position: [1.4, -3], heading: 270, width: 0.6, channel: 1 },
      { tile: 'booster', position: [0.6, -3], y: 1, heading: 270, speed: 3 },
      { tile: 'plate', position: [-2.3, -3], channel: 2 },
      {
        tile: 'dominoes',
        position: DOMINOES[0]!,
        path: DOMINOES.slice(1).map(([x, z]) => [x, 0.95, z] as const),
        channel: 2,
      },
      { tile: 'tripwire', position: toward(WINCH, 242, 0.85), channel: 3 },
      {
        tile: 'rolling-stone',
        position: [-5.95, -3],
        path: [[-3.55, 0.95, -3]],
        run: 'once',
        period: 1.4,
        channel: 3,
      },
      { tile: 'tripwire', position: [-3.5, -3], radius: 0.1, channel: 4 },
      { tile: 'catapult', position: WINCH, heading: 7.125, range: 6.45, angle: 55, rise: 0.95, channel: 4 },
      { tile: 'catapult', position: [-2.2, -9.4], heading: 92.663, range: 8.609, angle: 50, rise: 0.9 },
      { tile: 'catapult', position: [6.4, -9], heading: 221, range: 5.8, angle: 72, rise: 1.3 },
      { tile: 'funnel', position: [2, -5], y: 4.2 },
    ],
  },
] as const satisfies readonly HoleDesign[];

// Holes 8 to 13: from the tiltyard onto the walls, and down to what lies under them.
import type { HoleDesign } from '#content/design.ts';
import { arcAbout, causeway, disc, oblong, plan, ringPart } from '#sim/golf/course/outlines.ts';

/** A turn and a quarter to the right, each step of 45° lower than the last. */
const STAIRWELL = arcAbout([1.15, -2], 1.15, -90, 360).map(([x, z], step) => [x, -0.15 * step, z] as const);

export const CASTLE_WALL_HOLES = [
  // Cross the tilt at its gap, past the quintain, while two knights ride the lists.
  {
    id: 'ca571e08',
    name: 'The Tiltyard',
    par: 3,
    tiles: [],
    greens: [
      {
        outline: plan([-0.7, -0.4, 0.6, 0.8, 1.9, -0.4, 1.9, -12, 0.6, -13.2, -0.7, -12]),
        smooth: true,
        corners: [0, 2, 3, 5],
        hills: [{ at: [1.9, -11.7], radius: 2.2, height: 0.06 }],
      },
    ],
    walls: [{ points: plan([0.6, 0.75, 0.6, -4.4]) }, { points: plan([0.6, -7.2, -0.7, -8.6]) }],
    patches: [
      { ...disc([1.6, -3], 0.9), surface: 'sand' },
      { ...disc([-0.3, -11.4], 0.7), surface: 'sand' },
    ],
    pieces: [
      { tile: 'tee', position: [0, -0.2] },
      { tile: 'spinner', position: [0.2, -5.8], period: 4 },
      {
        tile: 'path-mover',
        position: [0.3, -1.6],
        path: [[0.3, 0, -4.2]],
        width: 0.16,
        depth: 0.4,
        period: 4,
      },
      {
        tile: 'path-mover',
        position: [-0.2, -9.8],
        path: [[1.5, 0, -9.4]],
        width: 0.16,
        depth: 0.4,
        period: 4,
      },
      { tile: 'cup', position: [0.9, -12.4] },
    ],
  },
  // The catapult in the pond throws onto the bastion. The one in the corner reaches only the outwork.
  {
    id: 'ca571e09',
    name: 'The Siege',
    par: 4,
    tiles: [],
    routes: { safe: { at: [2.5, -2.9], radius: 0.45 }, bold: { at: [0, -5], radius: 0.35 } },
    greens: [
      {
        outline: plan([
          -0.6, 0.5, 0.7, 0.5, 1.9, -1.3, 2.8, -2.98, 2.55, -3.2, 0.95, -2.1, 0.95, -6, -0.95, -6, -0.95, -1,
        ]),
      },
      { ...oblong(1.8, -8.7, 3.6, -6.2), y: 1.15 },
      { ...disc([0, -11.2], 1.9), y: 1.4, hills: [{ at: [-1.7, -11.6], radius: 1.8, height: 0.06 }] },
    ],
    lanes: [
      {
        points: [
          [2.9, 1.15, -8.6],
          [2.9, 1.17, -9.2],
          [2.55, 1.32, -10.6],
          [1.5, 1.4, -11.3],
        ],
      },
    ],
    patches: [
      { ...ringPart([0, -5], 0.3, 1, -150, 150), surface: 'water' },
      { outline: plan([1.9, -6.3, 3.5, -6.3, 3.5, -7.6, 1.9, -7.6]), surface: 'sand' },
      { ...disc([0, -10.1], 0.6), surface: 'sand' },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'catapult', position: [0, -5], range: 5, angle: 60, rise: 1.4 },
      { tile: 'catapult', position: [2.5, -2.9], heading: 5, range: 4.1, angle: 55, rise: 1.15 },
      { tile: 'cup', position: [-0.7, -12.2] },
    ],
  },
  // From tower to tower. Leap the breach, or go round it by the timber gallery.
  {
    id: 'ca571e10',
    name: 'The Ramparts',
    par: 4,
    tiles: [],
    routes: { safe: { at: [-1.9, -3.2] }, bold: { at: [0, -2.6] } },
    greens: [
      disc([0, 0], 0.9),
      { ...disc([0, -5], 1.05), y: -0.15 },
      { ...disc([-3, -10.2], 1.05), y: -0.15 },
      { ...disc([-6.9, -12.45], 1.15), y: -0.15 },
    ],
    lanes: [
      {
        points: [
          [0, 0, -0.7],
          [0, 0, -1.3],
          [0, 0.07, -1.8],
        ],
        smooth: false,
        width: 0.6,
        open: ['end'],
      },
      {
        points: [
          [0, -0.15, -2.6],
          [0, -0.15, -4.05],
        ],
        width: 0.42,
        open: ['left', 'right', 'start'],
      },
      {
        points: [
          [-0.6, 0, -0.3],
          [-1.9, 0, -1],
          [-1.9, -0.15, -4.4],
          [-1.9, -0.15, -5],
          [-0.9, -0.15, -5],
        ],
        smooth: false,
        width: 0.7,
      },
      {
        points: [
          [-0.4, -0.15, -5.69],
          [-2.6, -0.15, -9.51],
        ],
      },
      {
        points: [
          [-3.75, -0.15, -10.63],
          [-6.05, -0.15, -11.96],
        ],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0.1] },
      { tile: 'cup', position: [-7.1, -12.8] },
    ],
  },
  // Down the winding stair and three steps. The pace at the top decides where the ball stops in the yard.
  {
    id: 'ca571e11',
    name: 'Tower Stairs',
    par: 3,
    tiles: [],
    greens: [
      disc([0, 0], 0.75),
      { ...oblong(2.5, -3.6, 3, -2.7), y: -1.57, open: [1, 3] },
      { ...oblong(3, -3.6, 3.5, -2.7), y: -1.64, open: [1, 3] },
      {
        outline: plan([3.5, -3.6, 3.5, -2.7, 4.6, -1.9, 6.6, -1.9, 7.6, -3.4, 6.8, -4.9, 4.8, -4.7]),
        smooth: true,
        corners: [0, 1],
        open: [0],
        y: -1.71,
        hills: [{ at: [5.6, -2.6], radius: 2, height: 0.07 }],
      },
    ],
    lanes: [
      {
        points: [[0, 0, -0.6], ...STAIRWELL, [1.8, -1.5, -3.15], [2.5, -1.5, -3.15]],
        width: 0.8,
        open: ['end'],
      },
    ],
    pieces: [
      { tile: 'tee', position: [0, 0.1] },
      { tile: 'cup', position: [6.3, -3.9] },
    ],
  },
  // Fetch the key and leave by the cell's door, or creep along the sewer.
  {
    id: 'ca571e12',
    name: 'The Dungeon',
    par: 4,
    tiles: [],
    routes: { safe: { at: [2.45, -4.6] }, bold: { at: [0, -3.6] } },
    greens: [
      {
        outline: plan([
          -0.55, 0.5, 2.9, 0.5, 2.9, -6.1, 1.65, -7.2, 1.65, -10.1, 0.75, -10.1, 0.75, -7.4, -0.55, -6.6,
        ]),
        islands: [{ outline: plan([0.55, -2, 2, -2.6, 2, -5.4, 0.55, -5.4]) }],
      },
      disc([0.7, -11.2], 1.35),
    ],
    patches: [...causeway([0, -2.3], 0, 2, 0.35, 1.1), { ...disc([2.45, -0.3], 0.75), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'key', position: [2, -0.4] },
      { tile: 'lock', position: [2.45, -3.6] },
      { tile: 'portcullis', position: [1.2, -8.4], width: 0.9, period: 3 },
      { tile: 'cup', position: [0.3, -11.8] },
    ],
  },
  // The dragon sleeps curled about its gold. Slip in between its snout and its tail.
  {
    id: 'ca571e13',
    name: 'Dragon’s Hoard',
    par: 2,
    tiles: [],
    greens: [
      {
        outline: plan([
          0, 0.6, 0.7, 0, 1, -1.8, 2.2, -3.4, 2.1, -5.9, 0, -7.1, -2.1, -5.9, -2.2, -3.4, -1, -1.8, -0.7, 0,
        ]),
        smooth: true,
        hills: [
          { at: [-0.6, -5], radius: 1.6, height: 0.06 },
          { at: [0.4, -4.5], radius: 0.4, height: -0.012 },
        ],
        islands: [ringPart([0, -4.7], 1.05, 1.5, -158, 150)],
      },
    ],
    patches: [{ ...disc([-0.6, -5], 0.42), surface: 'sand' }],
    pieces: [
      { tile: 'tee', position: [0, 0] },
      { tile: 'cup', position: [0.4, -4.5] },
    ],
  },
] as const satisfies readonly HoleDesign[];
